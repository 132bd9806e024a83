import { badArgument } from "../support/checks.ts"
import { isThenable } from "../suspension/lambda.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import { mustRun } from "../suspension/unrun.ts"
import type { Suspend } from "../suspension/Suspend.ts"

/**
 * Waits for a promise and throws if it rejects. On cancellation it throws at once and stops
 * listening, so how the promise ends is then ignored. Pass a function to stop the work too: its
 * signal aborts on cancellation, and it is not called in a coroutine that is already cancelled.
 *
 * ```ts
 * const response = yield* awaitPromise((signal) => fetch(url, { signal }))
 * ```
 */
export function awaitPromise<T>(
  source: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
): Suspend<T> {
  if (typeof source !== "function" && !isThenable(source)) {
    throw badArgument(
      "awaitPromise",
      "source",
      "a promise, or a function from an AbortSignal to a promise",
      source,
    )
  }
  return mustRun("awaitPromise", new PromiseWait(source))
}

export { awaitToEnd } from "./awaitToEnd.ts"
