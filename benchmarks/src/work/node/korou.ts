import { async, awaitAll, awaitPromise, delay, GlobalScope, type Job, runBlocking } from "korou"
import { requestHandler, serve, transfer, WorkerPool } from "korou/node"
import type { Workloads } from "../../harness/model.ts"
import { LONG, sum } from "../shared.ts"
import { newFrame } from "./frame.ts"
import { applyLoad, findUser, type LoadedServer } from "./load.ts"
import { LIMIT } from "./tasks.ts"

async function startServer(): Promise<LoadedServer> {
  let handlers = 0
  let parentOfRequests: Job | null = null
  const app = requestHandler(function* (request, response, scope) {
    parentOfRequests ??= scope.coroutineContext.job.parent
    handlers++
    try {
      const body = JSON.stringify(yield* awaitPromise(findUser(request.url!)))
      if (request.url!.startsWith("/user/")) return void response.end(body)
      response.write(body)
      yield* delay(LONG)
    } finally {
      handlers--
    }
  })
  const listening = Promise.withResolvers<number>()
  const job = GlobalScope.launch(() => serve(app, { onListening: ({ port }) => listening.resolve(port) }))
  job.invokeOnCompletion(listening.reject)
  const port = await listening.promise
  return { port, live: () => Math.max(handlers, parentOfRequests!.children.length) }
}

let server: LoadedServer | undefined
const pool = WorkerPool<typeof import("./tasks.ts")>(new URL("tasks.ts", import.meta.url))
const mover = WorkerPool<typeof import("./korouTransfer.ts")>(new URL("korouTransfer.ts", import.meta.url), {
  size: 1,
})

export const workloads: Workloads = {
  http: async (n, meter) => applyLoad((server ??= await startServer()), n, meter),

  workers: (n) =>
    runBlocking(function* () {
      return sum(
        yield* awaitAll(Array.from({ length: n }, () => async(() => pool.run("countPrimes", LIMIT)))),
      )
    }),

  transfer: (n) =>
    runBlocking(function* () {
      let frame = newFrame()
      for (let trip = 0; trip < n; trip++) frame = yield* mover.run("visit", transfer(frame))
      return frame.at(-1)!
    }),
}
