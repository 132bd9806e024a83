import {
  async,
  awaitAll,
  awaitCancellation,
  CompletableDeferred,
  CoroutineName,
  coroutineScope,
  CoroutineStart,
  currentCoroutineContext,
  delay,
  Dispatchers,
  isActive,
  joinAll,
  launch,
  runBlocking,
  withContext,
  yieldNow,
  supervisorScope,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "./support.ts"

describe("launch", () => {
  test("children run in FIFO order after the parent suspends, and the parent waits for them", async () => {
    const lines = []
    const result = await runBlocking(function* () {
      for (const name of ["a", "b"]) {
        launch(function* () {
          lines.push(`${name}1`)
          yield* yieldNow()
          lines.push(`${name}2`)
        })
      }
      lines.push("parent")
      return 7
    })
    expect([result, lines]).toEqual([7, ["parent", "a1", "b1", "a2", "b2"]])
  })

  test.each([
    [CoroutineStart.DEFAULT, ["0 cancelled"]],
    [CoroutineStart.LAZY, ["0 cancelled"]],
    [CoroutineStart.ATOMIC, ["0 cancelled", "0 body active=false", "0 finally"]],
    [CoroutineStart.UNDISPATCHED, ["0 body active=true", "0 cancelled", "0 finally"]],
  ])("%s, cancelled straight after launch", async (start, expected) => {
    const lines = await trace(function* (log) {
      const job = launch(start, function* () {
        log(`body active=${isActive()}`)
        try {
          yield* delay(10)
        } finally {
          log("finally")
        }
      })
      job.cancel()
      log("cancelled")
    })
    expect(lines).toEqual(expected)
  })

  test("a lazy coroutine is started once, by start, join, await or awaitAll", () =>
    runTest(function* () {
      const [a, b, c, d] = [1, 2, 3, 4].map((n) => async(CoroutineStart.LAZY, () => n))
      yield* yieldNow()
      expect(a.isActive).toBe(false)
      expect([a.start(), a.start()]).toEqual([true, false])
      yield* b.join()
      expect([b.getCompleted(), yield* c.await(), yield* awaitAll(d)]).toEqual([2, 3, [4]])
    }))

  test("takes its arguments by position or by name", () =>
    runTest(function* () {
      const name = () => currentCoroutineContext().get(CoroutineName)?.name
      const jobs = [
        async(CoroutineName("a"), CoroutineStart.UNDISPATCHED, name),
        async(
          { context: [CoroutineName("x"), CoroutineName("b")], start: CoroutineStart.UNDISPATCHED },
          name,
        ),
        async(undefined, CoroutineStart.UNDISPATCHED, name),
      ]
      expect(jobs.map((job) => job.getCompleted())).toEqual(["a", "b", undefined])
    }))

  test("the free function uses the innermost scope, and a destructured one keeps its own", async () => {
    const lines = await trace(function* (log, { launch: launchOutside }) {
      yield* coroutineScope(function* () {
        launchOutside(function* () {
          yield* delay(20)
          log("outer child")
        })
        launch(() => delay(10))
      })
      log("scope returned")
    })
    expect(lines).toEqual(["10 scope returned", "20 outer child"])
  })

  test("bound, frozen and reused generator functions are all blocks", () =>
    runTest(function* () {
      function* twice(n) {
        yield* delay(1)
        return n * 2
      }
      const frozen = Object.freeze(function* () {
        return yield* twice(2)
      })
      expect(yield* awaitAll(async(twice.bind(null, 1)), async(frozen), async(frozen))).toEqual([2, 4, 4])
    }))
})

describe("awaitAll and joinAll", () => {
  const after = (millis, value) =>
    async(function* () {
      yield* delay(millis)
      if (value instanceof Error) throw value
      return value
    })

  test("results keep the order given, from arguments, an array or any iterable", () =>
    runTest(function* () {
      const [slow, fast] = [after(20, "slow"), after(10, "fast")]
      expect(yield* awaitAll(slow, fast, slow)).toEqual(["slow", "fast", "slow"])
      expect(yield* awaitAll(new Set([fast, slow]))).toEqual(["fast", "slow"])
      expect(yield* awaitAll([])).toEqual([])
    }))

  test("awaitAll throws at the first failure, while joinAll waits and ignores it", () =>
    runTest((scope) =>
      supervisorScope(function* () {
        const failure = new Error("second")
        const jobs = [after(100, 1), after(10, failure)]
        expect(yield* thrownBy(awaitAll(jobs))).toBe(failure)
        expect(scope.currentTime).toBe(10)
        yield* joinAll(...jobs)
        expect(scope.currentTime).toBe(100)
      }),
    ))

  test("a cancelled awaitAll leaves the deferreds running and is not resumed by them", () =>
    runTest(function* () {
      const value = CompletableDeferred()
      const waiter = launch(CoroutineStart.UNDISPATCHED, () => awaitAll(value))
      yield* waiter.cancelAndJoin()
      expect(value.complete(1)).toBe(true)
    }))
})

describe("scope functions", () => {
  test("a scope with no children returns without giving way", async () => {
    const lines = await trace(function* (log) {
      launch(() => log("sibling"))
      log(yield* coroutineScope(() => "value"))
      log(yield* withContext(CoroutineName("n"), () => "renamed"))
    })
    expect(lines).toEqual(["0 value", "0 renamed", "0 sibling"])
  })

  test("withContext on another dispatcher queues both the start and the return", async () => {
    const lines = []
    await runBlocking(function* () {
      launch(function* () {
        lines.push("sibling 1")
        yield* yieldNow()
        lines.push("sibling 2")
      })
      yield* withContext(Dispatchers.IO, () => void lines.push("inside"))
      lines.push("back")
    })
    expect(lines).toEqual(["sibling 1", "inside", "sibling 2", "back"])
  })

  test("in a cancelled coroutine coroutineScope runs its block, and withContext does not", async () => {
    const lines = await trace(function* (log) {
      launch(function* ({ cancel }) {
        cancel()
        log((yield* thrownBy(coroutineScope(() => log("scope ran")))).message)
        log((yield* thrownBy(withContext(CoroutineName("n"), () => log("context ran")))).message)
        yield* awaitCancellation()
      })
    })
    expect(lines).toEqual([
      "0 scope ran",
      "0 StandaloneCoroutine was cancelled",
      "0 StandaloneCoroutine was cancelled",
    ])
  })
})

test("a named block keeps its prototype", async () => {
  function* mine() {}
  function* other() {}
  mine.prototype.describe = () => "mine"
  await runBlocking(mine)
  await runBlocking(other)
  expect(mine().describe()).toBe("mine")
  expect(other()).not.toBeInstanceOf(mine)
})
