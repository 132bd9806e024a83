import { delay } from "korou"
import { runTest } from "korou/test"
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
