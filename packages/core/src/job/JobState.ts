import { isEffect } from "effect/Effect"
import { ContextBase, type CoroutineContext } from "../context/CoroutineContext.ts"
import {
  CancellationException,
  CompletionHandlerException,
  IllegalStateException,
  TimeoutCancellationException,
} from "../support/exceptions.ts"
import { type AsyncScope, inOwnScope } from "../support/asyncScope.ts"
import { addSuppressed, ensureSuppressed } from "../support/suppressed.ts"
import { cancellationBy, isSameCancellation, jobCancellation } from "../support/cancellation.ts"
import { isError } from "../support/realms.ts"
import { causeBehind, passCause } from "./causes.ts"
import { cascade } from "./cascade.ts"
import { type Linked, LinkedList } from "../support/LinkedList.ts"
import { addToRing, removeFromRing } from "../support/ring.ts"
import type { CancelHook, Companion, JobListener } from "./listeners.ts"
import type { Role } from "./Role.ts"
import { reportUncaught } from "../support/uncaught.ts"
import { debug, jobIds, running } from "../support/state.ts"

// The flags only ever go up. The states that Kotlin names are sets of them:
//
//            start()          its own work ends             its children have ended
//   New ─────────────▶ Active ─────────────────▶ Completing ────────────────────▶ (sealed) ──▶ Completed
//    │                   │                           │
//    └───────────────────┴─────────────┬─────────────┘
//             cancel(), or a failure   ▼       its own work and its children have ended
//                                 Cancelling ───────────────────────────────────▶ (sealed) ──▶ Cancelled
//
// A sealed job can no longer be cancelled. It stays so only while the fibers that it forked are ending.
const STARTED = 1
/** It has a cause: it was cancelled, or it or a child failed. */
const CANCELLING = 2
/** Its own work is over; it waits for its children. */
const COMPLETING = 4
/** Its outcome is final and is being announced. */
const SEALED = 8
const COMPLETED = 16
/** The cause is being passed to its children, so a new one has to be cancelled as it joins. */
const ANNOUNCED = 32
/** Its own work ended by throwing. */
const THREW = 64

/** What only a job that is cancelled or observed needs, kept apart so that the others stay small. */
class Extras {
  /** Every cause, oldest first, once there is more than one. */
  causes: Set<unknown> | undefined = undefined
  signal: AbortSignal | undefined = undefined
  abort: ((reason: unknown) => void) | undefined = undefined
  cancelHooks: CancelHook[] | undefined = undefined
  bystanders: Array<() => void> | undefined = undefined
  companion: Companion | undefined = undefined

  /** The cancel hooks, oldest first. Most companions are alone and never cancelled, and so need no array. */
  hooks(): CancelHook[] | undefined {
    return (this.cancelHooks ??= this.companion && [this.companion])
  }
}

class Children extends LinkedList<JobState> {
  /** The newest job at the time the parent's last listener was added. */
  listenedSince = 0
}

/**
 * The life cycle of a job and its place in the tree: cancellation goes down, failure goes up, and
 * a parent completes after its children. The order of every step is observable and is Kotlin's.
 */
export abstract class JobState extends ContextBase implements Linked<JobState> {
  /** Where its code and the listeners of its signal run. */
  declare readonly asyncScope?: AsyncScope
  readonly role: Role
  id: number = ++jobIds.last
  before: JobState | undefined = undefined
  after: JobState | undefined = undefined
  parentJob: JobState | undefined = undefined
  childJobs: Children | undefined = undefined
  /** The cause once `isCancelled`, else the result. */
  outcome: unknown = undefined
  private flags = 0
  private firstListener: JobListener | undefined = undefined
  private extras: Extras | undefined = undefined

  constructor(role: Role) {
    super()
    this.role = role
  }

  get kind(): string {
    return this.role.kind
  }

  override get isActive(): boolean {
    return (this.flags & (STARTED | CANCELLING | COMPLETED)) === STARTED
  }

