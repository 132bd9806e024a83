import { addSuppressed, CancellationException, NonCancellable, type Suspend, withContext } from "@korou/core"
import {
  currentFrame,
  type Instruction,
  nameException,
  stacklessFactory,
  type Yielding,
} from "@korou/core/internal"
import type { FlowBase } from "./FlowBase.ts"
import type { Pending } from "./Sink.ts"

class AbortFlowException extends CancellationException {}
nameException(AbortFlowException, "AbortFlowException")
const abortFlow = stacklessFactory(AbortFlowException.prototype)

class ChildCancelledException extends CancellationException {}
nameException(ChildCancelledException, "ChildCancelledException")
const childCancelled = stacklessFactory(ChildCancelledException.prototype)

/** The exception that stops an upstream. Each collection has its own, and catches only that one. */
export function newAbort(): CancellationException {
  return abortFlow("Flow was aborted, no more elements needed")
}

/** The exception with which an operator cancels a coroutine of its own. */
export function newChildCancellation(): CancellationException {
  return childCancelled("Child of the scoped flow was cancelled")
}

/**
 * Collects `upstream` with the function that `link` makes, which may call `stop` to end early.
 * Returns whether it did.
 */
export function* collectUntilStopped<T>(
  upstream: FlowBase<T>,
  link: (stop: () => never) => (value: T) => Pending,
): Suspend<boolean> {
  const abort = newAbort()
  const push = link(() => {
    throw abort
  })
  try {
    yield* upstream.collectInto({ push })
    return false
  } catch (error) {
    if (error !== abort) throw error
    return true
  }
}

/** Like `collectUntilStopped`, but a cancellation that the stop has hidden is thrown after all. */
export function* collectWhile<T>(
  upstream: FlowBase<T>,
  link: (stop: () => never) => (value: T) => Pending,
): Suspend<void> {
  if (yield* collectUntilStopped(upstream, link)) currentFrame("collect").ensureActive()
}

/** Returns `winner` with `loser` recorded on it. A failure that it cannot carry goes to the exception handler. */
export function suppressing(winner: unknown, loser: unknown): unknown {
  if (!addSuppressed(winner, loser) && !(loser instanceof CancellationException))
    currentFrame("collect").reportFailure(loser)
  return winner
}

/** Whether an operator made `cause` to cancel a coroutine of its own. */
export function isChildCancellation(cause: unknown): boolean {
  return cause instanceof ChildCancelledException
}

/** Runs the cleanup that `cause` calls for, even in a cancelled coroutine. If it fails, that failure carries `cause`. */
export function* cleanUp(cause: unknown, cleanup: Yielding<unknown, Instruction<never>>): Suspend<void> {
  try {
    yield* withContext(NonCancellable, () => cleanup)
  } catch (failure) {
    throw cause instanceof CancellationException ? failure : suppressing(failure, cause)
  }
}
