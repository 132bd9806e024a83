import { CompletionHandlerException, type Suspend } from "@korou/core"
import {
  awaitToEnd,
  type Coroutine,
  currentFrame,
  jobIds,
  lambdasLeftBy,
  PENDING,
  type WaitDescription,
} from "@korou/core/kernel"
import { isObject, type Linked, LinkedList } from "@korou/core/utilities"
import { QueueWait } from "../order/QueueWait.ts"

let lastId = 0

/**
 * The fair queue under every lock: a count of free permits, and waiters that are served strictly in
 * order. A `Claim` says what a caller asks for, such as an owner or a side of a read-write lock.
 */
export abstract class Permits<Claim> {
  readonly id: number = ++lastId
  readonly waiters: LinkedList<PermitWait<Claim>> = new LinkedList()
  protected free: number
  /** The coroutines inside `withLock` or `withPermit`, for reports. */
  private readonly holders = new LinkedList<Holder>()

  constructor(free: number) {
    this.free = free
  }

  /** Checks that `claim` is held, and gives it back. */
  abstract giveBack(claim: Claim): void

  /** Completes "waits ...". */
  protected abstract describeClaim(claim: Claim): string

  /** Gives back what was granted to a waiter that was cancelled before it could run. */
  giveBackUnused(claim: Claim): void {
    this.giveBack(claim)
  }

  /** Takes `claim` if that needs no waiting. `frame` is the caller, if it is a coroutine. */
  tryTake(claim: Claim, frame: Coroutine | undefined): boolean {
    if (this.waiters.first !== undefined || this.free < this.costOf(claim)) return false
    this.grant(claim, frame)
    return true
  }

  /** Serves the waiters at the head of the queue. Each may run as soon as it is resumed. */
  admit(): void {
    const { waiters } = this
    for (let next = waiters.first; next !== undefined; next = waiters.first) {
      if (this.free < this.costOf(next.claim)) return
      waiters.remove(next)
      this.grant(next.claim, next.frame)
      next.resume()
    }
  }

  /** Runs `action` while holding `claim`, and until the promise of an `async` one has settled. */
  *holding<T>(caller: string, claim: Claim, action: () => unknown): Suspend<T> {
    const frame = currentFrame(caller)
    if (!this.tryTake(claim, frame)) yield* new PermitWait(caller, this, claim)
    const since = jobIds.last
    let holder: Holder | undefined
    try {
      const returned = action()
      if (!isObject(returned)) return returned as T
      this.holders.append((holder = { before: undefined, after: undefined, frame }))
      return (yield* awaitToEnd(returned)) as T
    } finally {
      const lambdas = lambdasLeftBy(frame, since)
      if (lambdas !== undefined) yield* lambdas
      if (holder !== undefined) this.holders.remove(holder)
      this.giveBack(claim)
    }
  }

  describe(claim: Claim): WaitDescription {
    // A lock outlives the `withTimeout` that took it, so reports name the launched coroutine.
    const blockers = [...new Set(this.holdingFrames().map((frame) => frame.host))]
    const names = blockers.slice(0, MOST_NAMES).map((job) => job.label)
    if (blockers.length > MOST_NAMES) names.push(`${blockers.length - MOST_NAMES} more`)
    const heldBy = names.length === 0 ? "" : `, held by ${names.join(", ")}`
    return { text: this.describeClaim(claim) + heldBy, blockers }
  }

  protected holdingFrames(): Coroutine[] {
    return this.holders.toArray().map((holder) => holder.frame)
  }

  protected costOf(_claim: Claim): number {
    return 1
  }

  protected grant(claim: Claim, _frame: Coroutine | undefined): void {
    this.free -= this.costOf(claim)
  }

  protected restore(claim: Claim): void {
    this.free += this.costOf(claim)
    this.admit()
  }
}

const MOST_NAMES = 3

interface Holder extends Linked<Holder> {
  readonly frame: Coroutine
}

/** `lock` or `acquire`. */
export class PermitWait<Claim> extends QueueWait<void> implements Linked<PermitWait<Claim>> {
  before: PermitWait<Claim> | undefined = undefined
  after: PermitWait<Claim> | undefined = undefined
  readonly claim: Claim
  private readonly caller: string
  private readonly permits: Permits<Claim>

  constructor(caller: string, permits: Permits<Claim>, claim: Claim) {
    super()
    this.claim = claim
    this.caller = caller
    this.permits = permits
  }

  get name(): string {
    return this.caller
  }

  describe(): WaitDescription {
    return this.permits.describe(this.claim)
  }

  override discard(): void {
    try {
      this.permits.giveBackUnused(this.claim)
    } catch (thrown) {
      // Someone else has released it in the meantime.
      const message = `${this.caller} was cancelled and could not give back what it had been granted`
      this.frame.reportFailure(new CompletionHandlerException(message, thrown))
    }
  }

  protected begin(frame: Coroutine): void | typeof PENDING {
    if (this.permits.tryTake(this.claim, frame)) return
    this.permits.waiters.append(this)
    return PENDING
  }

  protected withdraw(): void {
    this.permits.waiters.remove(this)
    // A writer that leaves the head of the queue may have been all that held readers back.
    this.permits.admit()
  }
}
