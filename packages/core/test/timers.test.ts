import * as fc from "fast-check"
import { delay, launch } from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"

const sleeper = fc.record({
  startsAt: fc.nat(6),
  sleeps: fc.integer({ min: 1, max: 12 }),
  cancelled: fc.boolean(),
})

test("timers fire by deadline, then by arrival, whichever others are cancelled", () =>
  fc.assert(
    fc.asyncProperty(fc.array(sleeper, { maxLength: 60 }), async (unsorted) => {
      const sleepers = unsorted.toSorted((a, b) => a.startsAt - b.startsAt)
      const woken = []
      await runTest(function* (scope) {
        const doomed = []
        for (const [id, { startsAt, sleeps, cancelled }] of sleepers.entries()) {
          scope.advanceTimeBy(startsAt - scope.currentTime)
          const job = launch("UNDISPATCHED", function* () {
            yield* delay(cancelled ? sleeps + 6 : sleeps)
            woken.push([id, scope.currentTime])
          })
          if (cancelled) doomed.push(job)
        }
        for (const job of doomed) job.cancel()
      })
      const expected = sleepers.flatMap((each, id) =>
        each.cancelled ? [] : [[id, each.startsAt + each.sleeps]],
      )
      expect(woken).toEqual(expected.toSorted((a, b) => a[1] - b[1]))
    }),
    { seed: 2026, numRuns: 300 },
  ))

test("durations are rounded up to whole milliseconds", () =>
  runTest(function* (scope) {
    for (const time of [0.1, "1 nanos", "2 seconds", { minutes: 1 }, [1, 0]]) yield* delay(time)
    expect(scope.currentTime).toBe(1 + 1 + 2000 + 60_000 + 1000)
  }))