  get isCancelled(): boolean {
    return (this.flags & CANCELLING) !== 0
  }

  get isCompleted(): boolean {
    return (this.flags & COMPLETED) !== 0
  }

  /** Whether its outcome is final. It may still be waiting for the fibers that it forked. */
  get isSealed(): boolean {
    return (this.flags & SEALED) !== 0
  }

  get hasThrown(): boolean {
    return (this.flags & THREW) !== 0
  }

  /** What `outcome` will be if nothing more happens. The first failure wins over any cancellation. */
  get finalOutcome(): unknown {
    const causes = this.extras?.causes
    if (causes === undefined || this.isCompleted) return this.outcome
    for (const cause of causes) if (!(cause instanceof CancellationException)) return cause
    const [first, second] = causes
    return first instanceof TimeoutCancellationException ? second : first
  }

  get state(): "New" | "Active" | "Completing" | "Cancelling" | "Cancelled" | "Completed" {
    if (this.isCompleted) return this.isCancelled ? "Cancelled" : "Completed"
    if (this.isCancelled) return "Cancelling"
    if (this.flags & COMPLETING) return "Completing"
    return this.flags & STARTED ? "Active" : "New"
  }

  /** The cause as others see it: the first one, until the job has completed with the final one. */
  get visibleCause(): unknown {
    const causes = this.extras?.causes
    return causes === undefined || this.isCompleted ? this.outcome : causes.values().next().value
  }

  /** What a suspension point throws once the job is no longer active. */
  get cancellation(): CancellationException {
    if (!this.isCancelled) {
      if (this.isCompleted) return jobCancellation(`${this.kind} has completed normally`)
      throw new IllegalStateException(`${this} has not started. Call start() on it first.`)
    }
    const cause = this.visibleCause
    if (cause instanceof CancellationException) return cause
    return cancellationBy(
      this.id,
      cause,
      this.isCompleted ? this.cancelledMessage : `${this.kind} is cancelling`,
    )
  }

  /** Whether `error` is what this job's suspension points throw. */
  isOwnCancellation(error: unknown): boolean {
    return this.isCancelled && isSameCancellation(error, this.cancellation)
  }

  get signal(): AbortSignal {
    const extras = this.ensureExtras()
    if (extras.signal === undefined) {
      if (this.isCancelled) return (extras.signal = AbortSignal.abort(this.cancellation))
      const controller = new AbortController()
      extras.signal = controller.signal
      extras.abort = inOwnScope((reason) => controller.abort(reason), this.asyncScope)
    }
    if (this.isCancelled) extras.abort?.(this.cancellation)
    return extras.signal
  }

  /** Joins the tree. Call it once, straight after construction. */
  attach(parent: JobState | undefined, started: boolean): this {
    if (started) this.flags |= STARTED
    parent?.adopt(this)
    return this
  }

  start(): boolean {
    if (this.flags !== 0) return false
    this.flags = STARTED
    this.onStart()
    return true
  }

  /** The job must not have completed. */
  addListener(listener: JobListener): void {
    const isShared = listener.nodeFor !== undefined
    if (isShared && this.firstListener === undefined) this.firstListener = listener
    else this.firstListener = addToRing(this.listenerRing, listener.nodeFor?.(this) ?? listener)
    if (this.childJobs !== undefined) this.childJobs.listenedSince = jobIds.last
  }

  get lastListener(): JobListener | undefined {
    return this.listenerRing?.before
  }

  /** Too late once the job has completed: every listener that it had then is told. */
  removeListener(listener: JobListener): void {
    if (!this.isCompleted) this.dropListener(listener)
  }

  /**
   * Calls `action` when the job completes. A bystander only watches: a listener has a place in Kotlin's
   * order, so adding one can change what a program prints, and spans, signals and debugging must not.
   */
  addBystander(action: () => void): void {
    if (this.isCompleted) action()
    else (this.ensureExtras().bystanders ??= []).push(action)
  }

