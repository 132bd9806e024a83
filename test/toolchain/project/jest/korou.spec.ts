import { AsyncLocalStorage } from "node:async_hooks"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, jest, test } from "@jest/globals"
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import * as Stream from "effect/Stream"
import {
  asFlow,
  async,
  awaitPromise,
  Channel,
  delay,
  flow,
  flowOf,
  MutableStateFlow,
  runBlocking,
  toEffect,
  withTimeoutOrNull,
} from "korou"
import { runMain } from "korou/node"
import { runTest } from "korou/test"

test("time is virtual, for delays and for Effects", () =>
  runTest(function* (scope) {
    yield* delay("1 hour")
    yield* Effect.sleep("1 hour")
    expect(scope.currentTime).toBe(7_200_000)
  }))

test("a failed assertion fails runTest", async () => {
  const failing = runTest(function* () {
    yield* delay(1)
    expect("this").toBe("that")
  })
  await expect(failing).rejects.toThrow("that")
})

test("flows", () =>
  runTest(function* () {
    const typed = flow<string>(function* ({ emit }) {
      yield* emit("k")
      yield* emit("ko")
      yield* delay(500)
      yield* emit("kor")
    })
    expect(yield* typed.debounce(100).buffer().toList()).toEqual(["ko", "kor"])
  }))

test("flows and Streams convert both ways", async () => {
  const doubled = Stream.map(flowOf(1, 2).toStream(), (n) => n * 2)
  expect(await runBlocking(() => asFlow(doubled).toList())).toEqual([2, 4])
  expect(await Effect.runPromise(Stream.runCollect(doubled))).toEqual([2, 4])
})

test("an Effect's error is caught, and a coroutine is an Effect", async () => {
  const effect = toEffect(function* () {
    try {
      return yield* Effect.fail(new RangeError("too far"))
    } catch (failure) {
      return failure instanceof RangeError
    }
  })
  expect(await Effect.runPromise(effect)).toBe(true)
})

test("platform services from a layer", async () => {
  const read = toEffect(function* () {
    return yield* (yield* FileSystem).readFileString("package.json")
  })
  expect(await Effect.runPromise(Effect.provide(read, NodeFileSystem.layer))).toContain("user-of-korou")
})

test("platform services from runMain", async () => {
  let text = ""
  await runMain(function* () {
    text = yield* (yield* FileSystem).readFileString("package.json")
  })
  expect(text).toContain("user-of-korou")
})

test("objects that Node made, outside Jest's realm, compare by content and pass as options", async () => {
  const rows = await new Response(`[{ "id": [1] }, { "id": [1] }]`).json()
  expect(await runBlocking(() => asFlow(rows).distinctUntilChanged().count())).toBe(1)
  const state = MutableStateFlow(rows[0])
  state.value = { id: [1] }
  expect(state.value).toBe(rows[0])
  const channel = Channel(await new Response(`{ "capacity": 1 }`).json())
  expect([channel.trySend(1).isSuccess, channel.trySend(2).isSuccess]).toEqual([true, false])
})

test("a timeout aborts the signal of a promise", async () => {
  let given: AbortSignal | undefined
  const never = (signal: AbortSignal) => new Promise(() => (given = signal))
  expect(await runBlocking(() => withTimeoutOrNull(1, () => awaitPromise(never)))).toBe(null)
  expect(given?.aborted).toBe(true)
})

test("an AsyncLocalStorage keeps its store", async () => {
  const storage = new AsyncLocalStorage<string>()
  const read = function* () {
    yield* delay(1)
    return storage.getStore()
  }
  expect(await runBlocking(() => storage.run("request", () => async(read)).await())).toBe("request")
})

test("runTest works under fake timers, and real delays work after them", async () => {
  jest.useFakeTimers()
  try {
    await runTest(function* (scope) {
      yield* awaitPromise(Promise.resolve())
      yield* delay(50)
      expect(scope.currentTime).toBe(50)
    })
  } finally {
    jest.useRealTimers()
  }
  expect(await runBlocking(() => withTimeoutOrNull(1, () => delay("1 hour")))).toBe(null)
})
