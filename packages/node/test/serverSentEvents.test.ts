import { HttpRouter } from "effect/http"
import express from "express"
import fastify from "fastify"
import { awaitCancellation, flow, flowOf } from "korou"
import { eventsResponse, requestHandler, routeHandler, sendEvents, serveRouter } from "korou/node"
import { describe, expect, test, vi } from "vitest"
import { patiently, rawGet, startServer } from "./servers.ts"

const handlerOf = (events, options) => requestHandler((_, response) => sendEvents(response, events, options))
const serving = { drainTimeout: Infinity }
const hosts = {
  "node:http": (...args) => startServer(handlerOf(...args), serving),
  Express: (...args) => startServer(express().use(handlerOf(...args)), serving),
  async Fastify(...args) {
    const app = fastify().get("/", handlerOf(...args))
    await app.ready()
    return startServer(app.server, serving)
  },
  HttpRouter: (...args) =>
    startServer(
      HttpRouter.add(
        "GET",
        "/",
        routeHandler(() => eventsResponse(...args)),
      ),
      { ...serving, using: serveRouter },
    ),
}

const withoutComments = (text) => text.replaceAll(/^:\n\n/gm, "")

function endless(state, element) {
  return flow(function* ({ emit }) {
    try {
      state.started = true
      if (element === undefined) yield* awaitCancellation()
      for (; ; state.sent++) yield* emit(element)
    } finally {
      state.cleaned = true
    }
  })
}

describe.each(Object.entries(hosts))("on %s", (_, host) => {
  test("events are encoded, and line breaks in data stay data", async () => {
    const { url } = await host(
      flowOf("", " a\nb\r\rid: 9\r\n\r\nevent: x", { event: "tick", id: "7", retry: "2 seconds", data: "é" }),
    )
    const response = await fetch(url)
    expect(response.headers.get("content-type")).toBe("text/event-stream")
    expect(withoutComments(await response.text())).toBe(
      "data: \n\n" +
        "data:  a\ndata: b\ndata: \ndata: id: 9\ndata: \ndata: event: x\n\n" +
        "event: tick\nid: 7\nretry: 2000\ndata: é\n\n",
    )
  })

  test("a client that does not read holds the flow back, and one that leaves cancels it", async () => {
    const state = { sent: 0 }
    const { port, failures } = await host(endless(state, "x".repeat(100_000)))
    const socket = await rawGet(port, "/")
    let stalledAt = -1
    await vi.waitFor(
      () => {
        const before = stalledAt
        stalledAt = state.sent
        expect(state.started && stalledAt === before).toBe(true)
      },
      { ...patiently, interval: 100 },
    )
    expect(stalledAt).toBeLessThan(500)
    socket.resume()
    await vi.waitFor(() => expect(state.sent).toBeGreaterThan(stalledAt + 50), patiently)
    socket.destroy()
    await vi.waitFor(() => expect(state.cleaned).toBe(true), patiently)
    expect(failures).toEqual([])
  })

  test("headers go out before the first event, and shutdown ends the stream cleanly", async () => {
    const state = {}
    const { url, stop, failures } = await host(endless(state))
    const response = await fetch(url)
    await vi.waitFor(() => expect(state.started).toBe(true), patiently)
    await stop()
    expect([state.cleaned, withoutComments(await response.text()), failures]).toEqual([true, "", []])
  })

  test("a quiet stream gets heartbeats", async () => {
    const { url } = await host(endless({}), { heartbeat: 1 })
    let text = ""
    for await (const chunk of (await fetch(url)).body) if ((text += Buffer.from(chunk)).length >= 9) break
    expect(text).toMatch(/^(:\n\n){3}/)
  })

  test("a failing flow aborts the response and is reported once", async () => {
    const failure = new Error("source failed")
    const { url, failures } = await host(
      flow(function* ({ emit }) {
        yield* emit("first")
        throw failure
      }),
    )
    await expect(fetch(url).then((response) => response.text())).rejects.toThrow(/terminated|fetch failed/)
    expect(failures).toEqual([failure])
  })

  test("HEAD does not collect the flow", async () => {
    const state = {}
    const { url, stop } = await host(endless(state))
    expect((await fetch(url, { method: "HEAD" })).status).toBe(200)
    await stop()
    expect(state).toEqual({})
  })
})

test.each([
  [{ data: "", event: "a\nb" }, /name must be a string with no line break/],
  [{ data: "", event: "a\rb" }, /name must be/],
  [{ data: "", id: "1\r\ndata: b" }, /id must be/],
  [{ data: "", id: "\0" }, /id must be/],
  [{ data: "", retry: Infinity }, /retry must be/],
  [{ price: 1 }, /use JSON.stringify/],
  [null, /each event must be/],
])("%j is refused, and none of it is sent", async (event, message) => {
  const { url, failures } = await hosts["node:http"](flowOf("first", event))
  let text = ""
  const reading = async () => {
    for await (const chunk of (await fetch(url)).body) text += Buffer.from(chunk)
  }
  await expect(reading()).rejects.toThrow("terminated")
  expect("data: first\n\n".startsWith(text)).toBe(true)
  expect(failures.map(String)).toEqual([expect.stringMatching(message)])
})

test("headers that Fastify's hooks set are kept", async () => {
  const app = fastify()
    .addHook("onRequest", async (_, reply) => void reply.header("access-control-allow-origin", "*"))
    .get("/", handlerOf(flowOf("a")))
  await app.ready()
  const { url } = await startServer(app.server)
  expect((await fetch(url)).headers.get("access-control-allow-origin")).toBe("*")
})

test("bad arguments throw at the call", () => {
  expect(() => sendEvents(flowOf("a"))).toThrow(/response must be/)
  expect(() => eventsResponse(["a"])).toThrow(/events must be a Flow/)
  expect(() => eventsResponse(flowOf("a"), { heartbeat: 0 })).toThrow(/heartbeat must be/)
})
