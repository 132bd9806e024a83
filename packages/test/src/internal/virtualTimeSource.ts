import type { Suspend } from "@korou/core"
import { awaitReturned, checkFunction, mustRun, toMillis } from "@korou/core/internal"
import type { TestTimeSource, TimeMark } from "../TestTimeSource.ts"

interface Clock {
  readonly currentTime: number
}

/** The time source that reads `clock`. */
export function virtualTimeSource(clock: Clock): TestTimeSource {
  return {
    markNow: () => markAt(clock, clock.currentTime),
    measureTime(block) {
      checkFunction("measureTime", "block", block)
      return mustRun("measureTime", measure(clock, block))
    },
  }
}

function markAt(clock: Clock, instant: number): TimeMark {
  return {
    elapsedNow: () => clock.currentTime - instant,
    hasPassedNow: () => clock.currentTime >= instant,
    plus: (time) => markAt(clock, instant + toMillis("plus", "time", time)),
  }
}

function* measure(clock: Clock, block: () => unknown): Suspend<number> {
  const start = clock.currentTime
  yield* awaitReturned(block())
  return clock.currentTime - start
}
