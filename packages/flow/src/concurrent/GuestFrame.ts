import {
  type CancellationException,
  type CoroutineContext,
  type DisposableHandle,
  NonCancellable,
  type Suspend,
  withContext,
} from "@korou/core"
import { type Coroutine, type Environment, type JobNode, type JobState, ManualJob } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { SideFrame } from "./SideFrame.ts"

/**
 * A guest is a side frame with no place of its own in the job tree: it borrows a job. Its upstream runs under `job`: that is what cancels it,
 * what its context holds, and the parent of the scopes that it opens.
 */
export class GuestFrame<T> extends SideFrame<T> {
  private readonly borrowed: JobNode

  constructor(home: Coroutine, environment: Environment, upstream: FlowBase<T>, job = home.job as JobNode) {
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
export class GuestJob<T> extends ManualJob {
  readonly guest: GuestFrame<T>

  constructor(home: Coroutine, upstream: FlowBase<T>) {
    super(undefined)
    this.guest = new GuestFrame(home, home.environment, upstream, this)
  }

  override get enclosing(): JobNode {
    return this.guest.home.job as JobNode
  }

  /** Once it is cancelled: waits for the finalizers of the fibers that its guest forked, as no parent does. */
  *awaitForks(): Suspend<void> {
    if (this.jobFiber !== undefined && !this.isCompleted)
      yield* withContext(NonCancellable, () => this.join())
  }

  protected override get fiberEnvironment(): Environment {
    return this.guest.environment
  }

  protected override cancelWaitBefore(childId: number): void {
    this.guest.cancelWaitBefore(childId)
  }
}
