import { badArgument, checkOptions } from "../support/checks.ts"
import { checkPlainCallback } from "../suspension/callbacks.ts"
import { isThenable } from "../suspension/lambda.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { AwaitPromiseWait } from "./AwaitPromiseWait.ts"

/** The named arguments of `awaitPromise`. */
export interface AwaitPromiseOptions<T> {
  /**
   * Takes the value if the coroutine is cancelled before it gets it: exactly one of the two does. It
   * may be `async` but cannot suspend. Its failure goes to the coroutine's exception handler.
   */
  readonly onCancellation?: ((value: T) => unknown) | undefined
}

/**
 * Waits for a promise and throws if it rejects. On cancellation it throws at once and stops
 * listening, so how the promise ends is then ignored. Pass a function to stop the work too: its signal
 * aborts on cancellation, even after the promise has settled. A coroutine that is already cancelled
 * calls neither that function nor the `then` of a lazy query.
 *
 * ```ts
 * const response = yield* awaitPromise((signal) => fetch(url, { signal }))
 * const text = yield* awaitPromise(response.text())
 * ```
 *
 * For a value that must not be lost, `onCancellation` takes one that comes too late. A number in
 * place of the options is ignored, so that `promises.map(awaitPromise)` works.
 *
 * ```ts
 * const client = yield* awaitPromise(pool.connect(), { onCancellation: (late) => late.release() })
 * ```
 */
export function awaitPromise<T>(
  source: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
  options?: AwaitPromiseOptions<T> | number,
): Suspend<T> {
  if (typeof source !== "function" && !isThenable(source)) {
    throw badArgument(
      "awaitPromise",
      "source",
      "a promise, or a function from an AbortSignal to a promise",
      source,
    )
  }
  const hook = options === undefined || typeof options === "number" ? undefined : readOptions(options)
  return mustRun("awaitPromise", new AwaitPromiseWait(source, hook))
}

function readOptions<T>(options: AwaitPromiseOptions<T>): AwaitPromiseOptions<T>["onCancellation"] {
  checkOptions("awaitPromise", options, ["onCancellation"])
  const { onCancellation } = options
  if (onCancellation !== undefined) checkPlainCallback("awaitPromise", "onCancellation", onCancellation)
  return onCancellation
}
