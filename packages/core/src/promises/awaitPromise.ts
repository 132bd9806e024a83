import { badArgument, checkOptions } from "../support/checks.ts"
import { CompletionHandlerException } from "../support/exceptions.ts"
import { checkPlainCallback, refuseDroppedWork } from "../suspension/callbacks.ts"
import { isThenable } from "../suspension/lambda.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { AwaitPromiseWait, type Heir } from "./AwaitPromiseWait.ts"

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
 * listening, so how the promise ends is then ignored. Pass a function to stop the work too: it is
 * not called in a coroutine that is already cancelled, and its signal aborts on cancellation, even
 * after the promise has settled.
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
  const heir = options === undefined || typeof options === "number" ? undefined : heirOf(options)
  return mustRun("awaitPromise", new AwaitPromiseWait(source, heir))
}

function heirOf<T>(options: AwaitPromiseOptions<T>): Heir | undefined {
  checkOptions("awaitPromise", options, ["onCancellation"])
  const { onCancellation } = options
  if (onCancellation === undefined) return undefined
  checkPlainCallback("awaitPromise", "onCancellation", onCancellation)
  return (failed, value, frame) => {
    if (failed) return
    const report = (failure: unknown): void =>
      frame.reportFailure(new CompletionHandlerException(`A cancellation handler of ${frame} threw`, failure))
    try {
      const returned = onCancellation(value as T)
      refuseDroppedWork("awaitPromise", "onCancellation", returned)
      if (isThenable(returned)) returned.then(undefined, report)
    } catch (failure) {
      report(failure)
    }
  }
}
