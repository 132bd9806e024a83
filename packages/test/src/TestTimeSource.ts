import type { Input as DurationInput } from "effect/Duration"
import type { Suspend } from "@korou/core"

/** Measures virtual time, in milliseconds. Its methods survive destructuring. */
export interface TestTimeSource {
  /** Marks the present instant. */
  markNow(): TimeMark
  /** Runs `block`, awaiting what it returns, and gives the virtual time that it took. */
  measureTime(block: () => unknown): Suspend<number>
}

/** An instant of virtual time. */
export interface TimeMark {
  /** The milliseconds since this instant. Negative while it lies ahead. */
  elapsedNow(): number
  /** Whether the clock has reached this instant. */
  hasPassedNow(): boolean
  /** The instant `time` later. */
  plus(time: DurationInput): TimeMark
}
