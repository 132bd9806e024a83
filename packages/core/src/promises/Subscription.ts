// A reaction cannot be taken off a promise, and it keeps the async context that it was added in. So
// reactions are added outside any context, and many waits on one promise come and go behind one.
import { captureAsyncScope } from "../support/host.ts"

/** Told once how a promise settled, unless it was removed first. */
export interface Subscriber {
  promiseSettled(failed: boolean, outcome: unknown): void
}

/**
 * Listing a promise for sharing costs more than the rest of a wait. So one is listed when a wait on it
 * is cancelled, and on one wait in this many, which finds those that a crowd waits for. It is a prime,
 * so that a loop does not fall into step with it.
 */
const SAMPLING_PERIOD = 61
const MOST_SPARES = 64

const rootScope = captureAsyncScope()
const nextMicrotask = Promise.resolve()
/** Null until the next wait: only the newest reaction can be shared without overtaking another. */
const listed = new WeakMap<Promise<unknown>, Subscription | null>()
/** Those that have fired and that nobody refers to. Each saves a wait its closures. */
const spares: Subscription[] = []
const sampling = { waitsLeft: SAMPLING_PERIOD }

/** Has `subscriber` told when `promise` settles, in the order in which a reaction of its own would run. */
export function subscribe(promise: Promise<unknown>, subscriber: Subscriber): Subscription {
  const shared = listed.get(promise)
  if (shared !== undefined && shared !== null) return shared.join(subscriber)
  const subscription = spares.pop() ?? new Subscription()
  if (shared === null || --sampling.waitsLeft === 0) {
    sampling.waitsLeft ||= SAMPLING_PERIOD
    subscription.list(promise)
  }
  return subscription.open(promise, subscriber)
}

/** One reaction to a promise, with those that wait for it. */
export class Subscription {
  private first: Subscriber | undefined = undefined
  private listedFor: Promise<unknown> | undefined = undefined
  /** Later subscribers, oldest first, and whether each is known to have come before the promise settled. */
  private others: Map<Subscriber, boolean> | undefined = undefined
  private settlement: readonly [failed: boolean, outcome: unknown] | undefined = undefined
  private readonly onValue = (value: unknown): void => this.fire(false, value)
  private readonly onError = (error: unknown): void => this.fire(true, error)
  private readonly react = (promise: Promise<unknown>): void => void promise.then(this.onValue, this.onError)

  open(promise: Promise<unknown>, subscriber: Subscriber): this {
    this.first = subscriber
    rootScope.runInAsyncScope(this.react, undefined, promise)
    return this
  }

  list(promise: Promise<unknown>): void {
    this.listedFor = promise
    listed.set(promise, this)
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

  remove(promise: Promise<unknown>, subscriber: Subscriber): void {
    if (!listed.has(promise)) listed.set(promise, null)
    if (this.first === subscriber) this.first = undefined
    else this.others?.delete(subscriber)
  }

  private fire(failed: boolean, outcome: unknown): void {
    const { first, others, listedFor } = this
    this.first = this.listedFor = undefined
    if (listedFor !== undefined) listed.delete(listedFor)
    if (others !== undefined) this.settlement = [failed, outcome]
    else if (spares.length < MOST_SPARES) spares.push(this)
    first?.promiseSettled(failed, outcome)
    if (others === undefined) return
    for (const [subscriber, cameBefore] of others) if (cameBefore) subscriber.promiseSettled(failed, outcome)
  }
}
