// A reaction cannot be taken off a promise, and it keeps the async context that it was added in. So a
// promise gets one reaction, added outside any context, and the waits on it come and go behind that.
import { type EventLoop, eventLoop } from "../dispatch/eventLoop.ts"
import { rootScope } from "../support/asyncScope.ts"
import { Stamp } from "../support/Stamp.ts"

/** Told once how a promise settled, unless it was removed first. */
export interface Subscriber {
  /** A native promise by the time it subscribes. */
  readonly promise: PromiseLike<unknown> | undefined
  promiseSettled(failed: boolean, outcome: unknown): void
}

/** A promise's latest subscription. */
class Subscribed extends Stamp {
  #subscription: Subscription

  constructor(promise: object, subscription: Subscription) {
    super(promise)
    this.#subscription = subscription
  }

  /** The subscription for a wait to join, or else a new one that has no reaction yet. */
  static on(promise: object, loop: EventLoop): Subscription {
    if (#subscription in promise) {
      const latest = promise.#subscription
      return latest.loop === loop ? latest : (promise.#subscription = new Subscription())
    }
    const subscription = new Subscription()
    try {
      void new Subscribed(promise, subscription)
    } catch {
      // Each wait on a frozen promise then has a reaction of its own.
    }
    return subscription
  }
}

/** Has `subscriber` told when its promise settles, in the order in which a reaction of its own would run. */
export function subscribe(subscriber: Subscriber): Subscription {
  const loop = eventLoop()
  const subscription = Subscribed.on(subscriber.promise as object, loop)
  if (subscription.loop === loop) return subscription.join(subscriber)
  subscription.loop = loop
  subscription.first = subscriber
  rootScope.runInAsyncScope(react, undefined, subscription)
  return subscription
}

function react(subscription: Subscription): void {
  const promise = subscription.first?.promise as Promise<unknown>
  // Bound methods are cheaper than closures, to make and to call once.
  void promise.then(subscription.fulfil.bind(subscription), subscription.reject.bind(subscription))
}

/** Those that wait for one promise. It does not hold the promise, which is collected if nothing can settle it. */
export class Subscription {
  first: Subscriber | undefined = undefined
  /** Set while its reaction is pending. On workerd that ends with the request that added it, so no other can share it. */
  loop: EventLoop | undefined = undefined
  /** Later subscribers, oldest first, and whether each is known to have come before the promise settled. */
  private others: Map<Subscriber, boolean> | undefined = undefined
  private settlement: readonly [failed: boolean, outcome: unknown] | undefined = undefined

  join(subscriber: Subscriber): this {
    const others = (this.others ??= new Map()).set(subscriber, false)
    // If the promise has settled already, its reaction is queued ahead of this.
    void Promise.resolve().then(() => {
      if (!others.has(subscriber)) return
      if (this.settlement === undefined) others.set(subscriber, true)
      else this.tell(subscriber, ...this.settlement)
    })
    return this
  }

  remove(subscriber: Subscriber): void {
    if (this.first === subscriber) this.first = undefined
    else this.others?.delete(subscriber)
  }

  fulfil(value: unknown): void {
    this.fire(false, value)
  }

  reject(error: unknown): void {
    this.fire(true, error)
  }

  private fire(failed: boolean, outcome: unknown): void {
    const { first, others } = this
    this.loop = undefined
    if (others !== undefined) this.settlement = [failed, outcome]
    if (first !== undefined) this.tell(first, failed, outcome)
    if (others === undefined) return
    for (const [subscriber, cameBefore] of others) if (cameBefore) this.tell(subscriber, failed, outcome)
  }

  /** The promise still holds this subscription, and must not hold those that it has told. */
  private tell(subscriber: Subscriber, failed: boolean, outcome: unknown): void {
    this.remove(subscriber)
    subscriber.promiseSettled(failed, outcome)
  }
}
