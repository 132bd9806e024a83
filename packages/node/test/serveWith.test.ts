import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { connect, createServer as createHttp2Server } from "node:http2"
import { setImmediate as turn } from "node:timers/promises"
import fastify from "fastify"
import {
  async,
  awaitCancellation,
  awaitPromise,
  CancellationException,
  CompletableDeferred,
  CoroutineName,
  currentCoroutineContext,
  delay,
  flow,
  flowOf,
  Job,
  launch,
  NonCancellable,
  runBlocking,
  supervisorScope,
  withContext,
  withResource,
  yieldNow,
} from "korou"
import { awaitDrain, errorHandler, requestHandler, runServed, sendEvents, serve, serveWith } from "korou/node"
import { runTest } from "korou/test"
import { describe, expect, onTestFinished, test } from "vitest"

const failure = new Error("broken")
const cancellation = expect.any(CancellationException)
const outcomeOf = (promise) => promise.catch((error) => error)

/** Starts `serveWith` on a library that only hands out `run`. */
function* started(options = {}, context = []) {
  const ready = CompletableDeferred()
  const server = async(context, () => serveWith((run) => ready.complete(run), { stop() {}, ...options }))
  return [yield* ready.await(), server]
}

describe("a call", () => {
  test("starts at once, in the server's context and the caller's store, and ends after its children", () =>
    runTest(function* (scope) {
      const storage = new AsyncLocalStorage()
      const [run, server] = yield* started({}, CoroutineName("shop"))
      let hasStarted = false
      const result = storage.run("order 1", () =>
        run(function* () {
          hasStarted = true
          launch(() => delay(20))
          yield* delay(10)
          return [currentCoroutineContext().get(CoroutineName).name, storage.getStore()]
        }),
      )
      expect(hasStarted).toBe(true)
      expect([yield* awaitPromise(result), scope.currentTime]).toEqual([["shop", "order 1"], 20])
      server.cancel()
    }))

  test("fails or is cancelled alone", () =>
    runTest(function* () {
      const [run, server] = yield* started()
      const stop = new AbortController()
      const calls = [
        run(() => Promise.reject(failure)),
        run(stop.signal, awaitCancellation),
        run(AbortSignal.abort(), expect.unreachable),
        run(undefined, () => delay(10)),
      ].map(outcomeOf)
      stop.abort()
      expect(yield* awaitPromise(Promise.all(calls))).toEqual([
        failure,
        cancellation,
        cancellation,
        undefined,
      ])
      server.cancel()
    }))

  test("with bad arguments is refused", () => {
    expect(() => runServed(async () => {})).toThrow("must not be an async function")
    expect(() => runServed(Job(), Object)).toThrow("must not hold a Job")
    expect(() => serveWith(Object, {})).toThrow("stop must be a function")
    expect(() => serveWith(function* () {}, { stop() {} })).toThrow("start must be a plain function")
    expect(() => serveWith(Object, { stop() {}, drainTimeout: "soon" })).toThrow("drainTimeout must be")
  })
})

describe("the drain", () => {
  test("stops the intake, waits, cancels the rest, and waits for their cleanup", () =>
    runTest(function* (scope) {
      const log = []
      const note = (text) => log.push(`${scope.currentTime} ${text}`)
      const stop = (_intake, signal) => (note("stop"), once(signal, "abort").then(() => note("forced")))
      const [run, server] = yield* started({ stop, drainTimeout: 100 })
      void run(() => awaitDrain()).then(() => note("told"))
      void run(() => delay(50)).then(() => note("finished"))
      const slow = run(function* () {
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(20))
          note("cleaned up")
        }
      })
      const outcomes = [outcomeOf(slow)]
      yield* server.cancelAndJoin()
      outcomes.push(outcomeOf(run(expect.unreachable)))
      expect(log).toEqual(["0 stop", "0 told", "50 finished", "120 cleaned up", "120 forced"])
      expect(yield* awaitPromise(Promise.all(outcomes))).toEqual([cancellation, cancellation])
    }))

  test("waits for what a cancelled call left behind", () =>
    runBlocking(function* () {
      const [connection, log] = [Promise.withResolvers(), []]
      const [run, server] = yield* started({ drainTimeout: 0 })
      const call = run(() =>
        withResource(
          () => connection.promise,
          (late) => log.push(late),
          Object,
        ),
      )
      void outcomeOf(call)
        .then(turn)
        .then(() => connection.resolve("released"))
      yield* server.cancelAndJoin()
      expect(log).toEqual(["released"])
    }))

  test("gives up on a stop that never ends", () =>
    runTest(function* (scope) {
      const [, server] = yield* started({ stop: () => awaitCancellation(), drainTimeout: 100 })
      yield* server.cancelAndJoin()
      expect(scope.currentTime).toBe(5100)
    }))

  test("happens though stop or start fails, whose failure is then thrown", () =>
    runTest((scope) =>
      supervisorScope(function* () {
        const [run, server] = yield* started({ stop: () => Promise.reject(failure) })
        void run(() => delay(10))
        yield* server.cancelAndJoin()
        expect([server.getCompletionExceptionOrNull(), scope.currentTime]).toEqual([failure, 10])

        const start = (own) => (void own(() => delay(10)), Promise.reject(failure))
        const broken = async(() => serveWith(start, { stop: expect.unreachable }))
        yield* broken.join()
        expect([broken.getCompletionExceptionOrNull(), scope.currentTime]).toEqual([failure, 20])
      }),
    ))
})