  /** The job must not have been cancelled. */
  addCancelHook(hook: CancelHook): void {
    const extras = this.ensureExtras()
    const hooks = extras.hooks()
    // Pushing to an empty array would make room for 17.
    if (hooks === undefined) extras.cancelHooks = [hook]
    else hooks.push(hook)
  }

  get companion(): Companion | undefined {
    return this.extras?.companion
  }

  /** The job must be neither cancelled nor completed. */
  setCompanion(companion: Companion): void {
    const extras = this.ensureExtras()
    extras.companion = companion
    extras.cancelHooks?.push(companion)
  }

  /** Cancels the job, or fails it if `cause` is not a cancellation. False if it was too late. */
  cancelWith(cause: unknown): boolean {
    const flags = this.flags
    if (flags & SEALED) return false
    if (!(flags & CANCELLING) && this.parentJob?.isCancelled !== true) debug.witness?.cancelling(this, cause)
    const hasWorkToStop = flags & COMPLETING || (flags & STARTED && this.hasBody)
    if (hasWorkToStop) this.addCause(cause)
    else this.finish(true, cause)
    return true
  }

  /** Ends the job's own work; it completes once its children have. False if the work had already ended. */
  finish(failed: boolean, outcome: unknown): boolean {
    if (this.flags & COMPLETING) return false
    this.flags |= STARTED | COMPLETING | (failed ? THREW : 0)
    if (failed) this.addCause(outcome)
    else if (!this.isCancelled) this.outcome = outcome
    this.completeAfterChildren(undefined)
    return true
  }

  /** Completes now, or listens to the oldest child and tries again after it. */
  completeAfterChildren(watcher: ChildWatcher | undefined): void {
    let child = this.childJobs?.first
    while (child?.isCompleted === true) child = child.after
    if (child !== undefined) child.addListener(watcher ?? new ChildWatcher(this))
    else if (this.startLastChild()) this.completeAfterChildren(watcher)
    else this.seal()
  }

  /** Completes a job whose outcome is final. */
  announceOutcome(): void {
    const frame = running.frame
    running.frame = undefined
    try {
      if (this.isCompletedWhenSealed) this.flags |= COMPLETED
      this.onSealed(!this.isCancelled || this.settleCause())
      this.flags |= COMPLETED
      debug.recorder?.completed(this)
      this.parentJob?.childJobs?.remove(this)
      this.parentJob = undefined
      if (this.extras !== undefined) this.tellBystanders(this.extras)
      this.announceCompletion()
    } finally {
      running.frame = frame
    }
  }

  /** Takes a child's failure. False if the child has to report it itself. */
  childFailed(failure: unknown): boolean {
    return !this.role.supervises && this.cancelWith(failure) && this.handlesFailure
  }

  /** Hears of a child's cancellation, which most jobs ignore. */
  childCancelled(_cause: CancellationException): void {}

  /** Gives a failure that has nowhere else to go to the exception handler. */
  reportFailure(failure: unknown): void {
    reportUncaught(this as unknown as CoroutineContext, failure)
  }

  /** Records `later` on `first`, or reports it if `first` cannot carry it. */
  suppress(first: unknown, later: unknown): void {
    if (!addSuppressed(first, later)) this.reportFailure(later)
  }

  /** Whether a failure that reaches this job will be seen by someone. */
  get handlesFailure(): boolean {
    return true
  }

  protected get cancelledMessage(): string {
    return "Job was cancelled"
  }

  /** Whether code runs in this job, which has to end before a cancelled job can. */
  protected get hasBody(): boolean {
    return false
  }

  /** Whether a child or a listener has come after `child`, or still could. Kotlin keeps both in one list. */
  protected isFollowed(child: JobState): boolean {
    if (child.parentJob === this) return true
    return this.firstListener !== undefined && (this.childJobs as Children).listenedSince >= child.id
  }

