import { type Subscriber, type Subscription, subscribe } from "./Subscription.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { PENDING, Wait, type WaitDescription } from "./Wait.ts"
import { detached } from "../support/running.ts"
import { promiseWaits } from "../support/state.ts"

/**
 * The one way to wait for a promise. Cancellation ends this wait at once, and the promise is forgotten.
 * A subclass may stay instead, by overriding `cancel`, or find the promise an owner in `withdraw`.
 */
export class PromiseWait<T> extends Wait<T> implements Subscriber {
  /** Once the wait has begun it is a native promise, which can be waited for again without starting anything. */
  promise: PromiseLike<T> | undefined
  private subscription: Subscription | undefined = undefined

  constructor(promise: PromiseLike<T> | undefined) {
    super()
    this.promise = promise
  }

  get name(): string {
    return "awaitPromise"
  }

  describe(): WaitDescription {
    return { text: "for a promise", external: true }
  }

  promiseSettled(failed: boolean, outcome: unknown): void {
    this.stopListening()
    this.deliver(failed, outcome)
  }

  protected deliver(failed: boolean, outcome: unknown): void {
    if (failed) this.fail(outcome)
    else this.resume(outcome as T)
  }

  protected begin(frame: Coroutine): typeof PENDING {
    const promise = this.promise as PromiseLike<T>
    if (frame.isCancelled && !isUnderWay(promise)) throw frame.cancellation
    return this.listenTo(promise)
  }

  protected withdraw(_cause: unknown): void {
    this.subscription?.remove(this)
    this.stopListening()
  }

  protected listenTo(promise: PromiseLike<T>): typeof PENDING {
    const isNative = promise.then === Promise.prototype.then
    this.promise = isNative ? Promise.resolve(promise) : detached(start, promise)
    this.subscription = subscribe(this)
    promiseWaits.count++
    return PENDING
  }

  private stopListening(): void {
    if (this.subscription !== undefined) promiseWaits.count--
    this.subscription = undefined
  }
}

/** Whether `then` only listens. Any other may be what sends a query. Under Jest, Node's promises are another realm's. */
function isUnderWay(promise: PromiseLike<unknown>): boolean {
  const { then } = promise
  return then === Promise.prototype.then || !(then instanceof Function)
}

/** `Promise.resolve` would call `then` a microtask later, when the coroutine may have been cancelled. */
function start<T>(thenable: PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => void thenable.then(resolve, reject))
}
