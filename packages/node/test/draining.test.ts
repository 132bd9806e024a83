import { once } from "node:events"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { setImmediate as turn } from "node:timers/promises"
import { getRequestListener } from "@hono/node-server"
import { HttpRouter, HttpServerResponse } from "effect/http"
import { Hono } from "hono"
import {
  CompletableDeferred,
  CoroutineName,
  currentCoroutineContext,
  delay,
  fetchHandler,
  launch,
  runBlocking,
  withTimeoutOrNull,
} from "korou"
import { awaitDrain, requestHandler, routeHandler, serveRouter } from "korou/node"
import { describe, expect, test, vi } from "vitest"
import { ask, patiently, rawGet, startServer } from "./servers.ts"

const forEver = { drainTimeout: Infinity }

/** Each serves `block(path)`, whose result is the body. */
const hosts = {
  requestHandler: (block) =>
    startServer(
      requestHandler(function* (request, response) {
        response.end(yield* block(request.url))
      }),
      forEver,
    ),
  routeHandler: (block) =>
    startServer(
      HttpRouter.add(
        "GET",
        "*",
        routeHandler(function* (request) {
          return HttpServerResponse.text(yield* block(request.url))
        }),
      ),
      { ...forEver, using: serveRouter },
    ),
  fetchHandler: (block) =>
    startServer(
      getRequestListener(
        fetchHandler(function* (request) {
          return new Response(yield* block(new URL(request.url).pathname))
        }),
      ),
      forEver,
    ),
}

/** Each response in `received`, as its connection header and the `<body>` in it. */
const responsesIn = (received) =>
  received
    .split("HTTP/1.1 ")
    .slice(1)
    .map((response) => [/connection: close/i.test(response), /<.*>/.exec(response)?.[0]])

describe.each(Object.entries(hosts))("with %s", (_, host) => {
  test("a long poll hears of the drain, and its response ends the connection", async () => {
    const started = Promise.withResolvers()
    const { port, stop } = await host(function* () {
      started.resolve()
      yield* awaitDrain()
      yield* awaitDrain()
      return "<nothing new>"
    })
    const socket = await rawGet(port, "/")
    await started.promise
    await stop()
    expect(responsesIn(await text(socket))).toEqual([[true, "<nothing new>"]])
  })

  test("pipelined requests all finish, even one that comes during the drain", async () => {
    const paths = []
    const gate = CompletableDeferred()
    const { port, stop } = await host(function* (path) {
      paths.push(path)
      yield* gate.await()
      // Longer than the time between two looks for idle connections.
      if (path === "/2") yield* delay(50)
      return `<${path}>`
    })
    const socket = await rawGet(port, "/1", "/2")
    await vi.waitFor(() => expect(paths).toHaveLength(2), patiently)
    const stopped = stop()
    await vi.waitFor(() => expect(rawGet(port)).rejects.toThrow("ECONNREFUSED"), patiently)
    socket.write("GET /3 HTTP/1.1\r\nHost: localhost\r\n\r\n")
    await vi.waitFor(() => expect(paths).toHaveLength(3), patiently)
    gate.complete()
    expect(responsesIn(await text(socket))).toEqual([
      [false, "</1>"],
      [false, "</2>"],
      [true, "</3>"],
    ])
    await stopped
  })
})

test("a plain handler's response ends its connection too", async () => {
  const arrived = Promise.withResolvers()
  const server = createServer((_, response) => arrived.resolve(response))
  const { port, stop } = await startServer(server, forEver)
  const socket = await rawGet(port, "/")
  const response = await arrived.promise
  void stop()
  await vi.waitFor(() => expect(server.listening).toBe(false), patiently)
  response.end("<plain>")
  expect(responsesIn(await text(socket))).toEqual([[true, "<plain>"]])
})

test("with no server, awaitDrain waits until it is cancelled", async () => {
  expect(await runBlocking(() => withTimeoutOrNull(1, awaitDrain))).toBe(null)
})

describe("a connection that was upgraded before serve", () => {
  async function upgraded() {
    const server = createServer().on("upgrade", (_, socket) => socket.write("HTTP/1.1 101 OK\r\n\r\n"))
    await once(server.listen(0, "127.0.0.1"), "listening")
    const socket = await rawGet(server.address().port)
    socket.write("GET / HTTP/1.1\r\nHost: localhost\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n")
    await once(socket, "data")
    return { server, socket }
  }

  test("is closed at the timeout", async () => {
    const { server, socket } = await upgraded()
    await (await startServer(server, { drainTimeout: 1 })).stop()
    expect(await text(socket)).toBe("")
  })

  test("does not hold serve up on a host that cannot list it", async () => {
    const { server, socket } = await upgraded()
    const handles = vi.spyOn(process, "_getActiveHandles").mockReturnValue([])
    const { stop } = await startServer(server, { drainTimeout: 1 })
    handles.mockRestore()
    await stop()
    expect([server.listening, socket.destroyed]).toEqual([false, false])
  })
})

describe("fetchHandler under serve", () => {
  const nameOfContext = () => new Response(currentCoroutineContext().get(CoroutineName)?.name ?? "none")

  test("has the context of its own server, behind async middleware and a read of the body", async () => {
    const app = new Hono()
      .use(async (context, next) => (await context.req.text(), await turn(), next()))
      .post("/", fetchHandler(nameOfContext))
    const listener = getRequestListener(app.fetch)
    const servers = await Promise.all(
      ["a", "b"].map((name) => startServer(listener, { context: CoroutineName(name) })),
    )
    const responses = await Promise.all(servers.map(({ url }) => ask(url, { body: "x".repeat(200_000) })))
    expect(responses.map(({ body }) => body)).toEqual(["a", "b"])
    expect(await (await app.request("/", { method: "POST" })).text()).toBe("none")
  })

  test("is a root again when a request's leftovers call it after the drain", async () => {
    const drained = Promise.withResolvers()
    const handler = fetchHandler(nameOfContext)
    let late
    const { url, stop } = await startServer(
      (_, response) => {
        late = drained.promise.then(() => handler(new Request(url)))
        response.end()
      },
      { context: CoroutineName("api") },
    )
    await ask(url)
    drained.resolve(await stop())
    expect(await (await late).text()).toBe("none")
  })

  test("has its children awaited after the response, and their failure reported", async () => {
    const failure = new Error("not saved")
    const handler = fetchHandler(() => {
      launch(function* () {
        yield* awaitDrain()
        yield* delay(30)
        throw failure
      })
      return new Response("accepted")
    })
    const { url, stop, failures } = await startServer(getRequestListener(handler))
    expect((await ask(url)).body).toBe("accepted")
    await stop()
    expect(failures).toEqual([failure])
  })
})

test.each([
  ["requestHandler", requestHandler],
  ["fetchHandler", (block) => getRequestListener(fetchHandler(block))],
])("a promise that a %s returned cannot hold up the timeout", async (_, make) => {
  const started = Promise.withResolvers()
  const app = make(() => (started.resolve(), new Promise(() => {})))
  const { url, stop } = await startServer(app, { drainTimeout: 0 })
  const response = ask(url)
  await started.promise
  await stop()
  expect((await response).status).toBe(503)
})
