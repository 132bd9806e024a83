import { CancellationException, type Suspend } from "@korou/core"
import { debug, tracing } from "@korou/core/hooks"
import {
  Coroutine,
  type Environment,
  type JobNode,
  passCause,
  PENDING,
  RESUME_ATOMICALLY,
  role,
  running,
  Wait,
  type WaitDescription,
} from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { Chain, NONE, type Pending, type Sink } from "../sink/Sink.ts"

const SIDE = role("UndispatchedCoroutine", "thrown")

/** `failure`, with the Effect `Cause` that it may stand for. */
function handOn(failure: unknown, from: Coroutine, to: Coroutine): unknown {
  passCause(from.job as JobNode, to.job as JobNode, failure)
  if (running.frame === to) debug.witness?.thrownInto(failure, from)
  return failure
}

/** Parks one side of a `SideFrame` and runs the other at once. Only the other side ends it. */
class Handover<T> extends Wait<void> {
  private readonly side: SideFrame<T>

  constructor(side: SideFrame<T>) {
    super()
    this.side = side
  }

  get name(): string {
    return "collect"
  }

  describe(): WaitDescription {
    const { side } = this
    return this.frame === side.home
      ? { text: "for the next element of a flow", blockers: [side] }
      : { text: "for the collector to handle an element", blockers: [side.home] }
  }

  override get standIn(): Coroutine | undefined {
    const { side, frame } = this
    return frame === side.home && side.job === frame.job ? side : undefined
  }

  override cancel(): void {}

  override parked(): Coroutine {
    const { side } = this
    const other = side.resting
    side.resting = this
    return other === undefined ? side.continueWith(RESUME_ATOMICALLY, undefined) : other.release()
  }

  /** Ends the wait, and returns the frame for the caller to run. */
  release(): Coroutine {
    this.settleQuietly(RESUME_ATOMICALLY, undefined)
    return this.frame
  }

  protected begin(): typeof PENDING {
    return PENDING
  }

  protected withdraw(): void {}
}

/**
 * Collects a flow with another context or job, while its elements are handled in `home`. The two
 * take turns with no dispatch, as if they were one coroutine. Attach it to `home` to share its
 * cancellation; cancelling it with `cancelWith` leaves `home` alone.
 */
export class SideFrame<T> extends Coroutine<void> implements Sink<T> {
  readonly home: Coroutine
  /** The side that is not running. */
  resting: Handover<T> | undefined = undefined
  private element: T | undefined = undefined
  /** What the collector threw for the last element, or `NONE`. */
  private refusal: unknown = NONE
  /** What the upstream threw, or `NONE`. */
  protected thrown: unknown = NONE
  protected hasEnded = false
  private isEnding = false

  constructor(home: Coroutine, environment: Environment, upstream: FlowBase<T>) {
    super(SIDE, environment, home.asyncScope, (sink: Sink<T>) => upstream.collectInto(sink))
    this.home = home
    this.launchScope = home.launchScope
  }

  override get host(): Coroutine {
    return this.home.host
  }

  /** `catch` tells the collector's cancellation by its identity. */
  override get cancellation(): CancellationException {
    return this.parentJob?.isCancelled === true ? this.parentJob.cancellation : super.cancellation
  }

  /** To the upstream, this job is the collector's. */
  override cancel(reason?: CancellationException | string | null, cause?: unknown): void {
    if (this.parentJob === undefined) super.cancel(reason, cause)
    else this.home.cancel(reason, cause)
  }

  /** Runs the upstream to its end. Call it in `home`. */
  *relayTo(downstream: Sink<T>): Suspend<void> {
    const sink = tracing(downstream)
    for (yield* new Handover(this); !this.hasEnded; yield* new Handover(this)) {
      try {
        const pending = sink.push(this.takeElement())
        if (pending !== undefined) yield* pending
      } catch (refusal) {
        this.refusal = handOn(refusal, this.home, this)
      }
    }
    if (this.isCompleted && this.isCancelled && !(this.outcome instanceof CancellationException))
      throw handOn(this.outcome, this, this.home)
    if (this.thrown !== NONE) throw handOn(this.thrown, this, this.home)
  }

  push(value: T): Pending {
    this.element = value
    debug.probes?.handedOver(value, this.home)
    return new Chain(new Handover(this), SideFrame.throwRefusal, this)
  }

  override endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    if (failed) this.thrown = outcome
    this.isEnding = true
    super.endBody(failed, outcome)
    this.isEnding = false
    return this.isCompleted ? this.resting?.release() : undefined
  }

  protected createReceiver(): unknown {
    return this
  }

  protected override onCompleted(): void {
    this.hasEnded = true
    if (!this.isEnding) this.resting?.release().dispatch()
  }

  private takeElement(): T {
    const { element } = this
    this.element = undefined
    return element as T
  }

  private static throwRefusal<T>(this: void, _result: void, side: SideFrame<T>): Pending {
    const { refusal } = side
    side.refusal = NONE
    if (refusal !== NONE) throw refusal
    return undefined
  }
}
