import { type Subscriber, type Subscription, subscribe } from "./Subscription.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { PENDING, Wait, type WaitDescription } from "./Wait.ts"
import { promiseWaits } from "../support/state.ts"

/** Waits for a promise, and stops listening when it is cancelled. */
export class PromiseWait<T> extends Wait<T> implements Subscriber {
  private readonly promise: PromiseLike<T> | undefined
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
    promiseWaits.count--
    if (failed) this.fail(outcome)
    else this.resume(outcome as T)
  }

  protected begin(_frame: Coroutine): typeof PENDING {
    return this.listenTo(this.promise as PromiseLike<T>)
  }

  protected withdraw(_cause: unknown): void {
    promiseWaits.count--
    this.subscription?.remove(this)
  }

  protected listenTo(promise: PromiseLike<T>): typeof PENDING {
    this.subscription = subscribe(Promise.resolve(promise), this)
    promiseWaits.count++
    return PENDING
  }
}
