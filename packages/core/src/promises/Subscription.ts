// A reaction cannot be taken off a promise, and it keeps the async context that it was added in.
// So a promise gets one reaction, added outside any context, and waits come and go behind that.
import { captureAsyncScope } from "../support/host.ts"

/** Told once how a promise settled, unless it was removed first. */
export interface Subscriber {
  promiseSettled(failed: boolean, outcome: unknown): void
}

const rootScope = captureAsyncScope()
const nextMicrotask = Promise.resolve()
const listed = new WeakMap<Promise<unknown>, Subscription>()

const unlisted: {
  /** Listing costs more than the rest of a wait, so it is put off until another promise is awaited. */
  newest: Subscription | undefined
  /** One that has fired and that nobody refers to. It saves the next wait two closures. */
  spare: Subscription | undefined
} = { newest: undefined, spare: undefined }

/** Has `subscriber` told when `promise` settles, in the microtask in which a reaction of its own would run. */
export function subscribe(promise: Promise<unknown>, subscriber: Subscriber): Subscription {
  unlisted.newest?.list()
  const shared = listed.get(promise)
  if (shared !== undefined) return shared.join(subscriber)
  const subscription = unlisted.spare ?? new Subscription()
  unlisted.spare = undefined
  return (unlisted.newest = subscription.open(promise, subscriber))
}

/** The one reaction to a promise, with those that wait for it. */
export class Subscription {
  private promise: Promise<unknown> | undefined = undefined
  private first: Subscriber | undefined = undefined
  /** Later subscribers, oldest first, and whether each is known to have come before the promise settled. */
  private others: Map<Subscriber, boolean> | undefined = undefined
  private settlement: readonly [failed: boolean, outcome: unknown] | undefined = undefined
  private readonly onValue = (value: unknown): void => this.fire(false, value)
  private readonly onError = (error: unknown): void => this.fire(true, error)

  open(promise: Promise<unknown>, subscriber: Subscriber): this {
    this.promise = promise
    this.first = subscriber
    rootScope.runInAsyncScope(Subscription.react, undefined, this)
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
    if (this === unlisted.newest) this.list()
    if (this.first === subscriber) this.first = undefined
    else this.others?.delete(subscriber)
  }

  list(): void {
    listed.set(this.promise as Promise<unknown>, this)
    unlisted.newest = undefined
  }

  private static react(subscription: Subscription): void {
    void subscription.promise?.then(subscription.onValue, subscription.onError)
  }

  private fire(failed: boolean, outcome: unknown): void {
    const { first, others, promise } = this
    this.first = this.promise = undefined
    if (this === unlisted.newest) unlisted.newest = undefined
    else listed.delete(promise as Promise<unknown>)
    if (others === undefined) unlisted.spare = this
    else this.settlement = [failed, outcome]
    first?.promiseSettled(failed, outcome)
    if (others === undefined) return
    for (const [subscriber, cameBefore] of others) if (cameBefore) subscriber.promiseSettled(failed, outcome)
  }
}
