import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { CancellationException, delay, emptyFlow, flowOf, getSuppressed } from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, fail, record, slowly, thrownBy, timed, timeline } from "./support.ts"

const failing = timed("0:a 5:!")
const emitting =
  (value) =>
  (...parameters) =>
    parameters.at(-1).emit(value)
const twiceDoubling = Schedule.exponential(100).pipe(Schedule.upTo({ times: 2 }))

test.each([
  ["onStart emits first", timed("5:a").onStart(emitting("start")), "0:start 5:a 5:|"],
  ["onCompletion emits after success", timed("5:a").onCompletion(emitting("end")), "5:a 5:end 5:|"],
  ["onCompletion cannot emit after a failure", failing.onCompletion(emitting("end")), "0:a 5:!"],
  ["onEmpty emits for an empty flow", emptyFlow().onEmpty(emitting("none")), "0:none 0:|"],
  ["onEmpty leaves another alone", flowOf(undefined).onEmpty(emitting("none")), "0:undefined 0:|"],
  ["onEmpty leaves a failure alone", timed("5:!").onEmpty(emitting("none")), "5:!"],
  ["catch replaces a failure", failing.catch((error, { emit }) => emit(error.message)), "0:a 5:boom 5:|"],
  ["catch may throw", failing.catch(() => Effect.fail(new RangeError())), "0:a 5:RangeError"],
  ["retry has a limit", failing.retry(2), "0:a 5:a 10:a 15:!"],
  ["retry has none by default", failing.retry().take(3), "0:a 5:a 10:a 10:|"],
  ["retry asks its predicate", failing.retry((error) => error !== boom), "0:a 5:!"],
  [
    "retry's predicate may wait",
    failing.retry(
      { retries: 1 },
      slowly(10, () => true),
    ),
    "0:a 15:a 20:!",
  ],
  ["retryWhen counts attempts", failing.retryWhen((_, attempt) => attempt < 1), "0:a 5:a 10:!"],
  [
    "retryWithBackoff waits as the schedule says",
    failing.retryWithBackoff(twiceDoubling),
    "0:a 105:a 310:a 315:!",
  ],
  ["retryWithBackoff asks its predicate", failing.retryWithBackoff(twiceDoubling, () => false), "0:a 5:!"],
  ["retryWithBackoff leaves success alone", timed("5:a").retryWithBackoff(twiceDoubling), "5:a 5:|"],
])("%s", async (_, source, expected) => {
  expect(await timeline(source)).toBe(expected)
  expect(await timeline(source)).toBe(expected)
})

test("retryWhen may emit", async () => {
  const source = failing.retryWhen(function* (_, attempt, { emit }) {
    yield* emit(attempt)
    return attempt < 1
  })
  expect(await timeline(source)).toBe("0:a 5:0 5:a 10:1 10:!")
})

test("retryWithBackoff gives the failure to the schedule", async () => {
  const inputs = []
  const schedule = Schedule.recurs(1).pipe(Schedule.tap(({ input }) => Effect.sync(() => inputs.push(input))))
  await timeline(failing.retryWithBackoff(schedule))
  expect(inputs).toEqual([boom])
})

test("retryWithBackoff is cancelled in its wait", () =>
  runTest(function* (scope) {
    const { values, job } = record(scope, failing.retryWithBackoff(Schedule.spaced("1 hour")))
    yield* delay(10)
    yield* job.cancelAndJoin()
    expect([values, scope.currentTime]).toEqual([["a"], 10])
  }))

test("onCompletion is told how the flow ended", () =>
  runTest(function* (scope) {
    const causes = []
    const watched = (source) => source.onCompletion((cause) => void causes.push(cause))
    yield* watched(flowOf(1)).collect()
    yield* thrownBy(watched(failing).collect())
    yield* thrownBy(watched(flowOf(1)).collect(fail))
    yield* watched(flowOf(1, 2)).first()
    yield* record(scope, watched(timed("9:a"))).job.cancelAndJoin()
    const cancellation = expect.any(CancellationException)
    expect(causes).toEqual([null, boom, boom, cancellation, cancellation])
  }))

test("a failure in onCompletion carries the one before it", () =>
  runTest(function* () {
    const later = new Error("later")
    expect(yield* thrownBy(failing.onCompletion(() => Effect.fail(later)).collect())).toBe(later)
    expect(getSuppressed(later)).toEqual([boom])
  }))

describe.each([
  ["catch", (source, seen) => source.catch(seen)],
  ["retry", (source, seen) => source.retry(seen)],
  ["retryWhen", (source, seen) => source.retryWhen(seen)],
  ["retryWithBackoff", (source, seen) => source.retryWithBackoff(Schedule.forever, seen)],
])("%s", (_, guard) => {
  test("never sees the collector's failure, stop or cancellation", () =>
    runTest(function* (scope) {
      const seen = []
      for (const upstream of [endless(1).flow, endless(1).flow.buffer()]) {
        const source = guard(upstream, (cause) => void seen.push(cause))
        expect(yield* thrownBy(source.collect(fail))).toBe(boom)
        expect(yield* thrownBy(source.collect(slowly(1, fail)))).toBe(boom)
        yield* source.first()
        yield* record(scope, source).job.cancelAndJoin()
      }
      expect(seen).toEqual([])
    }))
})
