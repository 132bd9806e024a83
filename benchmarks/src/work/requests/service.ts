// What every peer of the `request` cases shares: the clients, and the calls that a request makes.
import { AsyncLocalStorage } from "node:async_hooks"
import type { Workloads } from "../../harness/model.ts"

/** What a call gives. It is an object, as the result of real I/O is. */
export interface Row {
  readonly value: number
}

/** Stands for I/O: it listens to its signal, and settles on the event loop's next turn. */
export type Call = (value: number, signal: AbortSignal) => Promise<Row>

/** Under a deadline, calls with `id` three times side by side, and then with the sum of those. */
export type Handler = (id: number, call: Call) => Promise<Row>

const CLIENTS = 50

/** The milliseconds that a request may take. */
export const DEADLINE = 30_000

const call: Call = (value, signal) =>
  new Promise((resolve, reject) => {
    const stop = () => {
      clearImmediate(turn)
      reject(signal.reason)
    }
    const turn = setImmediate(() => {
      signal.removeEventListener("abort", stop)
      resolve({ value })
    })
    signal.addEventListener("abort", stop)
  })

const storage = new AsyncLocalStorage<number>()

async function runClients(n: number, request: (id: number) => Promise<Row>): Promise<number> {
  let issued = 0
  let total = 0
  const client = async () => {
    while (issued < n) {
      const { value } = await request(issued++)
      total += value
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client))
  return total
}

/** The cases, for a peer that serves a request with `handle`. */
export function servingWith(handle: Handler): Workloads {
  // A call that runs in another request's context spoils the total.
  const callIn =
    (id: number): Call =>
    (value, signal) =>
      call(storage.getStore() === id ? value : NaN, signal)
  return {
    request: (n) => runClients(n, (id) => handle(id, call)),
    "request-context": (n) => runClients(n, (id) => storage.run(id, handle, id, callIn(id))),
  }
}
