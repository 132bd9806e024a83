import type { Input as DurationInput } from "effect/Duration"
import type { Resolved, Suspend } from "@korou/core"
import { awaitReturned, mustRun } from "@korou/core/kernel"
import { badArgument, checkFunction, toMillis } from "@korou/core/utilities"
import type { TestTimeSource, TimeMark } from "../TestTimeSource.ts"

/** Where virtual time stops: Kotlin's `Long.MAX_VALUE`. */
export const END_OF_TIME: number = 2 ** 63

interface Clock {
  readonly currentTime: number
}

/** The time source that reads `clock`. */
export function virtualTimeSource(clock: Clock): TestTimeSource {
  const timeline = new Timeline(clock)
  return {
    markNow: () => timeline.markAt(clock.currentTime),
    measureTime(block) {
      checkFunction("measureTime", "block", block)
      return mustRun("measureTime", durationOf(measure(clock, block)))
    },
    measureTimedValue(block) {
      checkFunction("measureTimedValue", "block", block)
      return mustRun("measureTimedValue", measure(clock, block))
    },
  }
}

/** One mark for each instant, so that `===` is Kotlin's `==`. */
class Timeline {
  readonly clock: Clock
  private readonly marks = new Map<number, Mark>()

  constructor(clock: Clock) {
    this.clock = clock
  }

  markAt(instant: number): Mark {
    let mark = this.marks.get(instant)
    if (mark === undefined) this.marks.set(instant, (mark = new Mark(this, instant)))
    return mark
  }
}

class Mark implements TimeMark {
  readonly #timeline: Timeline
  private readonly instant: number

  constructor(timeline: Timeline, instant: number) {
    this.#timeline = timeline
    this.instant = instant
  }

  readonly elapsedNow = (): number => between(this.instant, this.#timeline.clock.currentTime)
  readonly hasPassedNow = (): boolean => this.elapsedNow() >= 0
  readonly hasNotPassedNow = (): boolean => this.elapsedNow() < 0
  readonly plus = (time: DurationInput): TimeMark => this.movedBy(toMillis("plus", "time", time))
  readonly compareTo = (other: TimeMark): number => Math.sign(this.since("compareTo", other))

  readonly minus = ((other: TimeMark | DurationInput) =>
    other instanceof Mark
      ? this.since("minus", other)
      : this.movedBy(-toMillis("minus", "time", other as DurationInput))) as TimeMark["minus"]

  valueOf(): number {
    return this.instant
  }

  toString(): string {
    return `TimeMark(${this.instant}ms)`
  }

  private movedBy(millis: number): TimeMark {
    return this.#timeline.markAt(this.instant + millis)
  }

  private since(caller: string, other: TimeMark): number {
    if (other instanceof Mark && other.#timeline === this.#timeline)
      return between(other.instant, this.instant)
    throw badArgument(caller, "other", "a mark of the same time source", other)
  }
}

function between(start: number, end: number): number {
  if (start === end) return 0
  return Math.max(start, end) >= END_OF_TIME ? Math.sign(end - start) * Infinity : end - start
}

function* measure<V>(clock: Clock, block: () => V): Suspend<{ value: Resolved<V>; duration: number }> {
  const start = clock.currentTime
  const value = (yield* awaitReturned<unknown>(block())) as Resolved<V>
  return { value, duration: between(start, clock.currentTime) }
}

function* durationOf(measuring: Suspend<{ duration: number }>): Suspend<number> {
  return (yield* measuring).duration
}
