import { type Awaiting, isActive, type Resolved, type Suspend } from "@korou/core"
import { awaitReturned, mustRun } from "@korou/core/kernel"
import { checkFunction } from "@korou/core/utilities"
import { stopsFlow } from "@korou/flow/internal"
import { Result } from "./Result.ts"

/**
 * Runs `block` and returns its value or its exception as a `Result`. Once the caller is cancelled,
 * nothing is caught. While it is active, a cancellation from inside, such as an expired
 * `withTimeout`, is a failure like any other.
 *
 * ```ts
 * const result = yield* suspendRunCatching(() => withTimeout(500, () => loadUser(id)))
 * result.onSuccess(render).onFailure(showError)
 * ```
 */
export function suspendRunCatching<V>(block: () => V): Awaiting<V, Result<Resolved<V>>>
export function suspendRunCatching(block: () => unknown): Suspend<Result<unknown>> {
  checkFunction("suspendRunCatching", "block", block)
  return mustRun("suspendRunCatching", attempt(block))
}

function* attempt(block: () => unknown): Suspend<Result<unknown>> {
  try {
    return Result.success(yield* awaitReturned(block()))
  } catch (exception) {
    // `first` and `take` stop a flow by throwing from `emit`, without cancelling its coroutine.
    if (!isActive() || stopsFlow(exception)) throw exception
    return Result.failure(exception)
  }
}
