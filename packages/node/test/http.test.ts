import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { createServer } from "node:http"
import { createServer as createSecureServer } from "node:https"
import { text } from "node:stream/consumers"
import { connect as connectSecurely } from "node:tls"
import { getRequestListener } from "@hono/node-server"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { Effect, Layer, ManagedRuntime } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"
import express from "express"
import fastify from "fastify"
import { Hono } from "hono"
import {
  awaitCancellation,
  CompletableDeferred,
  CoroutineName,
  currentCoroutineContext,
  delay,
  fetchHandler,
  launch,
  NonCancellable,
  runBlocking,
  withContext,
  withTimeout,
} from "korou"
import { requestHandler, routeHandler, serve, serveRouter } from "korou/node"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { get, patiently, rawGet, startServer } from "./servers.ts"

/** Each serves `block(url)`, whose result is the body. */
const hosts = {
  "node:http": (block, options) =>
    startServer(
      requestHandler(function* (request, response) {
        response.end(yield* block(request.url))
      }),
      options,
    ),
  Express: (block, options) =>
    startServer(
      express().use(
        requestHandler(function* (request, response) {
          response.send(yield* block(request.url))
        }),
      ),
      options,
    ),
  async Fastify(block, options) {
    const app = fastify().get(
      "/*",
      requestHandler((request) => block(request.url)),
    )
    await app.ready()
    return startServer(app.server, options)
  },
  async Hono(block, options) {
    const handler = fetchHandler(function* (context) {
      return context.text(yield* block(context.req.path))
    })
    const app = new Hono().get("*", handler).onError((error, context) => {
      server.failures.push(error)
      return context.text("failed", 500)
    })
    const server = await startServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }), options)
    return server
  },
  HttpRouter: (block, options) =>
    startServer(
      HttpRouter.add(
        "GET",
        "*",
        routeHandler(function* (request) {
          return HttpServerResponse.text(yield* block(request.url))
        }),
      ),
      { ...options, using: serveRouter },
    ),
}

describe.each(Object.entries(hosts))("on %s", (_, host) => {
  test("a request is a coroutine with the server's context", async () => {
    const { url } = await host(
      function* (path) {
        yield* delay(1)
        return `${currentCoroutineContext().get(CoroutineName).name} ${path}`
      },
      { context: CoroutineName("api") },
    )
    expect(await get(`${url}/a`)).toEqual([200, "api /a"])
  })

  test("a client that leaves cancels the handler and its children, and that is no failure", async () => {
    const log = []
    const { port, failures } = await host(function* () {
      launch(function* () {
        try {
          log.push("started")
          yield* awaitCancellation()
        } finally {
          log.push("child")
        }
      })
      try {
        yield* awaitCancellation()
      } finally {
        log.push("handler")
      }
    })
    const socket = await rawGet(port, "/a")
    await vi.waitFor(() => expect(log).toEqual(["started"]), patiently)
    socket.destroy()
    await vi.waitFor(() => expect(log).toEqual(["started", "child", "handler"]), patiently)
    expect(failures).toEqual([])
  })

  test("a failure in the cleanup after a disconnect is reported", async () => {
    const started = Promise.withResolvers()
    const { port, failures } = await host(function* () {
      try {
        started.resolve()
        yield* awaitCancellation()
      } finally {
        throw new Error("rollback failed")
      }
    })
    const socket = await rawGet(port, "/a")
    await started.promise
    socket.destroy()
    await vi.waitFor(() => expect(failures).toMatchObject([{ message: "rollback failed" }]), patiently)
  })

  test("a failing request gets a 500 and harms no other", async () => {
    const gate = CompletableDeferred()
    const { url } = await host(function* (path) {
      if (path === "/throw") throw new Error("broken")
      if (path === "/undefined") throw undefined
      if (path === "/timeout") yield* withTimeout(1, awaitCancellation)
      if (path === "/child")
        launch(() => {
          throw new Error("broken")
        })
      return yield* gate.await()
    })
    const healthy = get(`${url}/healthy`)
    for (const path of ["throw", "undefined", "timeout", "child"])
      expect((await get(`${url}/${path}`))[0]).toBe(500)
    gate.complete("fine")
    expect(await healthy).toEqual([200, "fine"])
  })

  test("shutdown refuses new connections and lets requests finish", async () => {
    const started = Promise.withResolvers()
    const gate = CompletableDeferred()
    const { url, port, stop } = await host(
      function* () {
        started.resolve()
        return yield* gate.await()
      },
      { drainTimeout: Infinity },
    )
    const spare = await rawGet(port)
    const response = get(`${url}/a`)
    await started.promise
    const stopped = stop()
    await once(spare.resume(), "close")
    await expect(rawGet(port)).rejects.toMatchObject({ code: "ECONNREFUSED" })
    gate.complete("done")
    expect(await response).toEqual([200, "done"])
    await stopped
  })

  test("a request that outlasts the drain gets a 503, and its cleanup is awaited", async () => {
    const started = Promise.withResolvers()
    let cleaned = false
    const { url, stop, failures } = await host(
      function* () {
        try {
          started.resolve()
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(30))
          cleaned = true
        }
      },
      { drainTimeout: 10 },
    )
    const response = get(`${url}/a`)
    await started.promise
    await stop()
    expect([cleaned, (await response)[0], failures]).toEqual([true, 503, []])
  })
})

