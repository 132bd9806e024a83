// Work can go on after its promise has settled, as a response's body does, so its signal stays tied
// to the job. Each call has its own signal, because libraries leave their listeners on it.
import { Coroutine } from "../coroutine/Coroutine.ts"
import type { JobState } from "../job/JobState.ts"
import type { CancelHook } from "../job/listeners.ts"
import { CancellationException } from "../support/exceptions.ts"
import type { AsyncScope } from "../support/asyncScope.ts"
import { detached } from "../support/running.ts"
import { jobIds } from "../support/state.ts"
import { isObject } from "../suspension/lambda.ts"

/** A job holds its newest signals, at least this many. Older ones last as long as their work holds them. */
const BATCH_SIZE = 32
/** Lets a signal keep its batch alive. One weak reference to each would be a leak of its own between collections. */
const BATCH = Symbol("korou.batch")

type Batch = CallSignal[]

const signalsOfJobs = new WeakMap<JobState, LastingSignals>()
/** Browsers and `AbortSignal.any` hold a request's signal only weakly, so its response has to. */
const signalsOfResults = new WeakMap<object, CallSignal>()

/** The signal of one call. Its listeners run in the caller's async context, whoever aborts it. */
export class CallSignal {
  readonly controller: AbortController = new AbortController()
  private readonly scope: AsyncScope

  constructor(scope: AsyncScope) {
    this.scope = scope
  }

  abort(reason: unknown): void {
    detached(
      (abort) => this.scope.runInAsyncScope(abort, undefined, undefined),
      () => this.controller.abort(reason),
    )
  }
}

/** Has `signal` aborted when `job` is cancelled, or whoever takes the job's result. `outcome` is what its work gave. */
export function abortWithJob(job: JobState, signal: CallSignal, outcome: unknown): void {
  if (job.isCancelled) return signal.abort(job.cancellation)
  if (isObject(outcome)) signalsOfResults.set(outcome, signal)
  signalsOf(job).add(signal)
}

function signalsOf(job: JobState): LastingSignals {
  return signalsOfJobs.get(job) ?? new LastingSignals(job)
}

class LastingSignals implements CancelHook {
  readonly since = jobIds.last
  private readonly job: JobState
  private newest: Batch = []
  private previous: Batch = []
  private older: Array<WeakRef<Batch>> = []
  private sweepAt = BATCH_SIZE

  constructor(job: JobState) {
    const { dropsResult, failure } = job.role
    // A launched child gives its parent no result, not even one that a flow's operator has launched.
    const taker = dropsResult || failure === "reported" ? undefined : job.parentJob
    this.job = job
    signalsOfJobs.set(job, this)
    job.addCancelHook(this)
    job.addBystander(() => this.passTo(taker))
  }

  add(signal: CallSignal): void {
    if (this.newest.push(signal) < BATCH_SIZE) return
    const batch = this.previous
    this.previous = this.newest
    this.newest = []
    for (const { controller } of batch) Object.defineProperty(controller.signal, BATCH, { value: batch })
    this.addOlder(new WeakRef(batch))
  }

  jobCancelled(): void {
    const { job } = this
    const blockHasEnded = job instanceof Coroutine && job.steps === undefined
    // What a block throws may carry a response, which whoever catches it can still read.
    if (!blockHasEnded || job.outcome instanceof CancellationException) this.abort(job.cancellation)
  }

  private addOlder(batch: WeakRef<Batch>): void {
    if (this.older.push(batch) < this.sweepAt) return
    this.older = this.older.filter((each) => each.deref() !== undefined)
    this.sweepAt = this.older.length * 2 + BATCH_SIZE
  }

  private abort(cancellation: CancellationException): void {
    const older = this.older.splice(0).flatMap((batch) => batch.deref() ?? [])
    for (const signal of [...older, ...this.previous.splice(0), ...this.newest.splice(0)])
      signal.abort(cancellation)
  }

  private passTo(taker: JobState | undefined): void {
    signalsOfJobs.delete(this.job)
    if (taker?.isCancelled === true) return this.abort(taker.cancellation)
    const older = this.older.splice(0)
    const held = [...this.previous.splice(0), ...this.newest.splice(0)]
    if (taker === undefined || older.length + held.length === 0) return
    const inherited = signalsOf(taker)
    for (const batch of older) inherited.addOlder(batch)
    for (const signal of held) inherited.add(signal)
  }
}
