// Work can go on after its promise has settled, as a response's body does, so its signal stays tied
// to the job. Each call has its own signal, because libraries leave their listeners on it.
import { Coroutine } from "../coroutine/Coroutine.ts"
import type { JobState } from "../job/JobState.ts"
import type { CancelHook } from "../job/listeners.ts"
import { CancellationException } from "../support/exceptions.ts"
import { jobIds } from "../support/state.ts"

/** A job holds its newest signals, at least this many. Older ones last as long as their work holds them. */
const BATCH_SIZE = 32
/** Lets a signal keep its batch alive. One weak reference to each would be a leak of its own between collections. */
const BATCH = Symbol("korou.batch")

type Batch = AbortController[]

const signalsOfJobs = new WeakMap<JobState, LastingSignals>()
/** Browsers and `AbortSignal.any` hold a request's signal only weakly, so its response has to. */
const controllersOfResponses = new WeakMap<object, AbortController>()

/** Has `controller` aborted when `job` is cancelled, or whoever takes the job's result. `outcome` is what its work gave. */
export function abortWithJob(job: JobState, controller: AbortController, outcome: unknown): void {
  if (job.isCancelled) return controller.abort(job.cancellation)
  if ((outcome as Partial<Record<symbol, unknown>> | null | undefined)?.[Symbol.toStringTag] === "Response")
    controllersOfResponses.set(outcome as object, controller)
  signalsOf(job).add(controller)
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
    const heir = job.role.dropsResult === true ? undefined : job.parentJob
    this.job = job
    signalsOfJobs.set(job, this)
    job.addCancelHook(this)
    job.addBystander(() => this.passTo(heir))
  }

  add(controller: AbortController): void {
    if (this.newest.push(controller) < BATCH_SIZE) return
    const batch = this.previous
    this.previous = this.newest
    this.newest = []
    for (const { signal } of batch) Object.defineProperty(signal, BATCH, { value: batch })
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
    for (const controller of [...older, ...this.previous.splice(0), ...this.newest.splice(0)])
      controller.abort(cancellation)
  }

  private passTo(heir: JobState | undefined): void {
    signalsOfJobs.delete(this.job)
    if (heir?.isCancelled === true) return this.abort(heir.cancellation)
    const older = this.older.splice(0)
    const held = [...this.previous.splice(0), ...this.newest.splice(0)]
    if (heir === undefined || older.length + held.length === 0) return
    const inherited = signalsOf(heir)
    for (const batch of older) inherited.addOlder(batch)
    for (const controller of held) inherited.add(controller)
  }
}