describe("failures", () => {
  test("with no framework, the client learns nothing and the failure is reported once", async () => {
    const failure = new Error("secret")
    const { url, failures } = await startServer(
      requestHandler((_, response) => {
        response.setHeader("content-encoding", "gzip").setHeader("access-control-allow-origin", "*")
        throw failure
      }),
    )
    const response = await fetch(url)
    expect([await response.text(), response.headers.get("access-control-allow-origin")]).toEqual([
      "Internal Server Error",
      "*",
    ])
    expect(failures).toEqual([failure])
  })

  test("half a body is not passed off as a whole one", async () => {
    const { port, failures } = await startServer(
      requestHandler((_, response) => {
        response.write("half")
        throw new Error("midway")
      }),
    )
    // The chunk that would end the body is missing.
    expect(await text(await rawGet(port, "/"))).toMatch(/chunked\r\n\r\n4\r\nhalf\r\n$/)
    // HTTP/1.0 has no chunks, so only a reset can say it.
    const old = await rawGet(port)
    old.write("GET / HTTP/1.0\r\n\r\n")
    await expect(text(old)).rejects.toMatchObject({ code: "ECONNRESET" })
    expect(failures).toHaveLength(2)
  })

  test("Express and Fastify get the error in their own handlers", async () => {
    const failing = requestHandler(function* () {
      yield* delay(1)
      throw new Error("teapot")
    })
    const first = express()
      .get("/", failing)
      .use((error, _request, response, _next) => response.status(418).send(error.message))
    const second = fastify()
      .get("/", failing)
      .setErrorHandler((error, _, reply) => reply.status(418).send(error.message))
    await second.ready()
    for (const app of [first, second.server]) {
      const { url, failures } = await startServer(app)
      expect([await get(url), failures]).toEqual([[418, "teapot"], []])
    }
  })

  test("a router reports what becomes a 500, but not a 404", async () => {
    const failure = new Error("broken")
    const routes = HttpRouter.add(
      "GET",
      "/a",
      routeHandler(() => {
        throw failure
      }),
    )
    const { url, failures } = await startServer(routes, { using: serveRouter })
    expect([(await get(`${url}/a`))[0], (await get(`${url}/b`))[0], failures]).toEqual([500, 404, [failure]])
  })

  test("a port in use is thrown by serve", async () => {
    const { port } = await startServer(() => {})
    await expect(runBlocking(() => serve(() => {}, { port }))).rejects.toMatchObject({ code: "EADDRINUSE" })
  })

  test("bad arguments throw at the call", () => {
    expect(() => serve(fastify())).toThrow(/app\.server/)
    expect(() => serve(function* () {})).toThrow(/requestHandler\(block\)/)
    expect(() => serve(fetchHandler(() => {}))).toThrow(/getRequestListener\(handler\)/)
    expect(() => serve(() => {}, { port: "80" })).toThrow(/port must be/)
    expect(() => serve(() => {}, { drain: 1 })).toThrow(/unknown option "drain"/)
    expect(() => serveRouter({})).toThrow(/routes must be a Layer/)
    expect(() => requestHandler(async () => {})).toThrow(/must not be an async function/)
  })
})

