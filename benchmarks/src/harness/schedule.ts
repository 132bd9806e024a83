import type { Case } from "./model.ts"

/** How one process repeats its work. Each phase lasts until both its count and its time are reached. */
export interface Schedule {
  readonly size: number
  readonly warmUpSize: number
  readonly warmUpMs: number
  readonly runs: number
  readonly measureMs: number
}

/** The default time to spend on warming up each peer, and again on measuring it, unless three runs take longer. */
export const DEFAULT_SECONDS = 0.25

/** The schedule for a case, with about `seconds` to measure in. */
export function scheduleOf(
  { runs, cold, longer = 1, size: fullSize }: Case,
  size: number,
  seconds: number,
): Schedule {
  if (cold) return { size, warmUpSize: 0, warmUpMs: 0, runs: 1, measureMs: 0 }
  if (runs !== undefined) return { size, warmUpSize: Math.ceil(size / 10), warmUpMs: 0, runs, measureMs: 0 }
  const millis = seconds * 1000 * (size >= fullSize ? longer : 1)
  return { size, warmUpSize: size, warmUpMs: millis, runs: 3, measureMs: millis }
}
