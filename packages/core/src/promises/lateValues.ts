// A value that a promise gives after its caller was cancelled goes to `onCancellation`, or to `release`.
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { LateWait, leaveBehind } from "../coroutine/leftBehind.ts"
import { CompletionHandlerException } from "../support/exceptions.ts"
import { detached } from "../support/running.ts"
import { refuseDroppedWork } from "../suspension/callbacks.ts"
import { isThenable } from "../suspension/lambda.ts"
import type { Suspend } from "../suspension/Suspend.ts"

/** The option of that name. */
export type OnCancellation = (value: never) => unknown

/** A wait that may throw a cancellation in place of a value that must not be lost. */
export interface Acquiring {
  /** After the wait has thrown: the promise of the value, if one may still come and no `onCancellation` takes it. */
  readonly undelivered: PromiseLike<unknown> | undefined
}

/** Gives `value` to the `onCancellation` of a call to `name`, on this stack. */
export function giveNow(
  frame: Coroutine,
  name: string,
  onCancellation: OnCancellation,
  value: unknown,
): void {
  leaveBehind(frame, name, () => give(frame, name, onCancellation, value))
}

/** Gives the value of `promise` to the `onCancellation` of a call to `name`, unless it rejects. */
export function giveLater(
  frame: Coroutine,
  name: string,
  onCancellation: OnCancellation,
  promise: PromiseLike<unknown>,
): void {
  const late = new LateWait(promise)
  leaveBehind(frame, name, function* () {
    let value: unknown
    try {
      value = yield* late
    } catch {
      return
    }
    yield* give(frame, name, onCancellation, value)
  })
}

function* give(
  frame: Coroutine,
  name: string,
  onCancellation: OnCancellation,
  value: unknown,
): Suspend<void> {
  try {
    const returned = detached(onCancellation, value as never)
    refuseDroppedWork(name, "onCancellation", returned)
    if (isThenable(returned)) yield* new LateWait(returned)
  } catch (failure) {
    throw new CompletionHandlerException(`A cancellation handler of ${frame} threw`, failure)
  }
}
