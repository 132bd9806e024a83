import { type ChildProcess, fork } from "node:child_process"
import { once } from "node:events"
import { setTimeout } from "node:timers/promises"
import type { Meter } from "../../harness/model.ts"
import { liveHeap } from "../probes.ts"

/** A server under test. It lives through all the rounds, so that a leak would add up. */
export interface LoadedServer {
  readonly port: number
  /** How many handlers or jobs of past requests have not ended. */
  live(): number
}

let client: ChildProcess | undefined

function startClient(): ChildProcess {
  // Its stderr is ours, so the reason for an early exit has been printed.
  return fork(new URL("client.ts", import.meta.url), { execArgv: [] }).on("exit", () => process.exit(1))
}

/** Times one round of requests, notes what it left behind, and returns how many were answered rightly. */
export async function applyLoad(server: LoadedServer, requests: number, meter: Meter): Promise<number> {
  client ??= startClient()
  meter.start()
  client.send({ port: server.port, requests })
  const [good] = await once(client, "message")
  meter.stop()
  // The last aborts are still on their way.
  for (let waited = 0; waited === 0 || (server.live() > 0 && waited < 2000); waited += 20)
    await setTimeout(20)
  meter.note("live", server.live())
  meter.note("heap", liveHeap())
  return good
}

/** Stands for a database: it answers on the event loop's next turn. */
export function findUser(url: string): Promise<{ id: number }> {
  return new Promise((resolve) => setImmediate(resolve, { id: Number(url.slice(url.lastIndexOf("/") + 1)) }))
}
