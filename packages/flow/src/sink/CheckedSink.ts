import { IllegalStateException } from "@korou/core"
import { type Coroutine, currentFrame, type JobNode, running, ScopeFrame } from "@korou/core/kernel"
import { isError, show } from "@korou/core/utilities"
import { NONE, type Pending, type Sink } from "./Sink.ts"
import { Loop } from "./waitOrder.ts"
import { WatchedPush, WatchingSink } from "./WatchingSink.ts"

/** What users' code emits into: it checks for cancellation, exception transparency and context preservation. */
export class CheckedSink<T> extends WatchingSink<T> {
  private readonly home: Coroutine = currentFrame("collect")
  /** The last frame found fit to emit from. */
  private approved: Coroutine = this.home
  private readonly loop: Loop

  constructor(downstream: Sink<T>, loop = new Loop()) {
    super(loop.pushingInto(downstream))
    this.loop = loop
  }

  override push(value: T): Pending {
    try {
      const frame = this.approved
      if (running.frame !== frame || frame.isCancelled || this.failure !== NONE) this.check(value)
      const pending = this.downstream.push(value)
      return pending === undefined ? undefined : new WatchedPush(pending, this)
    } catch (failure) {
      this.loop.emitRefused()
      throw (this.failure = failure)
    }
  }

  private check(value: T): void {
    const frame = currentFrame("emit")
    frame.ensureActive()
    if (this.failure !== NONE) throw transparencyViolation(this.failure, value)
    if (!isScopeOf(frame, this.home)) throw foreignEmission(frame, this.home)
    if (!frame.environment.hasElementsOf(this.home.environment)) throw changedContext(frame, this.home)
    this.approved = frame
  }
}

/** Whether `frame` is `home`, or is reached from it through scope functions alone. */
function isScopeOf(frame: Coroutine, home: Coroutine): boolean {
  let job = frame.job as JobNode | undefined
  while (job !== home.job && job instanceof ScopeFrame) job = job.parentJob as JobNode | undefined
  return job === home.job
}

function transparencyViolation(failure: unknown, value: unknown): Error {
  const thrown = isError(failure) ? String(failure) : show(failure)
  return new IllegalStateException(
    `Flow exception transparency is violated: ${show(value)} was emitted after an earlier emit threw ${thrown}. ` +
      "Let what emit throws pass, and emit a fallback from the `catch` operator instead.",
  )
}

function foreignEmission(frame: Coroutine, home: Coroutine): Error {
  return new IllegalStateException(
    `Flow invariant is violated: the flow is collected in ${home.label}, but another coroutine, ${frame.label}, emitted. ` +
      "To emit from several coroutines, use `channelFlow` in place of `flow`.",
  )
}

function changedContext(frame: Coroutine, home: Coroutine): Error {
  return new IllegalStateException(
    `Flow invariant is violated: the flow is collected in ${home.context}, but emitted in ${frame.context}. ` +
      "To run a flow in another context, use `flowOn` in place of `withContext`.",
  )
}
