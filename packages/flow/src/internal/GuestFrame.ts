import type { CancellationException, CoroutineContext, DisposableHandle } from "@korou/core"
import {
  type Coroutine,
  type Environment,
  type JobNode,
  type JobState,
  ManualJob,
} from "@korou/core/internal"
import type { AnyFlow } from "./FlowBase.ts"
import { SideFrame } from "./SideFrame.ts"

/**
 * A side frame with no place in the job tree. Its upstream runs under `job`: that is what cancels it,
 * what its context holds, and the parent of what it launches, which its end does not wait for.
 */
export class GuestFrame extends SideFrame {
  private readonly borrowed: JobNode

  constructor(home: Coroutine, environment: Environment, upstream: AnyFlow, job = home.job as JobNode) {
    super(home, environment, upstream)
    this.borrowed = job
    this.attach(undefined, true)
  }

  override get job(): JobNode {
    return this.borrowed
  }

  override get context(): CoroutineContext {
    return this.environment.contextWith(this.borrowed)
  }

  override get isActive(): boolean {
    return this.borrowed.isActive
  }

  override get isCancelled(): boolean {
    return this.borrowed.isCancelled
  }

  override get visibleCause(): unknown {
    return this.borrowed.visibleCause
  }

  override get cancellation(): CancellationException {
    return this.borrowed.cancellation
  }

  override adopt(child: JobState): void {
    this.borrowed.adopt(child)
  }

  override cancelWith(cause: unknown): boolean {
    return this.borrowed.cancelWith(cause)
  }

  override whenCompleted(action: () => void): DisposableHandle {
    return this.borrowed.whenCompleted(action)
  }

  override cancelWaitBefore(childId: number): void {
    super.cancelWaitBefore(childId)
  }

  override endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    this.steps = undefined
    if (failed) this.thrown = outcome
    this.hasEnded = true
    return this.resting?.release()
  }
}

/** A job with no parent, made for one guest, which can then be stopped while its collector goes on. */
export class GuestJob extends ManualJob {
  readonly guest: GuestFrame

  constructor(home: Coroutine, upstream: AnyFlow) {
    super(undefined)
    this.guest = new GuestFrame(home, home.environment, upstream, this)
  }

  protected override cancelWaitBefore(childId: number): void {
    this.guest.cancelWaitBefore(childId)
  }
}
