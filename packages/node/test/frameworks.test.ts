// What a Korou handler does where an `async` one has nothing to compare with.
import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { PassThrough, Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { setImmediate as turn } from "node:timers/promises"
import { HttpRouter, HttpServerResponse } from "effect/http"
import express from "express"
import fastify from "fastify"
import {
  asFlow,
  awaitCancellation,
  awaitPromise,
  currentCoroutineContext,
  delay,
  launch,
  withTimeoutOrNull,
} from "korou"
import { errorHandler, middleware, requestHandler, routeHandler, serveRouter } from "korou/node"
import { describe, expect, test, vi } from "vitest"
import { ask, patiently, rawGet, startServer } from "./servers.ts"

async function start(app, options) {
  await app.ready?.()
  return startServer(app.server ?? app, options)
}

describe.each([
  ["Express middleware", (block, route) => express().use(middleware(block)).use(route)],
  ...["onRequest", "preParsing", "preHandler"].map((hook) => [
    `Fastify's ${hook} hook`,
    (block, route) => fastify().addHook(hook, middleware(block)).get("/", route),
  ]),
])("%s that is cut short lets nothing through", (_, build) => {
  async function guarded(options) {
    const log = []
    const app = build(
      function* () {
        try {
          log.push("checking")
          yield* awaitCancellation()
        } finally {
          log.push("stopped")
        }
      },
      () => log.push("route"),
    )
    const server = await start(app, options)
    const socket = await rawGet(server.port, "/")
    await vi.waitFor(() => expect(log).toEqual(["checking"]), patiently)
    return { ...server, socket, log }
  }

  test("when the client leaves", async () => {
    const { socket, log, stop, failures } = await guarded({ drainTimeout: Infinity })
    socket.destroy()
    await stop()
    expect([log, failures]).toEqual([["checking", "stopped"], []])
  })

  test("when the drain runs out", async () => {
    const { socket, log, stop, failures } = await guarded({ drainTimeout: 0 })
    await stop()
    expect([await text(socket), log, failures]).toEqual([
      expect.stringMatching(/^HTTP\/1.1 503/),
      ["checking", "stopped"],
      [],
    ])
  })
})

describe("Fastify", () => {
  test("an onSend hook that outlasts the drain gives one 503", async () => {
    const started = Promise.withResolvers()
    const stalled = middleware(() => (started.resolve(), awaitCancellation()))
    const app = fastify()
      .addHook("onSend", stalled)
      .get("/", async () => "never")
    const { url, stop, failures } = await start(app, { drainTimeout: 0 })
    const response = ask(url)
    await started.promise
    await stop()
    expect([await response, failures]).toMatchObject([{ status: 503 }, []])
  })

  test.each([
    ["text", () => "sent"],
    ["a stream", () => Readable.from(["se", "nt"])],
  ])("a handler that sends %s and returns nothing sends once", async (_, payload) => {
    let sends = 0
    const app = fastify()
      .addHook("onSend", async (_request, _reply, body) => (sends++, turn(body)))
      .get(
        "/",
        requestHandler((_request, reply) => void reply.send(payload())),
      )
    expect([(await ask((await start(app)).url)).body, sends]).toEqual(["sent", 1])
  })

  test("a returned stream flows while a child feeds it", async () => {
    const firstRead = Promise.withResolvers()
    const handler = requestHandler(() => {
      const stream = new PassThrough()
      launch(function* () {
        stream.write("a")
        yield* awaitPromise(firstRead.promise)
        stream.end("b")
      })
      return stream
    })
    const response = await fetch((await start(fastify().get("/", handler))).url)
    firstRead.resolve()
    expect(await response.text()).toBe("ab")
  })

  test("any other payload waits for the children, whose failure replaces it", async () => {
    const handler = requestHandler(() => {
      launch(function* () {
        yield* delay(1)
        throw new Error("not saved")
      })
      return { saved: true }
    })
    const { status, body } = await ask((await start(fastify().get("/", handler))).url)
    expect([status, body]).toEqual([500, expect.stringContaining("not saved")])
  })

  test("a hook may call done, in an async context of its choice, and go on", async () => {
    const storage = new AsyncLocalStorage()
    const log = []
    const hook = middleware(function* (_request, _reply, done) {
      storage.run("ann", done)
      yield* delay(1)
      log.push("hook")
    })
    const app = fastify()
      .addHook("onRequest", hook)
      .get("/", async () => (log.push("route"), storage.getStore()))
    const { url, stop } = await start(app)
    const { body } = await ask(url)
    await stop()
    expect([body, log]).toEqual(["ann", ["route", "hook"]])
  })

  test("an onResponse hook runs after the connection has closed, and is drained", async () => {
    const log = []
    const hook = requestHandler(function* (_request, reply) {
      yield* delay(30)
      log.push(reply.statusCode)
    })
    const { url, stop } = await start(fastify().addHook("onResponse", hook))
    await ask(url)
    await stop()
    expect(log).toEqual([404])
  })

  test("an error handler's next leads to its parent", async () => {
    const app = fastify()
      .setErrorHandler((error) => `outer ${error.message}`)
      .register(async (inner) => {
        inner.setErrorHandler(errorHandler((error, _request, _reply, next) => next(error)))
        inner.get("/", () => Promise.reject(new Error("inner")))
      })
    expect((await ask((await start(app)).url)).body).toBe("outer inner")
  })
})

describe("Express", () => {
  test("what next runs is outside the middleware's coroutine", async () => {
    const app = express()
      .use(middleware((_request, _response, next) => next()))
      .use(() => currentCoroutineContext())
    expect((await ask((await start(app.set("env", "test"))).url)).body).toContain("used outside a coroutine")
  })

  test("a long chain leaves no listeners behind", async () => {
    const step = middleware(function* (_request, _response, next) {
      yield* delay(1)
      next()
    })
    const count = (_, response) => response.json(response.listenerCount("close"))
    const after = async (length) =>
      (await ask((await start(express().use(Array(length).fill(step), count))).url)).body
    expect(await after(20)).toBe(await after(1))
  })

  test("once the client has left, a handler does not start but an error handler does", async () => {
    const log = []
    const arrived = Promise.withResolvers()
    const app = express()
      .use((request, response, next) => {
        response.on("close", () => next(request.url === "/error" ? new Error("late") : undefined))
        if (request.url === "/error") arrived.resolve()
        else log.push("first")
      })
      .use(requestHandler(() => log.push("handler")))
      .use(errorHandler((error) => log.push(error.message)))
    const { port, stop } = await start(app)
    const first = await rawGet(port, "/")
    await vi.waitFor(() => expect(log).toEqual(["first"]), patiently)
    const second = await rawGet(port, "/error")
    await arrived.promise
    for (const socket of [first, second]) socket.destroy()
    await stop()
    await vi.waitFor(() => expect(log).toEqual(["first", "late"]), patiently)
  })
})

describe("uploads", () => {
  const upload = (length, part) =>
    `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${length}\r\n\r\n${part}`

  test("the connection serves its next request after a 408", async () => {
    const { port } = await start(
      requestHandler(function* (request, response) {
        if (request.method === "POST") yield* withTimeoutOrNull(1, () => asFlow(request).toList())
        response.writeHead(request.method === "POST" ? 408 : 200).end()
      }),
    )
    const socket = await rawGet(port)
    socket.write(upload(300_004, "half"))
    expect(String(await once(socket, "data"))).toMatch(/^HTTP\/1.1 408/)
    socket.write(`${"x".repeat(300_000)}GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`)
    expect(await text(socket)).toContain("HTTP/1.1 200")
  })

  test("one that the client gives up is a cancellation, not a failure", async () => {
    const log = []
    const { port, stop, failures } = await start(
      requestHandler(function* (request) {
        try {
          yield* asFlow(request).collect((chunk) => log.push(String(chunk)))
        } catch (thrown) {
          log.push(thrown.name)
          throw thrown
        }
      }),
    )
    const socket = await rawGet(port)
    socket.write(upload(100, "half"))
    await vi.waitFor(() => expect(log).toEqual(["half"]), patiently)
    socket.destroy()
    await stop()
    expect([log, failures]).toEqual([["half", "JobCancellationException"], []])
  })
})

test("a route runs the call that it returns", async () => {
  function* load() {
    yield* delay(1)
    return HttpServerResponse.text("loaded")
  }
  const handler = routeHandler(function* () {
    return load()
  })
  const { url } = await startServer(HttpRouter.add("GET", "/", handler), { using: serveRouter })
  expect((await ask(url)).body).toBe("loaded")
})

test("a handler in the wrong place says which to use", () => {
  expect(() => requestHandler(() => {})(new Request("http://localhost"))).toThrow(/Hono needs fetchHandler/)
  expect(() => middleware(() => {})(new Error("x"), { raw: {} }, {})).toThrow(/need errorHandler/)
  for (const maker of [middleware, errorHandler])
    expect(() => maker(async () => {})).toThrow(/must not be an async function/)
})
