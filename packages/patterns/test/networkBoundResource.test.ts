import * as Effect from "effect/Effect"
import {
  awaitCancellation,
  awaitPromise,
  delay,
  emptyFlow,
  flow,
  flowOf,
  launch,
  MutableStateFlow,
  NoSuchElementException,
  runBlocking,
  TimeoutCancellationException,
  withTimeout,
} from "korou"
import { networkBoundResource } from "korou/patterns"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"

/** A resource over a store that holds "old", whose fetch gives "new" after 100 ms. */
function resource(overrides = {}, store = MutableStateFlow("old")) {
  return networkBoundResource({
    query: () => store,
    *fetch() {
      yield* delay(100)
      return "new"
    },
    saveFetchResult: (fetched) => void (store.value = fetched),
    ...overrides,
  })
}

/** What a collector sees in the first second, while the store is edited at the given times. */
function seen(overrides, edits = {}) {
  return trace(function* (log, { backgroundScope }) {
    const store = MutableStateFlow("old")
    resource(overrides, store)
      .onEach(({ status, data, error }) =>
        log(`${status} ${data}${error === null ? "" : ` (${error.message})`}`),
      )
      .launchIn(backgroundScope)
    for (const [time, value] of Object.entries(edits))
      launch(function* () {
        yield* delay(Number(time))
        store.value = value
      })
    yield* delay(1000)
  })
}

function* failLater() {
  yield* delay(100)
  throw new Error("broken")
}

test("follows the store before, during and after the fetch", async () => {
  expect(await seen({}, { 50: "edited", 200: "again" })).toEqual([
    "0 loading old",
    "50 loading edited",
    "100 success new",
    "200 success again",
  ])
})

test("data comes from the store, never from the fetch", async () => {
  expect(await seen({ saveFetchResult: () => {} })).toEqual(["0 loading old", "100 success old"])
})

test("shouldFetch is asked once, may suspend, and can skip the fetch", async () => {
  const asked = []
  function* shouldFetch(cached) {
    asked.push(cached)
    yield* delay(10)
    return false
  }
  expect(await seen({ shouldFetch, fetch: failLater }, { 200: "edited" })).toEqual([
    "10 success old",
    "200 success edited",
  ])
  expect(asked).toEqual(["old"])
})

test.each([
  ["the fetch", { fetch: failLater }, 100],
  ["a child of the fetch", { fetch: () => void launch(failLater) }, 100],
  ["an Effect", { fetch: () => Effect.fail(new Error("broken")) }, 0],
  ["the save", { saveFetchResult: failLater }, 200],
  ["a child of the save", { saveFetchResult: () => void launch(failLater) }, 200],
])("a failure of %s keeps the cache, and the store is still followed", async (_name, overrides, time) => {
  const told = []
  const onFetchFailed = (error) => void told.push(error.message)
  expect(await seen({ ...overrides, onFetchFailed }, { 500: "edited" })).toEqual([
    "0 loading old",
    `${time} error old (broken)`,
    "500 error edited (broken)",
  ])
  expect(told).toEqual(["broken"])
})

test("a fetch that times out, or throws null, is an error", () =>
  runTest(function* () {
    const end = (fetch) => resource({ fetch }).first(({ status }) => status !== "loading")
    expect((yield* end(() => withTimeout(5, awaitCancellation))).error).toBeInstanceOf(
      TimeoutCancellationException,
    )
    expect(yield* end(() => Effect.fail(null))).toEqual({ status: "error", data: "old", error: null })
  }))

test("cancelling the collector cancels the fetch, which is no failure", async () => {
  const lines = await trace(function* (log) {
    function* fetch() {
      try {
        yield* awaitCancellation()
      } finally {
        log("fetch stopped")
      }
    }
    const hooks = { fetch, saveFetchResult: () => log("saved"), onFetchFailed: () => log("failed") }
    const job = launch(() => resource(hooks).collect(({ status }) => log(status)))
    yield* delay(30)
    yield* job.cancelAndJoin()
  })
  expect(lines).toEqual(["0 loading", "30 fetch stopped"])
})

test("a slow collector is not interrupted by the end of the fetch", async () => {
  const lines = await trace(function* (log) {
    const store = MutableStateFlow("old")
    launch(function* () {
      yield* delay(90)
      store.value = "edited"
    })
    yield* resource({}, store)
      .take(3)
      .collect(function* ({ status, data }) {
        yield* delay(60)
        log(`${status} ${data}`)
      })
  })
  expect(lines).toEqual(["60 loading old", "150 loading edited", "220 success new"])
})

test("each collection fetches once, with what was cached, and a one-shot query completes", () =>
  runTest(function* () {
    let row = 0
    const counter = networkBoundResource({
      query: () => flowOf(row),
      fetch: (cached) => cached + 1,
      saveFetchResult: (fetched) => (row = fetched),
    }).map(({ status, data }) => `${status} ${data}`)
    expect(row).toBe(0)
    expect(yield* counter.toList()).toEqual(["loading 0", "success 1"])
    expect(yield* counter.toList()).toEqual(["loading 1", "success 2"])
  }))

test("the steps may return promises", () =>
  runBlocking(function* () {
    const done = resource({
      fetch: async () => "promised",
      shouldFetch: () => awaitPromise(async () => true),
    })
    expect((yield* done.first(({ status }) => status === "success")).data).toBe("promised")
  }))

test.each([
  ["query", { query: () => flow(failLater) }],
  ["query, during the fetch", { query: () => flowOf(1).onCompletion(failLater), fetch: awaitCancellation }],
  ["shouldFetch", { shouldFetch: failLater }],
  ["onFetchFailed", { fetch: () => Effect.fail("offline"), onFetchFailed: failLater }],
])("a failure of %s fails the flow", (_name, overrides) =>
  runTest(function* () {
    expect((yield* thrownBy(resource(overrides).toList())).message).toBe("broken")
  }),
)

test("a failure of the collector is not a failed fetch", () =>
  runTest(function* () {
    const told = []
    const watched = resource({ onFetchFailed: (error) => void told.push(error) })
    expect((yield* thrownBy(watched.collect(failLater))).message).toBe("broken")
    expect(told).toEqual([])
  }))

test("bad input", () =>
  runTest(function* () {
    expect(() => networkBoundResource()).toThrow("options must be an object")
    expect(() => resource({ fetch: undefined })).toThrow("fetch must be a function")
    expect(() => resource({ shouldFetch: true })).toThrow("shouldFetch must be a function")
    expect(() => resource({ onFetchFail() {} })).toThrow('unknown option "onFetchFail"')
    expect((yield* thrownBy(resource({ query: () => [] }).first())).message).toMatch("query's result must be")
    expect(yield* thrownBy(resource({ query: emptyFlow }).first())).toBeInstanceOf(NoSuchElementException)
  }))
