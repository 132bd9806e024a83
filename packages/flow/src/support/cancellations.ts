import { CancellationException } from "@korou/core"
import { stacklessFactory } from "@korou/core/kernel"
import { nameException } from "@korou/core/utilities"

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

/** Whether `error` is how `first`, `take` and their like stop a flow: from `emit`, with its coroutine still active. */
export function stopsFlow(error: unknown): boolean {
  return error instanceof AbortFlowException
}

const earlyStops = new WeakSet<CancellationException>()

/** Marks `cancellation` as saying that an upstream's elements are no longer needed, and that nothing went wrong. */
export function asEarlyStop(cancellation: CancellationException): CancellationException {
  earlyStops.add(cancellation)
  return cancellation
}

/** Whether an upstream that gets `cause` has done its work. An Effect Stream then closes with success. */
export function isEarlyStop(cause: unknown): boolean {
  return stopsFlow(cause) || earlyStops.has(cause as CancellationException)
}

/** The exception with which an operator cancels a coroutine of its own. */
export function newChildCancellation(): CancellationException {
  return childCancelled("Child of the scoped flow was cancelled")
}

/** Whether an operator made `cause` to cancel a coroutine of its own. */
export function isChildCancellation(cause: unknown): boolean {
  return cause instanceof ChildCancelledException
}
