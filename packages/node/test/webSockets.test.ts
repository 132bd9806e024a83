import { once } from "node:events"
import { createServer } from "node:http"
import {
  awaitCancellation,
  CoroutineName,
  currentCoroutineContext,
  delay,
  fromEvent,
  withTimeout,
} from "korou"
import { awaitDrain, webSocketHandler } from "korou/node"
import { expect, onTestFinished, test, vi } from "vitest"
import { WebSocket, WebSocketServer } from "ws"
import { patiently, startServer } from "./servers.ts"

async function connect(port) {
  const client = new WebSocket(`ws://127.0.0.1:${port}/room`)
  onTestFinished(() => client.terminate())
  const messages = []
  client.on("message", (data) => messages.push(String(data)))
  const closed = once(client, "close").then(([code]) => ({ code, messages }))
  await once(client, "open")
  return { client, closed, messages }
}

/** Serves `block` and connects one client. The drain has no timeout, so it ends only if the sockets are closed. */
async function start(block, options) {
  const server = createServer()
  new WebSocketServer({ server, maxPayload: 100 }).on("connection", webSocketHandler(block))
  const served = await startServer(server, { drainTimeout: Infinity, ...options })
  return { ...served, ...(await connect(served.port)) }
}

test("the drain closes a socket with 1001 at once, and waits for the handler's cleanup", async () => {
  const log = []
  const { stop, closed, failures } = await start(
    function* (socket, request) {
      try {
        socket.send(`${currentCoroutineContext().get(CoroutineName).name} ${request.url}`)
        yield* awaitCancellation()
      } finally {
        log.push("cleaned")
      }
    },
    { context: CoroutineName("chat") },
  )
  await stop()
  expect([log, await closed, failures]).toEqual([["cleaned"], { code: 1001, messages: ["chat /room"] }, []])
})

test("a handler that waits for the drain has the last word", async () => {
  const { stop, closed } = await start(function* (socket) {
    yield* awaitDrain()
    socket.send("bye")
    socket.close(1012)
  })
  await stop()
  expect(await closed).toEqual({ code: 1012, messages: ["bye"] })
})

test("a block that returns leaves the socket open, until the drain", async () => {
  const { client, stop, closed } = await start((socket) => {
    socket.on("message", (data) => socket.send(data))
  })
  client.send("echo")
  await once(client, "message")
  await stop()
  expect(await closed).toEqual({ code: 1001, messages: ["echo"] })
})

test("a client that leaves cancels the handler, after its last messages", async () => {
  const log = []
  const { client, failures } = await start(function* (socket) {
    try {
      yield* fromEvent(socket, "message").collect(({ data }) => log.push(data))
    } finally {
      log.push("stopped")
    }
  })
  for (const message of ["a", "b"]) client.send(message)
  client.close()
  await vi.waitFor(() => expect(log).toEqual(["a", "b", "stopped"]), patiently)
  expect(failures).toEqual([])
})

test.each([
  ["TimeoutCancellationException", () => withTimeout(1, awaitCancellation)],
  [
    "RangeError",
    function* () {
      yield* delay(1)
      throw new RangeError("broken")
    },
  ],
])("a %s is reported, and closes with 1011", async (name, block) => {
  const { closed, failures } = await start(block)
  expect([(await closed).code, failures]).toMatchObject([1011, [{ name }]])
})

test.each([
  ["waits", () => awaitCancellation()],
  ["has returned", () => {}],
  ["collects the messages", (socket) => fromEvent(socket, "message").collect(() => {})],
])("the socket's error is reported once if the block %s", async (_, block) => {
  const { client, closed, stop, failures } = await start(block)
  client.send("x".repeat(101))
  expect((await closed).code).toBe(1009)
  await stop()
  expect(failures).toMatchObject([{ code: "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH" }])
})

test("a client that ignores the close is cut off at the timeout", async () => {
  let job
  const { client, stop } = await start(
    (_socket, _request, scope) => ((job = scope.coroutineContext.job), awaitCancellation()),
    { drainTimeout: 10 },
  )
  client.pause()
  await stop()
  expect(job.isCompleted).toBe(true)
})

test("a closed socket can be collected while the server lives", async () => {
  let reference
  const { client, closed } = await start((socket) => ((reference = new WeakRef(socket)), awaitCancellation()))
  client.close()
  await closed
  await vi.waitFor(() => {
    globalThis.gc()
    expect(reference.deref()).toBeUndefined()
  }, patiently)
})

test("bad arguments are named", () => {
  expect(() => webSocketHandler(async () => {})).toThrow(/must not be an async function/)
  expect(() => webSocketHandler(() => {})({})).toThrow(/must be a WebSocket/)
  expect(() => webSocketHandler(() => {})({ on() {}, close() {} })).toThrow(
    /emit\("connection", socket, request\)/,
  )
})
