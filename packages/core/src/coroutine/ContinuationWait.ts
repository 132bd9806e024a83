import type { CancellableContinuation, Continuation } from "../Continuation.ts"
import type { CoroutineContext } from "../context/CoroutineContext.ts"
import {
  CancellationException,
  CompletionHandlerException,
  IllegalStateException,
} from "../support/exceptions.ts"
import type { JobNode } from "../job/JobNode.ts"
import type { JobListener } from "../job/listeners.ts"
import { checkPlainCallback, refuseDroppedWork, refuseSuspension } from "../suspension/callbacks.ts"
import { unpackResult } from "../job/ManualJob.ts"
import {
  PENDING,
  RESUME_ATOMICALLY,
  RESUME_PROMPTLY,
  RESUME_THROWING,
  type Resumption,
  Wait,
  type WaitDescription,
} from "../suspension/Wait.ts"

type OnCancellation<T> = (cause: unknown, value: T, context: CoroutineContext) => void

abstract class CallbackWait<T, C> extends Wait<T> {
  private readonly block: (continuation: C) => unknown
  protected resumed = false

  constructor(block: (continuation: C) => unknown) {
    super()
    this.block = block
  }

  describe(): WaitDescription {
    return { text: `in ${this.name}`, external: true }
  }

  /** Records the one resume that is allowed, and settles the wait unless it has ended another way. */
  protected resumeOnce(resumption: Resumption, outcome: unknown): void {
    if (this.resumed)
      throw new IllegalStateException("Already resumed: a continuation can be resumed only once.")
    this.resumed = true
    if (this.isWaiting) this.settle(resumption, outcome)
  }

  protected continuation(onValue: Resumption): Continuation<T> {
    return {
      context: this.frame.context,
      resume: (value) => this.resumeOnce(onValue, value),
      resumeWithException: (exception) => this.resumeOnce(RESUME_THROWING, exception),
      resumeWith: (result) =>
        unpackResult("resumeWith", result, (failed, outcome) =>
          this.resumeOnce(failed ? RESUME_THROWING : onValue, outcome),
        ),
    }
  }

  protected callBlock(continuation: C): void {
    const block = this.block
    try {
      refuseSuspension(this.name, "block", block(continuation))
    } catch (error) {
      this.onBlockFailure(error)
    }
  }

  /** Settles the wait, so that a callback which the block had already set up cannot resume the coroutine later. */
  protected onBlockFailure(error: unknown): void {
    this.settleQuietly(RESUME_THROWING, error)
  }
}

/** `suspendCoroutine`. */
export class ContinuationWait<T> extends CallbackWait<T, Continuation<T>> {
  get name(): string {
    return "suspendCoroutine"
  }

  override cancel(): void {}

  protected begin(): typeof PENDING {
    this.callBlock(this.continuation(RESUME_ATOMICALLY))
    return PENDING
  }

  protected withdraw(): void {}
}

/** `suspendCancellableCoroutine`. */
export class CancellableContinuationWait<T> extends CallbackWait<T, CancellableContinuation<T>> {
  private cancelled: { readonly cause: unknown } | undefined = undefined
  private handler: ((cause: unknown) => void) | undefined = undefined
  private releaseValue: OnCancellation<T> | undefined = undefined
  /** The block threw. The call is over, but its continuation can still be resumed or cancelled. */
  private isAbandoned = false
  /** The handler was set when `cancel()` was called with no cause. */
  private lacksCause = false

  get name(): string {
    return "suspendCancellableCoroutine"
  }

  override discard(value: T, cause: unknown): void {
    this.withdraw(cause)
    this.release(this.releaseValue, value, cause)
  }

  protected begin(): typeof PENDING {
    const { frame } = this
    const job = frame.job as JobNode
    const { lastListener } = job
    this.becomeCancellable()
    this.callBlock(this.cancellableContinuation())
    if (!this.isAbandoned) return PENDING
    // What the block had set up is still cleaned up, when the job is cancelled or completes.
    const end = (): void => void this.cancelByHand(job.cancellation)
    job.addCancelHook({ since: frame.waitingSince, jobCancelled: end })
    addListenerAfter(job, lastListener, { before: undefined, after: undefined, jobCompleted: end })
    return PENDING
  }

  protected override onBlockFailure(error: unknown): void {
    this.isAbandoned = this.isWaiting
    super.onBlockFailure(error)
  }

  protected withdraw(cause: unknown): void {
    this.cancelled = { cause }
    const { handler } = this
    if (handler === undefined) return
    // As in Kotlin, a handler that is already set gets what `cancel` was given, and a later one what is thrown.
    const given = this.lacksCause ? null : cause
    this.guarded(() => refuseDroppedWork("invokeOnCancellation", "handler", handler(given)))
  }

  private get isOpen(): boolean {
    return this.isAbandoned ? !this.resumed && this.cancelled === undefined : this.isWaiting
  }

  private cancellableContinuation(): CancellableContinuation<T> {
    const isOpen = (): boolean => this.isOpen
    const isCancelled = (): boolean => this.cancelled !== undefined
    return {
      ...this.continuation(RESUME_PROMPTLY),
      get isActive() {
        return isOpen()
      },
      get isCompleted() {
        return !isOpen()
      },
      get isCancelled() {
        return isCancelled()
      },
      resume: (value, onCancellation) => this.resumeWithValue(value, onCancellation),
      invokeOnCancellation: (handler) => this.setHandler(handler),
      cancel: (cause) => this.cancelByHand(cause),
    }
  }

  private resumeWithValue(value: T, onCancellation: OnCancellation<T> | undefined): void {
    // When `resume` is used as a listener, its second argument is whatever the emitter passes.
    const release = typeof onCancellation === "function" ? onCancellation : undefined
    const cancelled = this.cancelled
    if (this.isWaiting) this.releaseValue = release
    this.resumeOnce(RESUME_PROMPTLY, value)
    if (cancelled !== undefined) this.release(release, value, cancelled.cause)
  }

  private setHandler(handler: (cause: unknown) => void): void {
    checkPlainCallback("invokeOnCancellation", "handler", handler)
    if (this.handler !== undefined) {
      throw new IllegalStateException(
        "invokeOnCancellation can be called only once. Do all the cleanup in one handler.",
      )
    }
    this.handler = handler
    if (this.cancelled !== undefined) this.withdraw(this.cancelled.cause)
  }

  private cancelByHand(given: unknown): boolean {
    if (!this.isOpen) return false
    this.lacksCause = (given === undefined || given === null) && this.handler !== undefined
    const cause = given ?? new CancellationException("The continuation was cancelled")
    if (this.isAbandoned) this.withdraw(cause)
    else this.cancel(cause)
    return true
  }

  private release(onCancellation: OnCancellation<T> | undefined, value: T, cause: unknown): void {
    if (onCancellation === undefined) return
    this.guarded(() =>
      refuseDroppedWork("resume", "onCancellation", onCancellation(cause, value, this.frame.context)),
    )
  }

  private guarded(handler: () => void): void {
    try {
      this.frame.runDetached(handler)
    } catch (thrown) {
      this.frame.reportFailure(
        new CompletionHandlerException(`A cancellation handler of ${this.frame} threw`, thrown),
      )
    }
  }
}

/** Adds `listener` to `job` in the place that it would have had when `previous` was the last. */
function addListenerAfter(job: JobNode, previous: JobListener | undefined, listener: JobListener): void {
  const later: JobListener[] = []
  for (let last = job.lastListener; last !== undefined && last !== previous; last = job.lastListener) {
    job.removeListener(last)
    later.unshift(last)
  }
  for (const each of [listener, ...later]) job.addListener(each)
}