describe("draining", () => {
  test("work after the response survives the client, and is awaited", async () => {
    const gate = CompletableDeferred()
    const log = []
    const { url, stop } = await startServer(
      requestHandler((_, response) => {
        launch(function* () {
          log.push(yield* gate.await())
        })
        response.setHeader("connection", "close").end()
      }),
    )
    await get(url)
    setTimeout(() => gate.complete("saved"), 50)
    await stop()
    expect(log).toEqual(["saved"])
  })

  test("a large response that a slow client has not read is not cut off", async () => {
    const sent = Promise.withResolvers()
    const { port, stop } = await startServer((_, response) => sent.resolve(response.end("x".repeat(3e7))), {
      drainTimeout: Infinity,
    })
    const socket = await rawGet(port, "/")
    await sent.promise
    const stopped = stop()
    await new Promise((resolve) => setTimeout(resolve, 60))
    expect((await text(socket)).split("\r\n\r\n")[1].length).toBe(3e7)
    await stopped
  })

  test("nor is one over TLS", async () => {
    const psk = Buffer.alloc(32, 1)
    const tls = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" }
    const sent = Promise.withResolvers()
    const handler = requestHandler((_, response) => sent.resolve(response.end("x".repeat(3e7))))
    const server = createSecureServer({ ...tls, pskCallback: () => psk }, handler)
    const { url, port, stop } = await startServer(server, { drainTimeout: Infinity })
    const identify = () => ({ psk, identity: "test" })
    const socket = connectSecurely(port, "127.0.0.1", {
      ...tls,
      pskCallback: identify,
      checkServerIdentity() {},
    })
    socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n")
    await sent.promise
    const stopped = stop()
    await new Promise((resolve) => setTimeout(resolve, 60))
    expect([url, (await text(socket)).split("\r\n\r\n")[1].length]).toEqual([
      `https://127.0.0.1:${port}`,
      3e7,
    ])
    await stopped
  })

  test("a plain handler that never answers is cut off at the timeout", async () => {
    const started = Promise.withResolvers()
    const { port, stop } = await startServer(started.resolve, { drainTimeout: 10 })
    const socket = await rawGet(port, "/")
    await started.promise
    await stop()
    expect(await text(socket)).toBe("")
  })

  test("cancelling serve before it listens leaves nothing listening", async () => {
    const server = createServer()
    await runBlocking(() => launch("UNDISPATCHED", () => serve(server)).cancel())
    await new Promise((resolve) => setTimeout(resolve, 30))
    expect(server.listening).toBe(false)
  })

  test("serve returns when other code closes the server", async () => {
    const server = createServer()
    await expect(
      runBlocking(() => serve(server, { onListening: () => server.close() })),
    ).resolves.toBeUndefined()
  })

  test("a router's layer is released after the last request", async () => {
    const log = []
    const routes = Layer.merge(
      Layer.effectDiscard(Effect.addFinalizer(() => Effect.sync(() => log.push("released")))),
      HttpRouter.add(
        "GET",
        "/",
        routeHandler(function* () {
          void server.stop()
          yield* delay(30)
          log.push("answered")
          return HttpServerResponse.empty()
        }),
      ),
    )
    const server = await startServer(routes, { using: serveRouter })
    await get(server.url)
    await server.stop()
    expect(log).toEqual(["answered", "released"])
  })
})

