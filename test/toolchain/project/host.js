// What leans on the host: timers, async context, Streams, platform services, HTTP, threads and debug mode.
// It prints a line of JSON for the part that the argument names.
import { AsyncLocalStorage } from "node:async_hooks"
import { fileURLToPath } from "node:url"
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import * as Stream from "effect/Stream"
import * as K from "korou"
import { enableDebug, formatDump } from "korou/debug"
import { requestHandler, runMain, serve, WorkerPool } from "korou/node"

const parts = {
  *effects() {
    const log = []
    const sleeper = Effect.ensuring(
      Effect.never,
      Effect.sync(() => log.push("finalized")),
    )
    log.push(yield* K.withTimeoutOrNull(1, () => sleeper))
    return log
  },

  *streams() {
    const doubled = Stream.map(K.flowOf(1, 2).toStream(), (n) => n * 2)
    return yield* K.asFlow(doubled).toList()
  },

  *"async context"() {
    const storage = new AsyncLocalStorage()
    const read = function* () {
      yield* K.yieldNow()
      yield* K.delay(1)
      yield* K.awaitPromise(Promise.resolve())
      return storage.getStore()
    }
    return yield* K.awaitAll(["a", "b"].map((id) => storage.run(id, () => K.async(read))))
  },

  *"platform services"() {
    const files = yield* FileSystem
    return JSON.parse(yield* files.readFileString(fileURLToPath(new URL("package.json", import.meta.url))))
      .name
  },

  *http() {
    const [address, entered, left] = [
      K.CompletableDeferred(),
      K.CompletableDeferred(),
      K.CompletableDeferred(),
    ]
    const app = requestHandler(function* (request, response) {
      if (request.url === "/quick") return void response.end("answered")
      try {
        entered.complete(null)
        yield* K.awaitCancellation()
      } finally {
        left.complete("cancelled")
      }
    })
    const server = K.launch(() =>
      serve(app, { host: "127.0.0.1", onListening: (at) => address.complete(at) }),
    )
    const { port } = yield* address.await()
    const get = (path) =>
      K.awaitPromise((signal) =>
        fetch(`http://127.0.0.1:${port}${path}`, { signal }).then((reply) => reply.text()),
      )
    const answer = yield* get("/quick")
    const client = K.launch(() => get("/slow"))
    yield* entered.await()
    client.cancel()
    const fate = yield* K.withTimeoutOrNull("20 seconds", () => left.await())
    yield* server.cancelAndJoin()
    return [answer, fate]
  },

  *workers() {
    const pool = WorkerPool(new URL("tasks.js", import.meta.url))
    return yield* pool.run("double", 21)
  },

  *debug() {
    enableDebug()
    const sleeper = K.launch(K.CoroutineName("sleeper"), () => K.delay("1 hour"))
    yield* K.yieldNow()
    const dump = formatDump()
    sleeper.cancel()
    return ["sleeper", "host.js"].map((word) => dump.includes(word))
  },
}

await runMain(function* () {
  console.log(JSON.stringify(yield* parts[process.argv[2]]()))
})
