import type { ReceiveChannel } from "@korou/channels"
import { IllegalStateException, type Suspend } from "@korou/core"
import {
  Call,
  type Coroutine,
  FINISHED,
  type LaunchScope,
  mustRun,
  running,
  type Step,
} from "@korou/core/kernel"
import type { Flow } from "../Flow.ts"
import type { Emission, FlowCollector } from "../FlowCollector.ts"
import { inScope } from "../sink/ScopedSink.ts"
import type { Sink } from "../sink/Sink.ts"
import { flowBaseOf } from "./FlowBase.ts"

const ARMED = 0
const RUNNING = 1
const SPENT = 2

/** `emit(value)`: pushes when it is run, and then stands in for whatever the push left to do. */
class EmitCall<T> extends Call<void> {
  private readonly collector: Collector<T>
  private phase: number = SPENT
  private value: T | undefined = undefined
  private rest: Suspend<unknown> | undefined = undefined

  constructor(collector: Collector<T>) {
    super()
    this.collector = collector
  }

  get isSpent(): boolean {
    return this.phase === SPENT
  }

  arm(value: T): this {
    this.phase = ARMED
    this.value = value
    return this
  }

  next(input?: unknown): Step<void> {
    if (this.phase !== ARMED) return this.follow((this.rest as Suspend<unknown>).next(input))
    const value = this.value as T
    this.phase = RUNNING
    this.value = undefined
    const pending = this.collector.sink.push(value)
    if (pending !== undefined) return this.follow((this.rest = pending[Symbol.iterator]()).next())
    this.phase = SPENT
    return FINISHED
  }

  override throw(error: unknown): Step<void> {
    const { rest } = this
    if (rest === undefined) throw error
    // If it throws in turn, a long-lived collector must not keep it.
    this.rest = undefined
    const step = rest.throw(error)
    this.rest = rest
    return this.follow(step)
  }

  override [Symbol.iterator](): this {
    if (this.phase !== ARMED) throw alreadyRun()
    return this
  }

  private follow(step: Step<unknown>): Step<void> {
    if (step.done !== true) return step
    this.phase = SPENT
    this.rest = undefined
    return FINISHED
  }
}

function alreadyRun(): Error {
  return new IllegalStateException(
    "This emit call has already run. Call emit again instead of reusing its result.",
  )
}

/** A sink that refuses everything, with the failure that has already ended the flow. */
export class FailedSink implements Sink<unknown> {
  private readonly failure: unknown

  constructor(failure: unknown) {
    this.failure = failure
  }

  push(): never {
    throw this.failure
  }
}

/** The `FlowCollector` that users' blocks get. */
export class Collector<T> implements FlowCollector<T> {
  readonly emit: FlowCollector<T>["emit"]
  readonly #downstream: Sink<T>
  readonly #home: Coroutine | undefined
  /** The scope around the collection, to which the lambdas downstream belong. */
  readonly #scope: LaunchScope | undefined

  /** `home` is the frame that collects, or null if no lambda runs in a push into `downstream`. */
  constructor(downstream: Sink<T>, home: Coroutine | null | undefined = running.frame) {
    this.#downstream = downstream
    this.#home = home ?? undefined
    this.#scope = home?.launchScope
    let call = new EmitCall<T>(this)
    this.emit = <V extends T>(value: T) => {
      // A call that has finished serves again, so that a loop of emits allocates nothing.
      if (!call.isSpent) call = new EmitCall<T>(this)
      return mustRun("emit", call.arm(value)) as Emission<V>
    }
  }

  /** The sink that the running frame is to push into. */
  get sink(): Sink<T> {
    return running.frame === this.#home ? this.#downstream : inScope(this.#scope, this.#downstream)
  }

  get emitAll(): FlowCollector<T>["emitAll"] {
    return <V extends T>(source: Flow<V> | ReceiveChannel<V>) => {
      const channel = source as Partial<ReceiveChannel<V>> | null | undefined
      const flow = flowBaseOf("emitAll", "source", channel?.consumeAsFlow?.() ?? (source as Flow<V>))
      const downstream = this.#downstream
      const call = downstream instanceof FailedSink ? refuse(downstream) : flow.collectInto(this.sink)
      return mustRun("emitAll", call) as Emission<V>
    }
  }
}

function* refuse(sink: FailedSink): Suspend<void> {
  sink.push()
}
