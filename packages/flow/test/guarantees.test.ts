import { awaitCancellation, delay, SharingStarted } from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { everyOperator, operators } from "./operators.ts"
import { boom, endless, fail, record, thrownBy } from "./support.ts"

describe.each(everyOperator)("through %s", (_, operator) => {
  test("take, first, failure and cancellation stop an endless upstream and run its finally", () =>
    runTest(function* (scope) {
      const source = endless(2)
      const piped = operator(source.flow)
      expect([yield* piped.take(3).count(), source.stops]).toEqual([3, 1])
      yield* piped.first()
      expect(source.stops).toBe(2)
      expect([yield* thrownBy(piped.collect(fail)), source.stops]).toEqual([boom, 3])
      const { job } = record(scope, piped, 3)
      yield* delay(20)
      yield* job.cancelAndJoin()
      expect([source.starts, source.stops]).toEqual([4, 4])
    }))
})

test.each(Object.entries(operators))(
  "a stuck collector stops the upstream through %s",
  (_, [operator, lead]) =>
    runTest(function* (scope) {
      const source = endless(2)
      record(scope, operator(source.flow), Infinity)
      yield* delay(10_000)
      expect(source.produced).toBe(1 + lead)
    }),
)

test("a stuck subscriber stops the upstream of shareIn", () =>
  runTest(function* (scope) {
    const source = endless(2)
    record(scope, source.flow.shareIn(scope.backgroundScope, SharingStarted.Lazily), Infinity)
    yield* delay(10_000)
    expect(source.produced).toBe(66)
  }))

test("one slow transform stops the upstream of mapConcurrent", () =>
  runTest(function* (scope) {
    const source = endless(2)
    record(
      scope,
      source.flow.mapConcurrent(4, (n) => n === 0 && awaitCancellation()),
    )
    yield* delay(10_000)
    expect(source.produced).toBe(5)
  }))