test("a Fastify handler may return its reply", async () => {
  const app = fastify().get(
    "/",
    requestHandler((_, reply) => reply.code(201).send("made")),
  )
  await app.ready()
  const { url, failures } = await startServer(app.server)
  expect([await get(url), failures]).toEqual([[201, "made"], []])
})

test("a route is cancelled under Effect's own server too", async () => {
  const [started, cleaned] = [Promise.withResolvers(), Promise.withResolvers()]
  const routes = HttpRouter.add(
    "GET",
    "/",
    routeHandler(function* () {
      try {
        started.resolve()
        yield* awaitCancellation()
      } catch (thrown) {
        cleaned.resolve(thrown.name)
        throw thrown
      }
    }),
  )
  const server = createServer()
  const platform = NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
  const runtime = ManagedRuntime.make(
    HttpRouter.serve(routes, { disableLogger: true, disableListenLog: true }).pipe(Layer.provide(platform)),
  )
  onTestFinished(() => runtime.dispose())
  await runtime.runPromise(Effect.void)
  const socket = await rawGet(server.address().port, "/")
  await started.promise
  socket.destroy()
  expect(await cleaned.promise).toBe("JobCancellationException")
})

test("a handler works without serve, and pipelined requests are cancelled too", async () => {
  let live = 0
  const server = createServer(
    requestHandler(function* () {
      try {
        live++
        yield* awaitCancellation()
      } finally {
        live--
      }
    }),
  ).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close())
  await once(server, "listening")
  const socket = await rawGet(server.address().port, "/1", "/2", "/3")
  await vi.waitFor(() => expect(live).toBe(3), patiently)
  socket.destroy()
  await vi.waitFor(() => expect(live).toBe(0), patiently)
})

test("requests that resume each other never see each other's AsyncLocalStorage", async () => {
  const storage = new AsyncLocalStorage()
  const everyone = CompletableDeferred()
  const paths = Array.from({ length: 20 }, (_, index) => `/${index}`)
  let arrived = 0
  const handler = requestHandler(function* (_, response, { async }) {
    if (++arrived >= paths.length) everyone.complete()
    yield* everyone.await()
    const inChild = yield* async(function* () {
      yield* delay(1)
      return storage.getStore()
    }).await()
    response.end(`${storage.getStore()} ${inChild}`)
    storage.enterWith("leaked")
  })
  const { url } = await startServer((request, response) =>
    request.url === "/none"
      ? handler(request, response)
      : storage.run(request.url, handler, request, response),
  )
  expect(await Promise.all(paths.map((path) => get(url + path)))).toEqual(
    paths.map((path) => [200, `${path} ${path}`]),
  )
  expect(await get(`${url}/none`)).toEqual([200, "undefined undefined"])
})

test("finished and aborted requests leave no job and can be collected", async () => {
  const jobs = []
  let parent
  const { url, port } = await startServer(
    requestHandler(function* (request, response, { coroutineContext: { job } }) {
      parent = job.parent
      jobs.push(new WeakRef(job))
      yield* delay(request.url === "/abort" ? 3_600_000 : 1)
      response.setHeader("connection", "close").end()
    }),
  )
  const sockets = await Promise.all(Array.from({ length: 20 }, () => rawGet(port, "/abort")))
  await Promise.all(Array.from({ length: 80 }, () => get(url)))
  await vi.waitFor(() => expect(jobs).toHaveLength(100), patiently)
  for (const socket of sockets) socket.destroy()
  await vi.waitFor(() => {
    globalThis.gc()
    expect(parent.children).toHaveLength(0)
    // The shared timer may remember the async context in which it was last set.
    expect(jobs.filter((job) => job.deref() !== undefined).length).toBeLessThan(3)
  }, patiently)
})
