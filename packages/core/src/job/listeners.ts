import type { Linked } from "../support/LinkedList.ts"
import type { JobState } from "./JobState.ts"

/** Told once when a job completes. */
export interface JobListener extends Linked<JobListener> {
  jobCompleted(job: JobState): void
  /**
   * Only a listener to many jobs has this. It stays out of their rings: a job that has no other
   * listener just points to it, and one that has asks here for a node to take its place.
   */
  nodeFor?(job: JobState): JobListener
}

/** Told once when a job is cancelled, in its turn among the job's children. */
export interface CancelHook {
  /** The newest job at the time the hook was added. */
  readonly since: number
  jobCancelled(): void
}

/** A cancel hook that is also told when its job completes, as a bystander is. A job has one at most. */
export interface Companion extends CancelHook {
  jobCompleted(): void
}
