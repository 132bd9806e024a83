import { CancellationException, type Suspend } from "@korou/core"
import {
  type Coroutine,
  defaultEnvironment,
  detached,
  type Environment,
  holdProcess,
  LaunchedCoroutine,
  ROOT,
  running,
} from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { type Maybe, NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { Pause, Subscriber } from "../hot/Subscribers.ts"

/** The environment for a flow that foreign code collects: that of the coroutine which set it up, if any. */
export function ambientEnvironment(otherwise: Environment = defaultEnvironment): Environment {
  return running.frame?.environment ?? otherwise
}

/** A coroutine with no parent, in which foreign code collects a flow. Its failure is for that code to take. */
export function createRoot(environment: Environment, block: () => Suspend<void>): LaunchedCoroutine<void> {
  return new LaunchedCoroutine<void>(ROOT, environment, block).attach(undefined, true)
}

/** Whether a completed root ended in a failure, and not in success or a cancellation. */
export function hasFailed(root: Coroutine): boolean {
  return root.isCancelled && !(root.outcome instanceof CancellationException)
}

const AWAITING_DEMAND = { text: "for the next element to be asked for", external: true }

/** Runs a flow one element at a time: it stays in `emit` until the next element is asked for. */
export class Puller<T> implements Sink<T> {
  readonly root: LaunchedCoroutine<void>
  private readonly emitter = new Subscriber()
  private element: Maybe<T> = NONE
  private listener: (() => void) | undefined = undefined
  private releaseProcess: (() => void) | undefined = undefined
  private hasStarted = false

  constructor(flow: FlowBase<T>, environment: Environment) {
    this.root = createRoot(environment, () => flow.collectInto(this))
    this.root.whenCompleted(() => this.notify())
  }

  /** Calls `listener` once there is an element to `take` or the root has completed. One request at a time. */
  request(listener: () => void): void {
    if (this.element !== NONE || this.root.isCompleted) return listener()
    this.listener = listener
    this.releaseProcess = holdProcess()
    if (this.hasStarted) return this.emitter.takePause()?.end()
    this.hasStarted = true
    this.root.launch("UNDISPATCHED")
  }

  /** Withdraws the request. The element that it asked for is kept for the next one. */
  abandon(): void {
    this.releaseProcess?.()
    this.listener = this.releaseProcess = undefined
  }

  /** The element that has arrived, or `NONE` at the end. */
  take(): Maybe<T> {
    const { element } = this
    this.element = NONE
    return element
  }

  /** Completes a root that never started, so that cancelling it has nothing to wait for. */
  prepareToCancel(): void {
    this.element = NONE
    if (!this.hasStarted) this.root.finish(false, undefined)
  }

  push(value: T): Pending {
    this.root.ensureActive()
    this.element = value
    this.notify()
    return this.listener === undefined ? new Pause(this.emitter, AWAITING_DEMAND) : undefined
  }

  private notify(): void {
    const { listener } = this
    this.abandon()
    if (listener !== undefined) detached(listener, undefined)
  }
}