  /** Whether `onSealed` already sees the job as completed. */
  protected get isCompletedWhenSealed(): boolean {
    return false
  }

  /** Whether a failure is thrown to a caller instead of going to the parent. */
  private get throwsToCaller(): boolean {
    return this.role.failure === "thrown"
  }

  /** Takes `child` into the tree. Only `attach` calls it. */
  adopt(child: JobState): void {
    // What a lazy parent does on starting comes before this child.
    if (this.flags === 0 && this.start()) child.id = ++jobIds.last
    if ((this.flags & SEALED) === 0) {
      if ((this.childJobs ?? this.parentJob) === undefined && !this.hasBody) debug.witness?.rooted(this)
      child.parentJob = this
      ;(this.childJobs ??= new Children()).append(child)
    }
    if (this.flags & (SEALED | ANNOUNCED)) child.cancelWith(this.cancellationForChildren())
  }

  protected onStart(): void {}

  /** Called when the job gets its cause, before its children and its own suspension hear of it. */
  protected onCancelling(): void {}

  /** Cancels the job's own suspension, if it began before the child with this id joined. */
  protected cancelWaitBefore(_childId: number): void {}

  /** Called when no parent took the failure. Returns whether the job has dealt with it. */
  protected onUnclaimedFailure(failure: unknown): boolean {
    if (this.role.failure !== "reported") return false
    this.reportFailure(failure)
    return true
  }

  /** Called when the work and all children have ended. True if it has started a child to clean up after them. */
  protected startLastChild(): boolean {
    return false
  }

  /** Calls `announceOutcome`, now or once the job's fiber has ended. */
  protected abstract onOutcomeFinal(): void

  /** Called when the outcome is final, before any listener. `handled` says that a failure has been seen to. */
  protected onSealed(_handled: boolean): void {}

  /** Called after the listeners. */
  protected onCompleted(): void {}

  protected onListenerFailure(failure: CompletionHandlerException): void {
    throw failure
  }

  /** The first listener, once a shared one has given way to its node. */
  private get listenerRing(): JobListener | undefined {
    const node = this.firstListener?.nodeFor?.(this)
    return node === undefined ? this.firstListener : (this.firstListener = addToRing(undefined, node))
  }

  private dropListener(listener: JobListener): void {
    const isAlone = listener === this.firstListener && listener.before === undefined
    this.firstListener = isAlone ? undefined : removeFromRing(this.firstListener, listener)
  }

  private ensureExtras(): Extras {
    return (this.extras ??= new Extras())
  }

  private addCause(cause: unknown): void {
    if (!this.isCancelled) {
      this.flags |= CANCELLING
      this.outcome = cause
      return this.announceCancelling(cause)
    }
    if (Object.is(cause, this.outcome)) return
    if (!(cause instanceof CancellationException) || cause instanceof TimeoutCancellationException) {
      ;(this.ensureExtras().causes ??= new Set([this.outcome])).add(cause)
    }
  }

  private announceCancelling(cause: unknown): void {
    const abort = this.extras?.abort
    const frame = running.frame
    running.frame = undefined
    try {
      this.onCancelling()
      this.flags |= ANNOUNCED
      abort?.(this.cancellation)
      const failure = this.childJobs?.first && this.cancelChildJobs(this.childJobs.toArray())
      this.cancelOwnWorkBefore(Infinity)
      if (failure !== undefined) this.onListenerFailure(failure)
      if (this.parentJob !== undefined && !this.throwsToCaller) cascade(tellParent, this.parentJob, cause)
    } finally {
      running.frame = frame
    }
  }

  private cancelChildJobs(children: readonly JobState[]): CompletionHandlerException | undefined {
    let failure: CompletionHandlerException | undefined
    for (const child of children) {
      this.cancelOwnWorkBefore(child.id)
      try {
        cascade(cancelChild, child, this.cancellationForChildren())
      } catch (thrown) {
        failure = this.addListenerFailure(failure, thrown)
      }
    }
    return failure
  }