describe("runServed", () => {
  const nameOfServer = () => currentCoroutineContext().get(CoroutineName)?.name ?? "none"

  test("is drained by the serve whose request led to it, after its client has left", () =>
    runBlocking(function* () {
      const [listening, begun, log] = [CompletableDeferred(), CompletableDeferred(), []]
      const app = () =>
        runServed(function* () {
          begun.complete()
          yield* awaitDrain()
          yield* delay(50)
          log.push(nameOfServer())
        })
      const server = launch(CoroutineName("shop"), () =>
        serve(app, { onListening: ({ url }) => listening.complete(url) }),
      )
      const url = yield* listening.await()
      const client = launch(() => awaitPromise((signal) => fetch(url, { signal })))
      yield* begun.await()
      yield* client.cancelAndJoin()
      yield* server.cancelAndJoin()
      expect(log).toEqual(["shop"])
    }))

  test("finds the serveWith whose start led to it, and is a root elsewhere", () =>
    runBlocking(function* () {
      const found = CompletableDeferred()
      const start = () => setImmediate(() => found.complete(runServed(nameOfServer)))
      const server = launch(CoroutineName("queue"), () => serveWith(start, { stop: clearImmediate }))
      expect(yield* awaitPromise(yield* found.await())).toBe("queue")
      expect(yield* awaitPromise(runServed(nameOfServer))).toBe("none")
      yield* yieldNow()
      server.cancel()
    }))
})

async function listen(app) {
  onTestFinished(() => app.close())
  return app.listen({ host: "127.0.0.1", port: 0 })
}

test("Fastify's handlerTimeout cancels the handler, and its error handler answers", async () => {
  const ended = Promise.withResolvers()
  const app = fastify({ forceCloseConnections: true })
  app.setErrorHandler(
    errorHandler(function* (error, _request, reply) {
      yield* awaitPromise(ended.promise)
      yield* delay(5)
      return reply.code(504).send(error.code)
    }),
  )
  const stuck = requestHandler(function* (_request, _reply, scope) {
    scope.coroutineContext.job.invokeOnCompletion(ended.resolve)
    yield* awaitCancellation()
  })
  const response = await fetch(await listen(app.get("/", { handlerTimeout: 20 }, stuck)))
  expect([response.status, await response.text()]).toEqual([504, "FST_ERR_HANDLER_TIMEOUT"])
  expect((await ended.promise).cause.code).toBe("FST_ERR_HANDLER_TIMEOUT")
})

test("a body that has been read is no timeout", async () => {
  const echo = requestHandler(function* (request) {
    yield* delay(20)
    return request.body
  })
  const url = await listen(fastify({ handlerTimeout: 60_000, forceCloseConnections: true }).post("/", echo))
  expect(await (await fetch(url, { method: "POST", body: "kept" })).text()).toBe("kept")
})

test("sendEvents keeps the handler's cache-control", async () => {
  const events = flowOf("one")
  const app = fastify({ forceCloseConnections: true })
    .get(
      "/reply",
      requestHandler((_request, reply) => sendEvents(reply.header("cache-control", "private"), events)),
    )
    .get(
      "/raw",
      requestHandler((_request, { raw }) => sendEvents(raw.setHeader("Cache-Control", "no-store"), events)),
    )
  const url = await listen(app)
  const cachingOf = async (path) => (await fetch(url + path)).headers.get("cache-control")
  expect([await cachingOf("/reply"), await cachingOf("/raw")]).toEqual(["private", "no-store"])
})

describe("a flow that a library reads through toAsyncIterable", () => {
  function* reading(block, read) {
    const ready = CompletableDeferred()
    const start = () => ready.complete([read(flow(block).toAsyncIterable()[Symbol.asyncIterator]())])
    const server = launch(() => serveWith(start, { stop() {}, drainTimeout: 100 }))
    const [result] = yield* ready.await()
    return [result, server]
  }

  test("is cancelled at drainTimeout, and its cleanup is awaited", () =>
    runTest(function* (scope) {
      function* idle() {
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(20))
        }
      }
      const [step, server] = yield* reading(idle, (iterator) => outcomeOf(iterator.next()))
      yield* server.cancelAndJoin()
      expect([scope.currentTime, yield* awaitPromise(step)]).toEqual([120, cancellation])
    }))

  test("gives its failure to the reader alone", () =>
    runTest(function* () {
      function* broken() {
        yield* delay(1)
        throw failure
      }
      const [step, server] = yield* reading(broken, (iterator) => outcomeOf(iterator.next()))
      expect([yield* awaitPromise(step), server.isActive]).toEqual([failure, true])
      server.cancel()
    }))

  test("does not hold the drain up if it is never read", () =>
    runTest(function* (scope) {
      const [, server] = yield* reading(awaitCancellation, () => {})
      yield* server.cancelAndJoin()
      expect(scope.currentTime).toBe(0)
    }))
})

test("requestHandler refuses HTTP/2", async () => {
  const server = createHttp2Server().listen(0, "127.0.0.1")
  await once(server, "listening")
  const session = connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => (session.destroy(), void server.close()))
  session.request().on("error", () => {})
  const [request, response] = await once(server, "request")
  expect(() => requestHandler(expect.unreachable)(request, response)).toThrow("this server speaks HTTP/2")
})
