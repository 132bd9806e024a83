// A reaction cannot be taken off a promise, and it keeps the async context that it was added in. So a
// promise gets one reaction, added outside any context, and the waits on it come and go behind that.
import { type EventLoop, eventLoop } from "../dispatch/eventLoop.ts"
import { rootScope } from "../support/asyncScope.ts"
import { Stamp } from "../support/Stamp.ts"

/** Told once how a promise settled, unless it was removed first. */
export interface Subscriber {
  promiseSettled(failed: boolean, outcome: unknown): void
}

/** A promise's subscription, until that has fired. */
class Subscribed extends Stamp {
  #subscription: Subscription | undefined

  static get(promise: object): Subscription | undefined {
    return #subscription in promise ? promise.#subscription : undefined
  }

  static set(promise: object, subscription: Subscription | undefined): void {
    try {
      ;(#subscription in promise ? promise : new Subscribed(promise)).#subscription = subscription
    } catch {
      // Each wait on a frozen promise then has a reaction of its own.
    }
  }
}

/** Has `subscriber` told when `promise` settles, in the order in which a reaction of its own would run. */
export function subscribe(promise: Promise<unknown>, subscriber: Subscriber): Subscription {
  const shared = Subscribed.get(promise)
  if (shared?.loop === eventLoop()) return shared.join(subscriber)
  const subscription = rootScope.runInAsyncScope(react, undefined, promise)
  subscription.first = subscriber
  return subscription
}

function react(promise: Promise<unknown>): Subscription {
  const subscription = new Subscription()
  Subscribed.set(promise, subscription)
  void promise.then(
    (value) => subscription.fire(promise, false, value),
    (error: unknown) => subscription.fire(promise, true, error),
  )
  return subscription
}

/** Those that wait for one promise. It does not hold the promise, which is collected if nothing can settle it. */
export class Subscription {
  first: Subscriber | undefined = undefined
  /** On workerd a reaction ends with the request that added it, so no other can share it. */
  readonly loop: EventLoop = eventLoop()
  /** Later subscribers, oldest first, and whether each is known to have come before the promise settled. */
  private others: Map<Subscriber, boolean> | undefined = undefined
  private settlement: readonly [failed: boolean, outcome: unknown] | undefined = undefined

  join(subscriber: Subscriber): this {
    const others = (this.others ??= new Map()).set(subscriber, false)
    // If the promise has settled already, its reaction is queued ahead of this.
    void Promise.resolve().then(() => {
      if (!others.has(subscriber)) return
      if (this.settlement === undefined) others.set(subscriber, true)
      else subscriber.promiseSettled(...this.settlement)
    })
    return this
  }

  remove(subscriber: Subscriber): void {
    if (this.first === subscriber) this.first = undefined
    else this.others?.delete(subscriber)
  }

  fire(promise: Promise<unknown>, failed: boolean, outcome: unknown): void {
    const { first, others } = this
    Subscribed.set(promise, undefined)
    if (others !== undefined) this.settlement = [failed, outcome]
    first?.promiseSettled(failed, outcome)
    if (others === undefined) return
    for (const [subscriber, cameBefore] of others) if (cameBefore) subscriber.promiseSettled(failed, outcome)
  }
}
