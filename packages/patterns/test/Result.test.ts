import * as Effect from "effect/Effect"
import {
  awaitCancellation,
  CompletableDeferred,
  delay,
  flow,
  flowOf,
  launch,
  runBlocking,
  TimeoutCancellationException,
  withTimeout,
  withTimeoutOrNull,
} from "korou"
import { Result, suspendRunCatching } from "korou/patterns"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"

const broken = new Error("broken")
const fail = () => {
  throw broken
}

describe("suspendRunCatching", () => {
  test("gives the value or the exception of any kind of block", () =>
    runBlocking(function* () {
      for (const block of [() => 1, async () => 1, () => Effect.succeed(1), () => flowOf(1).first()])
        expect((yield* suspendRunCatching(block)).getOrThrow()).toBe(1)
      for (const block of [fail, async () => fail(), () => Effect.fail(broken), () => flow(fail).first()])
        expect((yield* suspendRunCatching(block)).exceptionOrNull()).toBe(broken)
    }))

  test("lets the caller's cancellation through", async () => {
    const lines = await trace(function* (log) {
      const job = launch(function* () {
        log((yield* thrownBy(suspendRunCatching(awaitCancellation))).message)
      })
      yield* delay(10)
      job.cancel("stop")
    })
    expect(lines).toEqual(["10 stop"])
  })

  test("catches nothing that a cancelled caller's cleanup throws", () =>
    runTest(function* () {
      function* cleansUpBadly() {
        try {
          yield* awaitCancellation()
        } finally {
          fail()
        }
      }
      expect(yield* thrownBy(withTimeout(5, () => suspendRunCatching(cleansUpBadly)))).toBe(broken)
    }))

  test("an outer timeout passes, while an inner one and another job's cancellation are failures", () =>
    runTest(function* () {
      expect(yield* withTimeoutOrNull(5, () => suspendRunCatching(awaitCancellation))).toBe(null)
      const inner = yield* suspendRunCatching(() => withTimeout(5, awaitCancellation))
      expect(inner.exceptionOrNull()).toBeInstanceOf(TimeoutCancellationException)
      const other = CompletableDeferred()
      other.cancel("gone")
      expect((yield* suspendRunCatching(() => other.await())).exceptionOrNull().message).toBe("gone")
    }))

  test("does not keep take from stopping a flow", () =>
    runTest(function* () {
      const numbers = flow(function* ({ emit }) {
        for (const n of [1, 2, 3]) yield* suspendRunCatching(() => emit(n))
        fail()
      })
      expect(yield* numbers.take(2).toList()).toEqual([1, 2])
    }))

  test("refuses a call in place of a block", () => {
    expect(() => suspendRunCatching(delay(1))).toThrow("block must be a function")
  })
})

describe("Result", () => {
  const success = Result.success(2)
  const failure = Result.failure(broken)
  const double = (n) => n * 2
  const messageOf = (error) => error.message

  test.each([
    ["isSuccess", (r) => [r.isSuccess, r.isFailure], [true, false], [false, true]],
    ["getOrNull", (r) => r.getOrNull(), 2, null],
    ["exceptionOrNull", (r) => r.exceptionOrNull(), null, broken],
    ["getOrDefault", (r) => r.getOrDefault(0), 2, 0],
    ["getOrElse", (r) => r.getOrElse(messageOf), 2, "broken"],
    ["fold", (r) => r.fold(double, messageOf), 4, "broken"],
    ["map", (r) => r.map(double), Result.success(4), failure],
    ["mapCatching", (r) => r.mapCatching(fail), failure, failure],
    ["recover", (r) => r.recover(messageOf), success, Result.success("broken")],
    ["recoverCatching", (r) => r.recoverCatching(() => JSON.parse("{")).isFailure, false, true],
    ["toString", String, "Success(2)", "Failure(Error: broken)"],
  ])("%s", (_name, use, ofSuccess, ofFailure) => {
    expect([use(success), use(failure)]).toEqual([ofSuccess, ofFailure])
  })

  test("getOrThrow, map and recover throw", () => {
    expect(() => failure.getOrThrow()).toThrow(broken)
    expect(() => success.map(fail)).toThrow(broken)
    expect(() => failure.recover(fail)).toThrow(broken)
  })

  test("onSuccess and onFailure chain", () => {
    const seen = []
    for (const result of [success, failure])
      result
        .onSuccess((value) => seen.push(["value", value]))
        .onFailure((error) => seen.push(["error", error]))
    expect(seen).toEqual([
      ["value", 2],
      ["error", broken],
    ])
  })

  test("null is a value and an exception like any other", () => {
    expect([Result.success(null).getOrDefault(1), Result.failure(null).getOrDefault(1)]).toEqual([null, 1])
  })

  test("equal results are repeats", () =>
    runTest(function* () {
      const results = flowOf(
        Result.success([1]),
        Result.success([1]),
        Result.failure([1]),
        Result.success([2]),
      )
      expect(yield* results.distinctUntilChanged().count()).toBe(3)
    }))

  test("a lambda that would suspend is refused, not dropped", () => {
    expect(() => success.onSuccess(() => delay(1))).toThrow("onSuccess: action must be a plain function")
    expect(() => failure.onFailure(Effect.logError)).toThrow("onFailure: action must be a plain function")
    expect(() => success.mapCatching(function* () {})).toThrow(
      "mapCatching: transform must be a plain function",
    )
    expect(() => failure.map(1)).toThrow("transform must be a function")
  })
})
