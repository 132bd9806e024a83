import type { CoroutineContext } from "./context/CoroutineContext.ts"
import { checkBlock } from "./suspension/block.ts"
import { CancellableContinuationWait, ContinuationWait } from "./coroutine/ContinuationWait.ts"
import { mustRun } from "./suspension/unrun.ts"
import type { Block, Suspend } from "./suspension/Suspend.ts"

/** Resumes a suspended coroutine, once. Its methods can be passed as callbacks. */
export interface Continuation<in T> {
  readonly context: CoroutineContext
  /** Makes the suspended call return `value`. */
  resume(value: T): void
  /** Makes the suspended call throw `exception`. */
  resumeWithException(exception: unknown): void
  /** Resumes with the value or the failure of a `Result`. */
  resumeWith(result: { getOrThrow(): T }): void
}

/** A continuation that ends when its coroutine is cancelled. One resume after that is ignored. */
export interface CancellableContinuation<T> extends Continuation<T> {
  /** Neither resumed nor cancelled yet. */
  readonly isActive: boolean
  /** Resumed or cancelled. */
  readonly isCompleted: boolean
  readonly isCancelled: boolean
  /** Resumes with `value`. If cancellation keeps it from the caller, `onCancellation` can release it. */
  resume(value: T, onCancellation?: (cause: unknown, value: T, context: CoroutineContext) => void): void
  /** Sets the one handler that stops the underlying work on cancellation. After `cancel()` its `cause` is null. */
  invokeOnCancellation(handler: (cause: unknown) => void): void
  /** Makes the suspended call throw `cause`, without cancelling the job. False if already completed. */
  cancel(cause?: unknown): boolean
}

/**
 * Turns a callback API into a suspending call that throws as soon as the coroutine is cancelled.
 *
 * ```ts
 * const line = yield* suspendCancellableCoroutine<string>((continuation) => {
 *   reader.once("line", continuation.resume)
 *   continuation.invokeOnCancellation(() => reader.off("line", continuation.resume))
 * })
 * ```
 */
export function suspendCancellableCoroutine<T = void>(block: Block<CancellableContinuation<T>>): Suspend<T> {
  checkBlock("suspendCancellableCoroutine", block)
  return mustRun("suspendCancellableCoroutine", new CancellableContinuationWait(block))
}

/** Like `suspendCancellableCoroutine`, but it ignores cancellation and waits until it is resumed. */
export function suspendCoroutine<T = void>(block: Block<Continuation<T>>): Suspend<T> {
  checkBlock("suspendCoroutine", block)
  return mustRun("suspendCoroutine", new ContinuationWait(block))
}
