import { setImmediate as turn } from "node:timers/promises"
import { collectUncaught } from "@korou/core/test-support"
import { awaitCancellation, fetchHandler, Job, launch, withResource } from "korou"
import { expect, test } from "vitest"

const request = (init) => new Request("http://localhost/", init)

/** A host's context, which lists the state of each promise that it is given. */
function hostContext() {
  const states = []
  const waitUntil = (promise) => {
    const index = states.push("pending") - 1
    void promise.then(() => (states[index] = "settled"))
  }
  return { states, waitUntil }
}

test.each([
  ["the second argument", (context) => [request(), context]],
  ["the third argument", (context) => [request(), null, context]],
  ["Hono's context", (executionCtx) => [{ req: { raw: request() }, executionCtx }]],
  ["SvelteKit's event", (context) => [{ request: request(), platform: { context } }]],
])("a child that outlives the response goes to the waitUntil of %s", async (_name, argumentsWith) => {
  const context = hostContext()
  const gate = Job()
  await fetchHandler(() => {
    launch(() => gate.join())
    return new Response()
  })(...argumentsWith(context))
  expect(context.states).toEqual(["pending"])
  await turn()
  expect(context.states).toEqual(["pending"])
  gate.complete()
  await expect.poll(() => context.states).toEqual(["settled"])
})

test("a request that ends with its answer does not call it", async () => {
  const context = hostContext()
  await fetchHandler(() => new Response())(request(), context)
  await turn()
  expect(context.states).toEqual([])
})

test("the release that a cancelled request leaves behind is waited for", async () => {
  const context = hostContext()
  const client = new AbortController()
  const connection = Promise.withResolvers()
  const closing = Promise.withResolvers()
  const answer = fetchHandler(() =>
    withResource(
      () => connection.promise,
      () => closing.promise,
      awaitCancellation,
    ),
  )(request({ signal: client.signal }), context)
  client.abort()
  expect(context.states).toEqual(["pending"])
  expect((await answer).status).toBe(499)
  connection.resolve()
  await turn()
  expect(context.states).toEqual(["pending"])
  closing.resolve()
  await expect.poll(() => context.states).toEqual(["settled"])
})

test("getters that throw are left alone, and a waitUntil that throws is reported", async () => {
  const failures = collectUncaught()
  const refuse = () => {
    throw new Error("refused")
  }
  const gate = Job()
  const outliving = fetchHandler(() => {
    launch(() => gate.join())
    return new Response()
  })
  await outliving(Object.defineProperty(request(), "request", { get: refuse }))
  await outliving(Object.defineProperty({ req: { raw: request() } }, "executionCtx", { get: refuse }))
  expect(failures).toEqual([])
  await outliving(request(), { waitUntil: refuse })
  expect(failures.map(String)).toEqual(["Error: refused"])
  gate.complete()
})
