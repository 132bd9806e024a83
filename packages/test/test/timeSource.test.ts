import { delay } from "korou"
import { runTest, TestScope } from "korou/test"
import { expect, test } from "vitest"

test("testTimeSource measures and marks virtual time", () =>
  runTest(function* ({ testTimeSource: { markNow, measureTime } }) {
    yield* delay(7)
    const deadline = markNow().plus("1 second")
    expect(yield* measureTime(() => delay(999))).toBe(999)
    expect([deadline.elapsedNow(), deadline.hasPassedNow()]).toEqual([-1, false])
    yield* delay(1)
    expect([deadline.elapsedNow(), deadline.hasPassedNow()]).toEqual([0, true])
    expect(() => measureTime(5)).toThrow(/measureTime: block must be a function/)
  }))

test("marks subtract and compare", () =>
  runTest(function* ({ testTimeSource: { markNow, measureTimedValue } }) {
    const start = markNow()
    expect(
      yield* measureTimedValue(function* () {
        yield* delay(250)
        return "tea"
      }),
    ).toEqual({ value: "tea", duration: 250 })
    const end = markNow()
    expect([end.minus(start), start.minus(end), end - start, start < end]).toEqual([250, -250, 250, true])
    expect([start.compareTo(end), end.compareTo(end), end.compareTo(start)]).toEqual([-1, 0, 1])
    expect(end.minus("250 millis")).toBe(start)
    expect([end.hasNotPassedNow(), end.plus(1).hasNotPassedNow()]).toEqual([false, true])
    expect(() => end.minus(TestScope().testTimeSource.markNow())).toThrow("a mark of the same time source")
  }))

test("an infinite advance runs everything, and leaves the clock where every later delay is due at once", () => {
  const scope = TestScope()
  const log = []
  const after = (millis) =>
    scope.backgroundScope.launch(function* () {
      yield* delay(millis)
      log.push(millis)
    })
  after(2400)
  after(Infinity)
  scope.advanceTimeBy(Infinity)
  expect([log, scope.currentTime]).toEqual([[2400], 2 ** 63])
  after(1e9)
  after(5)
  scope.runCurrent()
  expect([log, scope.currentTime, scope.testTimeSource.markNow().elapsedNow()]).toEqual([
    [2400, 1e9, 5],
    2 ** 63,
    0,
  ])
})
