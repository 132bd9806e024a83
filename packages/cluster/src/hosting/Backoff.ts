const SHORTEST_MILLIS = 100
const LONGEST_MILLIS = 5000
/** A run that lasted this long was a recovery, and its failure starts a new series. */
const HEALTHY_MILLIS = 30_000

/** The pauses before the restarts of something that keeps failing. */
export class Backoff {
  private millis = 0

  /** The pause after a run that failed at the age of `lifetime`. */
  next(lifetime: number): number {
    if (lifetime >= HEALTHY_MILLIS) this.millis = 0
    return (this.millis = Math.min(LONGEST_MILLIS, Math.max(SHORTEST_MILLIS, this.millis * 2)))
  }
}
