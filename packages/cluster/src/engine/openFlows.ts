import type * as Runners from "effect/cluster/Runners"
import * as Effect from "effect/Effect"
import type { Message } from "../wire.ts"

type Client = Runners.Runners["Service"]

/** The requests of the flows that a runner has begun. */
export const openFlows: WeakSet<Message> = new WeakSet()

/** Stops the engine from sending an open flow's request to another runner when the first is lost. */
export function neverRestartingFlows(client: Client): Client {
  return {
    ...client,
    send(options) {
      const { message } = options
      // An acknowledgement or interruption is for one connection. Sent again and again, it would hide the loss.
      if (message._tag === "OutgoingEnvelope") return Effect.ignore(client.send(options))
      if (message.envelope.tag !== "Collect") return client.send(options)
      // The engine retries on this error, and passes a defect on to the caller.
      return Effect.catchTag(client.send(options), "RunnerUnavailable", (loss) =>
        openFlows.has(message.envelope.payload as Message) ? Effect.die(loss) : Effect.fail(loss),
      )
    },
  }
}