  private cancelOwnWorkBefore(childId: number): void {
    const hooks = this.extras?.hooks()
    while (hooks?.[0] !== undefined && hooks[0].since < childId) {
      const hook = hooks.shift() as CancelHook
      this.cancelWaitBefore(hook.since)
      hook.jobCancelled()
    }
    this.cancelWaitBefore(childId)
  }

  private cancellationForChildren(): CancellationException {
    const cause = this.visibleCause
    if (this.isCancelled && cause instanceof CancellationException) return cause
    const message = `Parent job is ${this.state}`
    return this.isCancelled ? cancellationBy(this.id, cause, message) : jobCancellation(message)
  }

  private seal(): void {
    this.flags |= SEALED
    this.onOutcomeFinal()
  }

  private tellBystanders({ companion, bystanders }: Extras): void {
    companion?.jobCompleted()
    if (bystanders === undefined) return
    for (const action of bystanders.splice(0)) {
      try {
        action()
      } catch (failure) {
        this.reportFailure(failure)
      }
    }
  }

  private announceCompletion(): void {
    try {
      const failure = this.firstListener && this.notifyListeners()
      if (failure !== undefined) this.onListenerFailure(failure)
    } finally {
      this.onCompleted()
    }
  }

  /** Picks the final cause and passes a failure on. Returns whether it has been seen to. */
  private settleCause(): boolean {
    const causes = this.extras?.causes
    if (causes !== undefined) this.mergeCauses(causes)
    const cause = this.outcome
    if (cause instanceof CancellationException) {
      if (!this.throwsToCaller) this.parentJob?.childCancelled(cause)
      return true
    }
    // An empty array would make one of Effect's errors unequal to its twin.
    if (isError(cause) && !isEffect(cause) && causeBehind(this, cause) === undefined) ensureSuppressed(cause)
    const parent = this.parentJob
    if (parent !== undefined && (this.throwsToCaller || !parent.role.supervises))
      passCause(this, parent, cause)
    return (
      this.throwsToCaller || this.parentJob?.childFailed(cause) === true || this.onUnclaimedFailure(cause)
    )
  }

  /** The first failure carries the later ones. */
  private mergeCauses(causes: ReadonlySet<unknown>): void {
    this.outcome = this.finalOutcome
    for (const cause of causes)
      if (!(cause instanceof CancellationException)) this.suppress(this.outcome, cause)
  }

  private notifyListeners(): CompletionHandlerException | undefined {
    let failure: CompletionHandlerException | undefined
    for (let listener = this.firstListener; listener !== undefined; listener = this.firstListener) {
      this.dropListener(listener)
      try {
        listener.jobCompleted(this)
      } catch (thrown) {
        failure = this.addListenerFailure(failure, thrown)
      }
    }
    return failure
  }

  private addListenerFailure(
    earlier: CompletionHandlerException | undefined,
    thrown: unknown,
  ): CompletionHandlerException {
    if (earlier === undefined)
      return new CompletionHandlerException(`A completion handler of ${this} threw`, thrown)
    addSuppressed(earlier, thrown)
    return earlier
  }
}

/** A completing parent's place among the listeners of the child that it waits for. */
class ChildWatcher implements JobListener {
  before: JobListener | undefined = undefined
  after: JobListener | undefined = undefined
  private readonly parent: JobState

  constructor(parent: JobState) {
    this.parent = parent
  }

  jobCompleted(): void {
    cascade(continueCompleting, this.parent, this)
  }
}

function continueCompleting(parent: JobState, watcher: ChildWatcher): void {
  parent.completeAfterChildren(watcher)
}

function cancelChild(child: JobState, cancellation: CancellationException): void {
  child.cancelWith(cancellation)
}

function tellParent(parent: JobState, cause: unknown): void {
  if (cause instanceof CancellationException) parent.childCancelled(cause)
  else parent.childFailed(cause)
}
