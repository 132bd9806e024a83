import { IllegalStateException, type Suspend } from "@korou/core"
import {
  Call,
  type Coroutine,
  currentFrame,
  type Environment,
  type JobNode,
  running,
  ScopeFrame,
  show,
  type Step,
} from "@korou/core/internal"
import { EmittingFunction } from "./EmitWait.ts"
import { NONE, type Pending, type Sink } from "./Sink.ts"

/** Passes elements on and remembers what the sink after it last threw. */
export class WatchingSink<T> implements Sink<T> {
  /** What was thrown, or `NONE`. */
  failure: unknown = NONE
  protected readonly downstream: Sink<T>

  constructor(downstream: Sink<T>) {
    this.downstream = downstream
  }

  push(value: T): Pending {
    try {
      const pending = this.downstream.push(value)
      return pending === undefined ? undefined : new WatchedCall(pending, this)
    } catch (failure) {
      throw (this.failure = failure)
    }
  }
}

class WatchedCall extends Call<unknown> {
  private readonly call: Suspend<unknown>
  private readonly watcher: { failure: unknown }

  constructor(call: Suspend<unknown>, watcher: { failure: unknown }) {
    super()
    this.call = call[Symbol.iterator]()
    this.watcher = watcher
  }

  next(input?: unknown): Step<unknown> {
    try {
      return this.call.next(input)
    } catch (failure) {
      throw (this.watcher.failure = failure)
    }
  }

  override throw(error: unknown): Step<unknown> {
    try {
      return this.call.throw(error)
    } catch (failure) {
      throw (this.watcher.failure = failure)
    }
  }
}

/** What users' code emits into: it checks for cancellation, exception transparency and context preservation. */
export class CheckedSink<T> extends WatchingSink<T> {
  private readonly home: Coroutine = currentFrame("collect")
  /** The last frame found fit to emit from. */
  private approved: Coroutine = this.home
  private readonly emits: EmittingFunction

  constructor(downstream: Sink<T>, emits = new EmittingFunction()) {
    super(downstream.calledBy?.(emits) ?? downstream)
    this.emits = emits
  }

  override push(value: T): Pending {
    try {
      const frame = this.approved
      if (running.frame !== frame || frame.isCancelled || this.failure !== NONE) this.check(value)
      const pending = this.downstream.push(value)
      return pending === undefined ? undefined : new WatchedCall(pending, this)
    } catch (failure) {
      this.emits.refused = running.frame
      throw (this.failure = failure)
    }
  }

  private check(value: T): void {
    const frame = currentFrame("emit")
    frame.ensureActive()
    if (this.failure !== NONE) throw transparencyViolation(this.failure, value)
    if (!isScopeOf(frame, this.home)) throw foreignEmission(frame, this.home)
    if (!sameElements(frame.environment, this.home.environment)) throw changedContext(frame, this.home)
    this.approved = frame
  }
}

/** Whether `frame` is `home`, or is reached from it through scope functions alone. */
function isScopeOf(frame: Coroutine, home: Coroutine): boolean {
  let job = frame.job as JobNode | undefined
  while (job !== home.job && job instanceof ScopeFrame) job = job.parentJob as JobNode | undefined
  return job === home.job
}

function sameElements({ elements: left }: Environment, { elements: right }: Environment): boolean {
  return left === right || (left.length === right.length && left.every((each) => right.includes(each)))
}

function transparencyViolation(failure: unknown, value: unknown): Error {
  const thrown = failure instanceof Error ? String(failure) : show(failure)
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
