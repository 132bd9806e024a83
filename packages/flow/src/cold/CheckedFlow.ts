import type { Suspend } from "@korou/core"
import { awaitReturned, Call, FINISHED, type Step } from "@korou/core/kernel"
import { generatorPrototype, isGenerator } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { FlowCollector } from "../FlowCollector.ts"
import { CheckedSink } from "../sink/CheckedSink.ts"
import type { Sink } from "../sink/Sink.ts"
import { Collector } from "./Collector.ts"
import { FlowBase } from "./FlowBase.ts"

/** A user's block that emits. */
export type EmittingBlock<T> = (collector: FlowCollector<T>) => unknown

type Steps = Generator<unknown, unknown, unknown>

const { next: resumeSteps, throw: throwIntoSteps } = generatorPrototype

/** Not a generator, because every resume of the block passes through here. */
class BlockCall<T> extends Call<void> {
  private readonly block: EmittingBlock<T>
  private readonly sink: Sink<T>
  private steps: Steps | undefined = undefined

  constructor(block: EmittingBlock<T>, sink: Sink<T>) {
    super()
    this.block = block
    this.sink = sink
  }

  next(input?: unknown): Step<void> {
    return withoutResult(resumeSteps.call((this.steps ??= begin(this.block, this.sink)), input))
  }

  override throw(error: unknown): Step<void> {
    if (this.steps === undefined) throw error
    return withoutResult(throwIntoSteps.call(this.steps, error))
  }
}

/** Calls a user's block. Anything but a native generator is run by one. */
function begin<T>(block: EmittingBlock<T>, sink: Sink<T>): Steps {
  const returned = block(new Collector(new CheckedSink(sink)))
  return isGenerator(returned) ? returned : (awaitReturned(returned) as Steps)
}

function withoutResult(step: IteratorResult<unknown>): Step<void> {
  return step.done === true ? FINISHED : (step as Step<void>)
}

/** Runs a user's block on a collector that enforces the rules of a flow. */
export function runChecked<T>(block: EmittingBlock<T>, sink: Sink<T>): Suspend<void> {
  return new BlockCall(block, sink)
}

/** What `flow { }` makes. */
export class CheckedFlow<T> extends FlowBase<T> {
  private readonly block: EmittingBlock<T>

  constructor(block: EmittingBlock<T>) {
    super()
    this.block = block
  }

  collectInto(sink: Sink<T>): Suspend<void> {
    return runChecked(this.block, sink)
  }

  override collectAsBlock(sink: Sink<T>): Suspend<unknown> {
    return begin(this.block, sink) as Suspend<unknown>
  }
}

/** The flow of a block that may emit a `T`, and that the checker has seen to emit only `Seen`. */
export function emitting<T, Seen>(block: EmittingBlock<T>): Flow<T & Seen> {
  return new CheckedFlow(block) as Flow<T> as Flow<T & Seen>
}
