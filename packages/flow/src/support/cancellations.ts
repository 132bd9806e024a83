import { CancellationException } from "@korou/core"
import { nameException, stacklessFactory } from "@korou/core/internal"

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

/** The exception with which an operator cancels a coroutine of its own. */
export function newChildCancellation(): CancellationException {
  return childCancelled("Child of the scoped flow was cancelled")
}

/** Whether an operator made `cause` to cancel a coroutine of its own. */
export function isChildCancellation(cause: unknown): boolean {
  return cause instanceof ChildCancelledException
}
