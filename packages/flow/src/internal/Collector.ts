import { IllegalStateException, type Suspend } from "../../../core/src/index.ts"
import { Call, FINISHED, pendingOf, type Step } from "../../../core/src/internal.ts"
import { FlowBase, flowBaseOf } from "./FlowBase.ts"
import { CheckedSink } from "./guards.ts"
import type { Sink } from "./Sink.ts"

/** `emit(value)`: pushes when it is run, and then stands in for whatever the push left to do. */
export class EmitCall<T> extends Call<void> {
  private sink: Sink<T> | undefined
  private readonly value: T
  private rest: Suspend<unknown> | undefined = undefined

  constructor(sink: Sink<T>, value: T) {
    super()
    this.sink = sink
    this.value = value
  }

  next(input?: unknown): Step<void> {
    const { sink } = this
    if (sink === undefined) return withoutResult((this.rest as Suspend<unknown>).next(input))
    this.sink = undefined
    const pending = sink.push(this.value)
    return pending === undefined ? FINISHED : withoutResult((this.rest = pending[Symbol.iterator]()).next())
  }

  override throw(error: unknown): Step<void> {
    if (this.rest === undefined) throw error
    return withoutResult(this.rest.throw(error))
  }

  override [Symbol.iterator](): this {
    if (this.sink !== undefined) return this
    throw new IllegalStateException(
      "This emit call has already run. Call emit again instead of reusing its result.",
    )
  }
}

function withoutResult(step: Step<unknown>): Step<void> {
  return step.done === true ? FINISHED : step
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
export class Collector<T> {
  readonly sink: Sink<T>
  readonly emit: (value: T) => Suspend<void>

  constructor(sink: Sink<T>) {
    this.sink = sink
    this.emit = (value) => new EmitCall(sink, value)
  }

  get emitAll(): (source: unknown) => Suspend<void> {
    return (source) => emitAll(source, this.sink as Sink<unknown>)
  }
}

/** `emitAll(source)` for a flow or a channel. */
export function emitAll(source: unknown, sink: Sink<unknown>): Suspend<void> {
  const channel = source as { consumeAsFlow?(): unknown } | null | undefined
  const flow = flowBaseOf("emitAll", "source", channel?.consumeAsFlow?.() ?? source)
  return sink instanceof FailedSink ? refuse(sink) : flow.collectInto(sink)
}

function* refuse(sink: FailedSink): Suspend<void> {
  sink.push()
}

/** A user's block that emits. */
export type EmittingBlock = (collector: Collector<unknown>) => unknown

/** Runs a user's block on a collector that enforces the rules of a flow. */
export function* runChecked(block: EmittingBlock, sink: Sink<unknown>): Suspend<void> {
  const pending = pendingOf(block(new Collector(new CheckedSink(sink))))
  if (pending !== undefined) yield* pending
}

/** What `flow { }` makes. */
export class CheckedFlow extends FlowBase<unknown> {
  private readonly block: EmittingBlock

  constructor(block: EmittingBlock) {
    super()
    this.block = block
  }

  collectInto(sink: Sink<unknown>): Suspend<void> {
    return runChecked(this.block, sink)
  }
}
