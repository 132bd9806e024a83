import { IllegalStateException, type Suspend } from "@korou/core"
import {
  awaitReturned,
  Call,
  delegateTo,
  FINISHED,
  generatorPrototype,
  isGenerator,
  mustRun,
  type Step,
} from "@korou/core/internal"
import { FlowBase, flowBaseOf } from "./FlowBase.ts"
import { CheckedSink } from "./guards.ts"
import type { Sink } from "./Sink.ts"

const ARMED = 0
const RUNNING = 1
const SPENT = 2

/** `emit(value)`: pushes when it is run, and then stands in for whatever the push left to do. */
class EmitCall<T> extends Call<void> {
  private readonly sink: Sink<T>
  private phase: number = SPENT
  private value: T | undefined = undefined
  private rest: Suspend<unknown> | undefined = undefined

  constructor(sink: Sink<T>) {
    super()
    this.sink = sink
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
    const pending = this.sink.push(value)
    if (pending !== undefined) return this.follow((this.rest = pending[Symbol.iterator]()).next())
    this.phase = SPENT
    return FINISHED
  }

  override throw(error: unknown): Step<void> {
    if (this.rest === undefined) throw error
    return this.follow(this.rest.throw(error))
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

/** The `emit` function for `sink`. */
export function emitterFor<T>(sink: Sink<T>): (value: T) => Suspend<void> {
  let call = new EmitCall(sink)
  return (value) => {
    // A call that has finished serves again, so that a loop of emits allocates nothing.
    if (!call.isSpent) call = new EmitCall(sink)
    return mustRun("emit", call.arm(value))
  }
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
    this.emit = emitterFor(sink)
  }

  get emitAll(): (source: unknown) => Suspend<void> {
    return (source) => mustRun("emitAll", emitAll(source, this.sink as Sink<unknown>))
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

const { next: resumeSteps, throw: throwIntoSteps } = generatorPrototype

/** Not a generator, because every resume of the block passes through here. */
class BlockCall extends Call<void> {
  private readonly block: EmittingBlock
  private readonly sink: Sink<unknown>
  private steps: Generator<unknown, unknown, unknown> | undefined = undefined

  constructor(block: EmittingBlock, sink: Sink<unknown>) {
    super()
    this.block = block
    this.sink = sink
  }

  next(input?: unknown): Step<void> {
    return withoutResult(resumeSteps.call((this.steps ??= this.begin()), input))
  }

  override throw(error: unknown): Step<void> {
    if (this.steps === undefined) throw error
    return withoutResult(throwIntoSteps.call(this.steps, error))
  }

  private begin(): Generator<unknown, unknown, unknown> {
    const { block } = this
    const returned = block(new Collector(new CheckedSink(this.sink)))
    return isGenerator(returned) ? returned : delegateTo(awaitReturned(returned))
  }
}

function withoutResult(step: IteratorResult<unknown>): Step<void> {
  return step.done === true ? FINISHED : (step as Step<void>)
}

/** Runs a user's block on a collector that enforces the rules of a flow. */
export function runChecked(block: EmittingBlock, sink: Sink<unknown>): Suspend<void> {
  return new BlockCall(block, sink)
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
