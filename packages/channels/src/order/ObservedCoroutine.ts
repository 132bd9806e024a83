import { type JobListener, type JobState, LaunchedCoroutine, ScopeCall, type Wait } from "@korou/core/kernel"
import { type CallingFunction, NEW_FUNCTION, QueueWait } from "./QueueWait.ts"

/**
 * A producer or an actor. It closes its channel while it completes, so an unconfined receiver or a close
 * handler can look at it just then. Kotlin shows it as completed, unless it ever had two observers at once:
 * children, completion listeners or waits of its own. Without this class such code would always read
 * `isCompleted` as false, and a parent that it ends would complete a step later. See test/order.test.ts.
 */
export abstract class ObservedCoroutine extends LaunchedCoroutine {
  private hadTwoObservers = false
  /** The function that last waited for a channel or a lock. It counts as an observer between its waits too. */
  private resident: CallingFunction | undefined = NEW_FUNCTION

  override addListener(listener: JobListener): void {
    this.noteObserver()
    super.addListener(listener)
  }

  override adopt(child: JobState): void {
    this.noteObserver()
    super.adopt(child)
  }

  override park(wait: Wait<unknown>): void {
    if (!this.hadTwoObservers && wait !== this.wait && !(wait instanceof ScopeCall)) {
      const caller = wait instanceof QueueWait ? wait.callingFunction : NEW_FUNCTION
      if (caller === NEW_FUNCTION || caller !== this.resident) this.noteObserver()
      this.resident = caller
    }
    super.park(wait)
  }

  override finish(failed: boolean, outcome: unknown): boolean {
    if (this.childJobs?.first !== undefined) this.hadTwoObservers = true
    return super.finish(failed, outcome)
  }

  protected override get isCompletedWhenSealed(): boolean {
    return !this.hadTwoObservers && !this.isCancelled
  }

  private noteObserver(): void {
    this.hadTwoObservers ||=
      !this.isActive ||
      this.lastListener !== undefined ||
      this.childJobs?.first !== undefined ||
      this.resident !== NEW_FUNCTION ||
      this.wait instanceof QueueWait ||
      this.wait?.isWaiting === true
  }
}
