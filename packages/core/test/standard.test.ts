import * as Effect from "effect/Effect"
import {
  awaitPromise,
  cancel,
  CancellationException,
  check,
  checkNotNull,
  completedDeferred,
  coroutineScope,
  delay,
  IllegalArgumentException,
  IllegalStateException,
  invoke,
  isActive,
  Job,
  launch,
  measureTimeMillis,
  range,
  requireNotNull,
  requireThat,
  runBlocking,
  suspendCancellableCoroutine,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test, vi } from "vitest"

describe("preconditions", () => {
  test.each([
    [check, false, IllegalStateException, "Check failed."],
    [requireThat, false, IllegalArgumentException, "Failed requirement."],
    [checkNotNull, null, IllegalStateException, "Required value was null."],
    [requireNotNull, undefined, IllegalArgumentException, "Required value was null."],
  ])("%o throws what Kotlin's does", (precondition, value, Exception, message) => {
    expect(() => precondition(value)).toThrow(new Exception(message))
    expect(() => precondition(value, "why")).toThrow(new Exception("why"))
    expect(() => precondition(value, () => 7)).toThrow(new Exception("7"))
    expect(() => precondition(true, () => expect.unreachable())).not.toThrow()
  })

  test("a falsy value is not null", () => {
    expect([checkNotNull(0), requireNotNull("")]).toEqual([0, ""])
  })

  test("a call that was never run does not pass for true", () => {
    expect(() => check(delay(1))).toThrow("check: condition must be true or false")
    expect(() => requireThat(isActive)).toThrow("requireThat: condition must be true or false")
  })
})

describe("range", () => {
  test.each([
    [
      [1, 3],
      [1, 2, 3],
    ],
    [[2, 2], [2]],
    [[1, 0], []],
    [
      [0, 7, 3],
      [0, 3, 6],
    ],
    [
      [5, 1, -2],
      [5, 3, 1],
    ],
    [[1, 5, -1], []],
  ])("%j is %j, each time it is read", (bounds, numbers) => {
    const made = range(...bounds)
    expect([[...made], [...made]]).toEqual([numbers, numbers])
  })

  test("is lazy, and is data when a block returns it", async () => {
    const [first, second] = await runBlocking(() => range(1, Infinity))
    expect([first, second]).toEqual([1, 2])
  })

  test.each([
    [[0.5, 2], "first"],
    [[1], "last"],
    [[1, NaN], "last"],
    [[1, 2, 0], "step"],
  ])("refuses %j", (bounds, name) => expect(() => range(...bounds)).toThrow(`range: ${name} must be`))
})

describe("invoke", () => {
  test.each([
    ["plain", (a, b) => a + b],
    ["async", async (a, b) => a + b],
    ["Effect", (a, b) => Effect.succeed(a + b)],
    [
      "suspending",
      function* (a, b) {
        yield* yieldNow()
        return a + b
      },
    ],
  ])("gives the result of a %s lambda", async (_, lambda) => {
    expect(await runBlocking(() => invoke(lambda, 1, 2))).toBe(3)
  })

  test("calls nothing until it is run", () => {
    const lambda = vi.fn()
    // oxlint-disable-next-line korou/require-yield-star -- the call is left unrun on purpose
    invoke(lambda)
    expect(lambda).not.toHaveBeenCalled()
    expect(() => invoke(5)).toThrow("invoke: lambda must be a function")
  })

  test("a cancelled caller's `finally` waits for an async lambda", () =>
    runBlocking(function* () {
      const gate = Promise.withResolvers()
      const job = launch("UNDISPATCHED", () => invoke(() => gate.promise))
      job.cancel()
      yield* yieldNow()
      expect(job.isCompleted).toBe(false)
      gate.resolve()
      yield* job.join()
    }))
})

test("measureTimeMillis gives whole milliseconds of real time, under runTest too", () =>
  runTest(function* () {
    expect(yield* measureTimeMillis(() => delay("10 days"))).toBeLessThan(60_000)
    const took = yield* measureTimeMillis(() =>
      awaitPromise(new Promise((resolve) => setTimeout(resolve, 30))),
    )
    expect([Number.isInteger(took), took >= 20]).toEqual([true, true])
  }))

test.each([[undefined], [null], [Job()], ["tea"]])("completedDeferred takes %s for its value", (value) => {
  const deferred = completedDeferred(value)
  expect([deferred.getCompleted() === value, deferred.complete("later")]).toEqual([true, false])
})

test("the free cancel stops the innermost scope only, and needs a coroutine", async () => {
  const cause = new Error("because")
  await runTest(function* () {
    let thrown
    try {
      yield* coroutineScope(() => cancel("enough", cause))
    } catch (error) {
      thrown = error
    }
    expect([thrown.message, thrown.cause, isActive()]).toEqual(["enough", cause, true])
  })
  expect(() => cancel()).toThrow("cancel() was used outside a coroutine")
})

test.each([
  ["before", null],
  ["after", expect.any(CancellationException)],
])("a handler that is set %s a continuation's cancel() gets what Kotlin's does", async (time, expected) => {
  const seen = []
  const waiting = runBlocking(() =>
    suspendCancellableCoroutine((continuation) => {
      if (time === "after") continuation.cancel()
      continuation.invokeOnCancellation((cause) => seen.push(cause))
      continuation.cancel()
      continuation.resume(1, (cause) => seen.push(cause))
    }),
  )
  await expect(waiting).rejects.toThrow(CancellationException)
  expect(seen).toEqual([expected, expect.any(CancellationException)])
})
