import { once } from "node:events"
import http from "node:http"
import net from "node:net"
import { Readable, Writable } from "node:stream"
import { pipeline } from "node:stream/promises"
import {
  asFlow,
  awaitCancellation,
  CompletableDeferred,
  flow,
  fromEvent,
  runBlocking,
  withTimeoutOrNull,
} from "korou"
import { describe, expect, onTestFinished, test } from "vitest"
import { WebSocket, WebSocketServer } from "ws"
import { boom, fail, hostTurn } from "./support.ts"

/** Starts a server whose answer is what `handle` gives or throws, and returns a raw connection to it. */
async function connect(handle) {
  const outcomes = []
  const server = http.createServer((request, response) => {
    const outcome = runBlocking(() => handle(request)).catch((error) => error.message)
    outcomes.push(outcome.then((text) => (response.end(`<${text}>`), { request, text })))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const socket = net.connect(server.address().port, "127.0.0.1").setEncoding("utf8")
  onTestFinished(() => (socket.destroy(), server.closeAllConnections(), server.close(), undefined))
  let received = ""
  socket.on("data", (text) => (received += text))
  async function answers(count) {
    const found = () => received.match(/(?<=<).*?(?=>)/g) ?? []
    while (found().length < count) await once(socket, "data")
    return found()
  }
  return { socket, server, answers, outcomes }
}

const post = (length) => `POST / HTTP/1.1\r\nHost: x\r\nContent-Length: ${length}\r\n\r\n`
const lengthOf = (request) => asFlow(request).fold(0, (sum, chunk) => sum + chunk.length)

describe("the request of a server", () => {
  const LARGE = 2_000_000

  test("is read to its end", async () => {
    const { socket, answers } = await connect(lengthOf)
    socket.write(post(LARGE) + "x".repeat(LARGE) + post(0))
    expect(await answers(2)).toEqual([String(LARGE), "0"])
  })

  test.each([
    ["a failure", (request) => asFlow(request).collect(fail), "boom"],
    ["an early stop", (request) => asFlow(request).take(1).count(), "1"],
    ["a timeout in a stalled read", (request) => withTimeoutOrNull(20, () => lengthOf(request)), "null"],
  ])("can be answered after %s, and its connection serves the next", async (_, handle, answer) => {
    let count = 0
    const { socket, answers, outcomes } = await connect((request) =>
      (count++ === 0 ? handle : lengthOf)(request),
    )
    socket.write(`${post(LARGE)}x`)
    expect(await answers(1)).toEqual([answer])
    const { request } = await outcomes[0]
    expect(request.socket).not.toBeNull()
    expect(["readable", "error"].map((name) => request.listenerCount(name))).toEqual([0, 0])
    socket.write(`${"x".repeat(LARGE - 1)}${post(2)}ab`)
    expect(await answers(2)).toEqual([answer, "2"])
  })

  test("fails the flow when the client gives up", async () => {
    const { socket, server, outcomes } = await connect(lengthOf)
    socket.write(`${post(10)}x`)
    await once(server, "request")
    socket.destroy()
    expect((await outcomes[0]).text).toBe("aborted")
  })
})

test("the error of a ws socket fails the flow of its messages", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, maxPayload: 8 })
  await once(server, "listening")
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`)
  onTestFinished(() => (client.terminate(), server.close()))
  const [[socket]] = await Promise.all([once(server, "connection"), once(client, "open")])
  const texts = []
  const collected = runBlocking(() =>
    fromEvent(socket, "message").collect(({ data }) => void texts.push(data)),
  )
  while (socket.listenerCount("message") === 0) await hostTurn()
  client.send("hi")
  client.send("longer than eight")
  await expect(collected).rejects.toThrow("Max payload size exceeded")
  expect(texts).toEqual(["hi"])
  expect([socket.listenerCount("message"), socket.listenerCount("error")]).toEqual([0, 0])
})

test("a pipeline from Readable.from stops an idle flow when its destination fails", async () => {
  const stopped = CompletableDeferred()
  const idle = flow(function* ({ emit }) {
    try {
      yield* emit("a")
      yield* awaitCancellation()
    } finally {
      stopped.complete("stopped")
    }
  })
  const destination = new Writable({
    write(_chunk, _encoding, done) {
      done()
      setImmediate(() => destination.destroy(boom))
    },
  })
  await expect(pipeline(Readable.from(idle), destination)).rejects.toBe(boom)
  expect(await stopped.asPromise()).toBe("stopped")
})
