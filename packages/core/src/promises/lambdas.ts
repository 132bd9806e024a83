// A lambda may give a value, a suspending call, an Effect or a promise. Nothing can stop the last.
import { LateWait, leaveBehind } from "../coroutine/leftBehind.ts"
import { Call } from "../suspension/Call.ts"
import { delegateTo, isCall, isObject, isRunnableEffect, isThenable } from "../suspension/lambda.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { Awaitable, Suspend } from "../suspension/Suspend.ts"
import type { WaitDescription } from "../suspension/Wait.ts"
import { isAbortByCancellation, throwUnlessAborted } from "./rejections.ts"

/**
 * The call that awaits what a lambda returned, or undefined if that is already the value. Callers
 * branch on it, so that a plain lambda costs one `typeof` and no allocation.
 */
export function pendingOf<T>(returned: Awaitable<T>): Suspend<T> | undefined {
  return isObject(returned) ? (pendingOfObject(returned) as Suspend<T> | undefined) : undefined
}

function pendingOfObject(returned: object): object | undefined {
  if (returned instanceof Call || isCall(returned)) return returned
  if (isThenable(returned)) return new LambdaWait(returned)
  return isRunnableEffect(returned) ? delegateTo(returned as Suspend<unknown>) : undefined
}

/** Awaits what a lambda returned, whatever it is. A cancelled coroutine leaves a promise behind. */
export function* awaitReturned<T>(returned: Awaitable<T>): Suspend<T> {
  const pending = pendingOf(returned)
  return pending === undefined ? (returned as T) : yield* pending
}

/**
 * Awaits what a lambda returned, as `awaitReturned` does, but never leaves a promise running: a
 * cancelled coroutine waits until it has settled, and then throws its rejection or the cancellation.
 */
export function awaitToEnd<T>(returned: Awaitable<T>): Suspend<T> {
  if (isCall(returned)) return returned as Suspend<T>
  return isThenable(returned) ? new SettlementWait(returned as PromiseLike<T>) : awaitReturned(returned)
}

/** A lambda that returns one promise again and again leaves it behind once. */
const owned = /* @__PURE__ */ new WeakSet<object>()

class LambdaWait<T> extends PromiseWait<T> {
  protected override withdraw(cause: unknown): void {
    super.withdraw(cause)
    const promise = this.promise as PromiseLike<T>
    if (owned.has(promise)) return
    owned.add(promise)
    leaveBehind(this.frame, "an async lambda", () => outcomeDropped(new LateWait(promise)), true)
  }
}

function* outcomeDropped(lambda: Suspend<unknown>): Suspend<void> {
  try {
    yield* lambda
  } catch (error) {
    throwUnlessAborted(error)
  }
}

class SettlementWait<T> extends PromiseWait<T> {
  override describe(): WaitDescription {
    return { text: "for an async lambda, which cannot be cancelled", external: true }
  }

  override cancel(): void {}

  protected override deliver(failed: boolean, outcome: unknown): void {
    const { frame } = this
    if (frame.isCancelled && (!failed || isAbortByCancellation(outcome))) this.fail(frame.cancellation)
    else super.deliver(failed, outcome)
  }
}
