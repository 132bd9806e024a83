import { type DisposableHandle, IllegalStateException, type Suspend } from "@korou/core"
import {
  type Clause,
  type Coroutine,
  finished,
  PENDING,
  pendingOf,
  type Selection,
  type Step,
  Wait,
  type WaitDescription,
} from "@korou/core/kernel"
import { SelectingSender } from "../channel/channelClauses.ts"

/** Up to here, comparing every pair of clauses is cheaper than a set. */
const MOST_CLAUSES_TO_SCAN = 16

const noHandle = (): DisposableHandle | undefined => undefined

/**
 * One `select`: it waits for a winner, then stands in for whatever the winner's block returned.
 * As in Kotlin, the losers stay registered until the coroutine runs again.
 */
export class SelectCall<R> extends Wait<R> implements Selection {
  private readonly clauses: ReadonlyArray<Clause<R>>
  /** By the index of the clause. */
  private handles: Array<DisposableHandle | undefined> | undefined = undefined
  /** The clauses that became ready while others were registering. */
  private postponed: Array<Clause<R>> | undefined = undefined
  private winner: Clause<R> | undefined = undefined
  private outcome: unknown = undefined
  private registering: Clause<unknown> | undefined = undefined
  private hasRegistered = false
  private blockSteps: Suspend<R> | undefined = undefined

  constructor(clauses: ReadonlyArray<Clause<R>>) {
    super()
    this.clauses = clauses
  }

  get name(): string {
    return "select"
  }

  admits(clause: Clause<unknown>): boolean {
    if (this.winner !== undefined || !this.isWaiting) return false
    if (!this.hasRegistered) (this.postponed ??= []).push(clause as Clause<R>)
    return this.hasRegistered
  }

  choose<Outcome>(clause: Clause<unknown, Outcome>, outcome: Outcome): void {
    if (clause !== this.registering && !this.admits(clause)) return
    this.winner = clause as Clause<R>
    this.outcome = outcome
    if (this.hasRegistered) this.resume(undefined as R)
  }

  describe(): WaitDescription {
    const parts = this.clauses.map((clause) => clause.describe())
    return {
      text: `in select, ${parts.map((part) => part.text).join(" or ") || "which has no clauses"}`,
      blockers: parts.flatMap((part) => part.blockers ?? []),
      channels: parts.flatMap((part) => part.channels ?? []),
    }
  }

  override next(input?: unknown): Step<R> {
    if (this.blockSteps !== undefined) return this.blockSteps.next(input)
    const step = super.next(input)
    return step.done === true ? this.runWinner() : step
  }

  override throw(error: unknown): Step<R> {
    return this.blockSteps === undefined ? super.throw(error) : this.blockSteps.throw(error)
  }

  override discard(): void {
    this.withdraw()
    this.winner?.discard(this.outcome, this.frame)
  }

  protected begin(frame: Coroutine): R | typeof PENDING {
    try {
      this.registerAll()
      if (this.winner !== undefined) return undefined as R
      this.registerPostponed()
    } catch (failure) {
      this.fail(failure)
      // As in Kotlin, an element that was offered is given up only when its channel is cancelled.
      this.handles = this.handles?.filter((handle) => !(handle instanceof SelectingSender))
      this.withdraw()
      return PENDING
    }
    if (this.winner !== undefined) this.resume(undefined as R)
    else if (frame.isCancelled) this.cancel(frame.cancellation)
    this.hasRegistered = true
    return PENDING
  }

  protected withdraw(): void {
    const { handles } = this
    if (handles === undefined) return
    this.handles = undefined
    for (const handle of handles) handle?.dispose()
  }

  private registerAll(): void {
    const { clauses } = this
    const seen = clauses.length > MOST_CLAUSES_TO_SCAN ? new Set<object>() : undefined
    for (let index = 0; index < clauses.length && this.winner === undefined; index++) {
      const clause = clauses[index] as Clause<R>
      this.checkSubject(clause.subject, index, seen)
      if (clause.prepare()) this.admits(clause)
      else this.register(clause, index)
    }
  }

  private registerPostponed(): void {
    while (this.winner === undefined) {
      const clause = this.postponed?.shift()
      if (clause === undefined) return
      this.register(clause, this.clauses.indexOf(clause))
    }
  }

  private register(clause: Clause<R>, index: number): void {
    this.registering = clause
    const handle = clause.register(this)
    this.registering = undefined
    if (handle === undefined && this.handles === undefined) return
    this.handles ??= this.clauses.map(noHandle)
    this.handles[index] = handle
  }

  private checkSubject(subject: object | undefined, index: number, seen: Set<object> | undefined): void {
    if (subject === undefined) return
    let isRepeated = false
    if (seen !== undefined) isRepeated = seen.size === seen.add(subject).size
    else while (index-- > 0) isRepeated ||= this.clauses[index]?.subject === subject
    if (isRepeated)
      throw new IllegalStateException(`Cannot use select clauses on the same object: ${subject}`)
  }

  private runWinner(): Step<R> {
    this.withdraw()
    const returned = (this.winner as Clause<R>).runBlock(this.outcome)
    const pending = pendingOf(returned)
    if (pending === undefined) return finished(returned as R)
    this.blockSteps = pending[Symbol.iterator]()
    return this.blockSteps.next()
  }
}
