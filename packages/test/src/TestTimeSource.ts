import type { Input as DurationInput } from "effect/Duration"
import type { Awaiting, Resolved, Suspend } from "@korou/core"

/** Measures virtual time, in milliseconds. Its methods survive destructuring. */
export interface TestTimeSource {
  /** Marks the present instant. */
  markNow(): TimeMark
  /** Runs `block`, awaiting what it returns, and gives the virtual time that it took. */
  measureTime(block: () => unknown): Suspend<number>
  /** Like `measureTime`, with the block's result too. */
  measureTimedValue<V>(
    block: () => V,
  ): Awaiting<V, { readonly value: Resolved<V>; readonly duration: number }>
}

/** An instant of virtual time. Marks of one source compare with `<` and `===`. */
export interface TimeMark {
  /** The milliseconds since this instant. Negative while it lies ahead. */
  elapsedNow(): number
  /** Whether the clock has reached this instant. */
  hasPassedNow(): boolean
  /** Whether this instant still lies ahead. */
  hasNotPassedNow(): boolean
  /** The instant `time` later. */
  plus(time: DurationInput): TimeMark
  /** The milliseconds from `earlier` to this instant. */
  minus(earlier: TimeMark): number
  /** The instant `time` earlier. */
  minus(time: DurationInput): TimeMark
  /** -1, 0 or 1, as this instant is before `other`, the same or after it. */
  compareTo(other: TimeMark): number
  /** The scheduler's `currentTime` at this instant. */
  valueOf(): number
}
