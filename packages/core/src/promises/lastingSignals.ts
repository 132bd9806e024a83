// Work can go on after its promise has settled, as a response's body does, so its signal stays tied
// to the job. Each call has its own signal, because libraries leave their listeners on it.
import { Coroutine } from "../coroutine/Coroutine.ts"
import type { JobState } from "../job/JobState.ts"
import type { Companion } from "../job/listeners.ts"
import { CancellationException } from "../support/exceptions.ts"
import type { AsyncScope } from "../support/asyncScope.ts"
import { detached } from "../support/running.ts"
import { Stamp } from "../support/Stamp.ts"
import { jobIds } from "../support/state.ts"
import { isObject } from "../suspension/lambda.ts"

/** A job holds its newest signals, at least this many. Older ones last as long as their work holds them. */
const BATCH_SIZE = 32
/** Lets a signal keep its batch alive. One weak reference to each would be a leak of its own between collections. */
const BATCH = Symbol("korou.batch")

type Batch = CallSignal[]

/** Browsers and `AbortSignal.any` hold a request's signal only weakly, so its response has to. */
class SignalHolder extends Stamp {
  // oxlint-disable-next-line no-unused-private-class-members -- it only keeps the signal alive
  #signal: CallSignal | undefined

  static set(result: object, signal: CallSignal): void {
    try {
      ;(#signal in result ? result : new SignalHolder(result)).#signal = signal
    } catch {
      // The job's own hold has to do for a frozen result.
    }
  }
}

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
  if (isObject(outcome)) SignalHolder.set(outcome, signal)
  signalsOf(job).add(signal)
}

function signalsOf(job: JobState): LastingSignals {
  return (job.companion as LastingSignals | undefined) ?? new LastingSignals(job)
}

class LastingSignals implements Companion {
  readonly since = jobIds.last
  private readonly job: JobState
  private taker: JobState | undefined
  /** The newest signals, oldest first. */
  private held: Batch | undefined = undefined
  private older: Array<WeakRef<Batch>> | undefined = undefined
  private sweepAt = BATCH_SIZE

  constructor(job: JobState) {
    const { dropsResult, failure } = job.role
    this.job = job
    // A launched child gives its parent no result, not even one that a flow's operator has launched.
    this.taker = dropsResult || failure === "reported" ? undefined : job.parentJob
    job.setCompanion(this)
  }

  add(signal: CallSignal): void {
    if (this.held === undefined) return void (this.held = [signal])
    if (this.held.push(signal) < 2 * BATCH_SIZE) return
    const batch = this.held.splice(0, BATCH_SIZE)
    for (const { controller } of batch) Object.defineProperty(controller.signal, BATCH, { value: batch })
    this.addOlder(new WeakRef(batch))
  }

  jobCancelled(): void {
    const { job } = this
    const blockThrew = job instanceof Coroutine && job.hasThrown
    // What a block throws may carry a response, which whoever catches it can still read.
    if (!blockThrew || job.outcome instanceof CancellationException) this.abort(job.cancellation)
  }

  jobCompleted(): void {
    const { taker, held, older } = this
    this.taker = undefined
    if (taker?.isCancelled === true) return this.abort(taker.cancellation)
    this.held = this.older = undefined
    if (taker === undefined || (held ?? older) === undefined) return
    const inherited = signalsOf(taker)
    if (older !== undefined) for (const batch of older) inherited.addOlder(batch)
    if (inherited.held === undefined) inherited.held = held
    else if (held !== undefined) for (const signal of held) inherited.add(signal)
  }

  private addOlder(batch: WeakRef<Batch>): void {
    if ((this.older ??= []).push(batch) < this.sweepAt) return
    this.older = this.older.filter((each) => each.deref() !== undefined)
    this.sweepAt = this.older.length * 2 + BATCH_SIZE
  }

  private abort(cancellation: CancellationException): void {
    const { held = [], older = [] } = this
    this.held = this.older = undefined
    for (const signal of [...older.flatMap((batch) => batch.deref() ?? []), ...held])
      signal.abort(cancellation)
  }
}
