import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import {
  awaitCancellation,
  awaitPromise,
  CompletableDeferred,
  CoroutineExceptionHandler,
  CoroutineName,
  delay,
  Dispatchers,
  GlobalScope,
  launch,
  MainScope,
  NonCancellable,
  withContext,
  withTimeout,
} from "korou"
import {
  resetMain,
  runTest,
  setMain,
  StandardTestDispatcher,
  TestCoroutineScheduler,
  TestScope,
  UncompletedCoroutinesError,
  UnconfinedTestDispatcher,
} from "korou/test"
import { describe, expect, onTestFinished, test } from "vitest"

function* every(millis, action) {
  for (;;) {
    yield* delay(millis)
    action()
  }
}

const fail = (failure) => () => {
  throw failure
}

describe("virtual time", () => {
  test("advanceTimeBy stops short of its end, and runCurrent runs what is due there", () =>
    runTest(function* ({ advanceTimeBy, runCurrent, backgroundScope, testScheduler }) {
      let ticks = 0
      backgroundScope.launch(() => every(10, () => ticks++))
      advanceTimeBy(30)
      expect([ticks, testScheduler.currentTime]).toEqual([2, 30])
      runCurrent()
      expect([ticks, testScheduler.currentTime]).toEqual([3, 30])
      expect(() => advanceTimeBy(-1)).toThrow(/advanceTimeBy: time must be/)
    }))

  test("advanceUntilIdle does not wait for background work", () =>
    runTest(function* (scope) {
      let ticks = 0
      scope.backgroundScope.launch(() => every(10, () => ticks++))
      launch(() => delay(45))
      scope.advanceUntilIdle()
      expect([ticks, scope.currentTime]).toEqual([4, 45])
    }))

  test("Effect's sleeps, clock and forks share it", () =>
    runTest(function* (scope) {
      yield* delay("1 hour")
      yield* Effect.all([Effect.sleep("1 hour"), Effect.andThen(Effect.yieldNow, Effect.sleep("2 hours"))], {
        concurrency: 2,
      })
      expect([yield* Clock.currentTimeMillis, scope.currentTime]).toEqual([10_800_000, 10_800_000])
    }))

  test("a promise that needs no real time beats a virtual timeout", () =>
    runTest(function* () {
      expect(yield* withTimeout(1, () => awaitPromise(Promise.resolve(1).then((n) => n + 1)))).toBe(2)
    }))

  test("other dispatchers keep real time", () =>
    runTest(function* (scope) {
      yield* withContext(Dispatchers.Default, () => delay(5))
      expect(scope.currentTime).toBe(0)
    }))
})

describe("test dispatchers", () => {
  test("the unconfined one enters launched coroutines at once", () =>
    runTest(UnconfinedTestDispatcher(), function* (scope) {
      const value = CompletableDeferred()
      const seen = []
      launch(function* () {
        seen.push("entered")
        seen.push(yield* value.await())
        yield* delay(10)
      })
      value.complete("resumed")
      expect(seen).toEqual(["entered", "resumed"])
      scope.advanceUntilIdle()
      expect(scope.currentTime).toBe(10)
    }))

  test("setMain puts Main on the scheduler that runTest then uses", async () => {
    const main = StandardTestDispatcher()
    setMain(main)
    onTestFinished(resetMain)
    await runTest(function* () {
      yield* MainScope()
        .launch(Dispatchers.Main.immediate, () => delay("1 day"))
        .join()
    })
    expect(main.scheduler.currentTime).toBe(86_400_000)
    resetMain()
    expect(StandardTestDispatcher().scheduler).not.toBe(main.scheduler)
  })

  test("a TestScope can be handed out before its one test", async () => {
    const scheduler = TestCoroutineScheduler()
    const scope = TestScope(scheduler)
    scope.launch(() => delay(10))
    await scope.runTest(({ coroutineContext }) =>
      expect(coroutineContext.get(TestCoroutineScheduler)).toBe(scheduler),
    )
    expect(scheduler.currentTime).toBe(10)
    expect(() => scope.runTest(() => {})).toThrow(/runs one test/)
  })

  test("a second scheduler, a real dispatcher and a handler are refused", async () => {
    await expect(runTest(() => withContext(StandardTestDispatcher(), () => {}))).rejects.toThrow(
      /different scheduler/,
    )
    expect(() => runTest(Dispatchers.IO, () => {})).toThrow(
      /StandardTestDispatcher or UnconfinedTestDispatcher/,
    )
    expect(() =>
      runTest(
        CoroutineExceptionHandler(() => {}),
        () => {},
      ),
    ).toThrow(/must not have a CoroutineExceptionHandler/)
  })
})

describe("failures", () => {
  test.each([
    ["a child", (_scope, block) => launch(block)],
    ["a background launch", (scope, block) => scope.backgroundScope.launch(block)],
    ["a background async", (scope, block) => scope.backgroundScope.async(block)],
    ["GlobalScope", (_scope, block) => GlobalScope.launch(block)],
  ])("of %s fail the test, once", async (_name, start) => {
    const failure = new Error("uncaught")
    await expect(runTest((scope) => start(scope, fail(failure)).join())).rejects.toBe(failure)
    expect(failure.suppressed).toEqual([])
  })

  test("background cleanup runs to its end, and its failure joins the test's", async () => {
    const [body, cleanup] = [new Error("body"), new Error("cleanup")]
    const run = runTest(function* ({ backgroundScope }) {
      backgroundScope.launch("UNDISPATCHED", function* () {
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => every(10, fail(cleanup)))
        }
      })
      throw body
    })
    await expect(run).rejects.toBe(body)
    expect(body.suppressed).toEqual([cleanup])
  })

  test("a test that can never finish names what is stuck", async () => {
    const error = await runTest(() => void launch(CoroutineName("listener"), awaitCancellation)).catch(
      (thrown) => thrown,
    )
    expect(error).toBeInstanceOf(UncompletedCoroutinesError)
    expect(error.message).toMatch(
      /can never finish[^]*listener#\d+ \(Active\) waits in awaitCancellation[^]*backgroundScope/,
    )
  })

  test("a test that waits on a real timer is not taken for stuck", () =>
    runTest(function* () {
      const value = CompletableDeferred()
      setTimeout(() => value.complete("late"), 1300)
      expect(yield* value.await()).toBe("late")
    }))

  test("a test that spins for ever times out", async () => {
    await expect(runTest({ timeout: 50 }, () => every(1, () => {}))).rejects.toThrow(
      /did not finish within 50 ms[^]*delay\(1\)/,
    )
  })
})
