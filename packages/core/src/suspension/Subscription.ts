// A reaction cannot be taken off a promise, and it keeps the async context that it was added in. So
// reactions are added outside any context, and many waits on one promise come and go behind one.
import { holdsNoStores } from "../support/asyncScopeSharing.ts"
import { type AsyncScope, captureAsyncScope } from "../support/host.ts"

/** Told once how a promise settled, unless it was removed first. */
export interface Subscriber {
  readonly frame: { readonly asyncScope: AsyncScope }
  promiseSettled(failed: boolean, outcome: unknown): void
}

/**
 * Listing a promise for sharing costs more than the rest of a wait. So one is listed when a wait on it
 * is cancelled, and on one wait in this many, which finds those that a crowd waits for. It is a prime,
 * so that a loop does not fall into step with it.
 */
const SAMPLING_PERIOD = 61
const MOST_SPARES = 64

const rootScope = /* @__PURE__ */ captureAsyncScope()
const nextMicrotask = /* @__PURE__ */ Promise.resolve()
/** Null until the next wait: only the newest reaction can be shared without overtaking another. */
const listed = new WeakMap<Promise<unknown>, Subscription | null>()
/** Those that have fired and that nobody refers to. Each saves a wait its closures. */
const spares: Subscription[] = []
const sampling = { waitsLeft: SAMPLING_PERIOD }

/** Has `subscriber` told when `promise` settles, in the order in which a reaction of its own would run. */
export function subscribe(promise: Promise<unknown>, subscriber: Subscriber): Subscription {
  const shared = listed.get(promise)
  if (shared !== undefined && shared !== null) return shared.join(subscriber)
  const isSampled = --sampling.waitsLeft === 0
  if (isSampled) sampling.waitsLeft = SAMPLING_PERIOD
  return (spares.pop() ?? new Subscription()).open(promise, subscriber, isSampled || shared === null)
}

/** One reaction to a promise, with those that wait for it. */
export class Subscription {
  private first: Subscriber | undefined = undefined
  private promise: Promise<unknown> | undefined = undefined
  private isListed = false
  /** Later subscribers, oldest first, and whether each is known to have come before the promise settled. */
  private others: Map<Subscriber, boolean> | undefined = undefined
  private settlement: readonly [failed: boolean, outcome: unknown] | undefined = undefined
  private readonly onValue = (value: unknown): void => this.fire(false, value)
  private readonly onError = (error: unknown): void => this.fire(true, error)

  open(promise: Promise<unknown>, subscriber: Subscriber, isListed: boolean): this {
    this.promise = promise
    this.first = subscriber
    this.isListed = isListed
    if (isListed) listed.set(promise, this)
    if (holdsNoStores(subscriber.frame.asyncScope)) Subscription.react(this)
    else rootScope.runInAsyncScope(Subscription.react, undefined, this)
    return this
  }

  join(subscriber: Subscriber): this {
    const others = (this.others ??= new Map()).set(subscriber, false)
    // If the promise has settled already, its reaction is queued ahead of this.
    void nextMicrotask.then(() => {
      if (!others.has(subscriber)) return
      if (this.settlement === undefined) others.set(subscriber, true)
      else subscriber.promiseSettled(...this.settlement)
    })
    return this
  }

  remove(subscriber: Subscriber): void {
    const { promise } = this
    if (promise !== undefined && !listed.has(promise)) listed.set(promise, null)
    if (this.first === subscriber) this.first = undefined
    else this.others?.delete(subscriber)
  }

  private static react(subscription: Subscription): void {
    void subscription.promise?.then(subscription.onValue, subscription.onError)
  }

  private fire(failed: boolean, outcome: unknown): void {
    const { first, others } = this
    if (this.isListed) listed.delete(this.promise as Promise<unknown>)
    this.first = this.promise = undefined
    if (others !== undefined) this.settlement = [failed, outcome]
    else if (spares.length < MOST_SPARES) spares.push(this)
    first?.promiseSettled(failed, outcome)
    if (others === undefined) return
    for (const [subscriber, cameBefore] of others) if (cameBefore) subscriber.promiseSettled(failed, outcome)
  }
}
