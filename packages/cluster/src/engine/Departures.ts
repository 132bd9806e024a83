import type * as Runners from "effect/cluster/Runners"
import * as Effect from "effect/Effect"
import type { Address } from "../address.ts"

type Client = Runners.Runners["Service"]

/**
 * Breaks the connections to a runner that has dropped out of the cluster. A paused one still accepts
 * them, and the engine would leave its requests there until a ping had timed out.
 */
export class Departures {
  private readonly controllers = new Map<string, AbortController>()

  /** Aborts when the runner at `address` next drops out. */
  signalOf(address: Address): AbortSignal {
    const controller = this.controllers.get(keyOf(address)) ?? new AbortController()
    this.controllers.set(keyOf(address), controller)
    return controller.signal
  }

  watch(client: Client): Client {
    return {
      ...client,
      onRunnerUnavailable: (address) =>
        Effect.suspend(() => {
          const controller = this.controllers.get(keyOf(address))
          // First, so that a connection made from now on gets a new one.
          this.controllers.delete(keyOf(address))
          return Effect.map(client.onRunnerUnavailable(address), () => controller?.abort())
        }),
    }
  }
}

function keyOf({ host, port }: Address): string {
  return `${host}:${port}`
}
