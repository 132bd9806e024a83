import { getEventListeners } from "node:events"
import { IncomingMessage } from "node:http"
import { setImmediate as turn } from "node:timers/promises"
import {
  awaitCancellation,
  awaitPromise,
  currentCoroutineContext,
  delay,
  fetchHandler,
  launch,
  NonCancellable,
  setDefaultExceptionHandler,
  withContext,
  withTimeout,
} from "korou"
import { expect, onTestFinished, test, vi } from "vitest"

const URL = "http://localhost/path?secret"

test("the block gets `this` and the server's arguments, and starts at once", async () => {
  const seen = []
  const server = {
    fetch: fetchHandler(function* (...parameters) {
      seen.push(this, ...parameters)
      yield* delay(1)
      return new Response("done")
    }),
  }
  const request = new Request(URL)
  const response = server.fetch(request, "env", "context")
  expect(seen).toEqual([server, request, "env", "context"])
  expect([await (await response).text(), getEventListeners(request.signal, "abort")]).toEqual(["done", []])
})

test.each([
  ["a Request", (request) => request],
  ["Hono's context", (request) => ({ req: { raw: request } })],
  ["SvelteKit's event", (request) => ({ request })],
])("the signal in %s cancels it, and the answer waits for the cleanup", async (_, wrap) => {
  const log = []
  const handler = fetchHandler(function* () {
    try {
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => delay(1))
      log.push("cleaned")
    }
  })
  const controller = new AbortController()
  const response = handler(wrap(new Request(URL, { signal: controller.signal })))
  await turn()
  globalThis.gc()
  controller.abort()
  expect([(await response).status, log]).toEqual([499, ["cleaned"]])
})

test("a request that is already aborted never starts the block", async () => {
  const block = vi.fn()
  const response = await fetchHandler(block)(new Request(URL, { signal: AbortSignal.abort() }))
  expect([response.status, block.mock.calls]).toEqual([499, []])
})

test("a failure or a timeout rejects, and another cancellation answers 503", async () => {
  const answer = (block) => fetchHandler(block)(new Request(URL))
  const failure = new Error("broken")
  function* failInChild() {
    launch(() => {
      throw failure
    })
    yield* awaitCancellation()
  }
  await expect(answer(failInChild)).rejects.toBe(failure)
  await expect(answer(() => withTimeout(1, awaitCancellation))).rejects.toThrow(/Timed out/)
  const response = await answer(() => (currentCoroutineContext().job.cancel(), new Response("too late")))
  expect(response.status).toBe(503)
})

test("a child may write the body, and its later failure is reported", async () => {
  const reported = Promise.withResolvers()
  setDefaultExceptionHandler((_, failure) => reported.resolve(failure))
  onTestFinished(() => setDefaultExceptionHandler(null))
  const handler = fetchHandler(() => {
    const { readable, writable } = new TransformStream()
    launch(function* () {
      const writer = writable.getWriter()
      yield* awaitPromise(writer.write(new TextEncoder().encode("streamed")))
      yield* awaitPromise(writer.close())
      throw new Error("afterwards")
    })
    return new Response(readable)
  })
  expect(await (await handler(new Request(URL))).text()).toBe("streamed")
  expect((await reported.promise).message).toBe("afterwards")
})

test("its job is named after the request, without the query", async () => {
  const handler = fetchHandler(() => new Response(String(currentCoroutineContext().job)))
  expect(await (await handler(new Request(URL))).text()).toMatch(/@GET \/path#\d+$/)
})

test("bad arguments are named", async () => {
  expect(() => fetchHandler(async () => {})).toThrow(/must not be an async function/)
  for (const wrong of [undefined, URL, new IncomingMessage()])
    await expect(fetchHandler(() => {})(wrong)).rejects.toThrow(/must be a Request.*need requestHandler/)
})
