import {
  type JobListener,
  type JobState,
  LaunchedCoroutine,
  ScopeCall,
  type Wait,
} from "@korou/core/internal"
import { type CallingFunction, NEW_FUNCTION, QueueWait } from "./QueueWait.ts"

/**
 * A coroutine whose state others can see while it completes, because it resumes them then. In Kotlin
 * it has completed by that time only if it never had two observers at once: children, listeners and
 * its own waits. Otherwise it is still completing, and a parent that has just ended waits for it.
 */
export abstract class ObservedCoroutine extends LaunchedCoroutine {
  private hadTwoObservers = false
  /** The function whose continuation stays on as an observer between its waits. */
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
