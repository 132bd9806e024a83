// oxlint-disable typescript/no-unsafe-declaration-merging -- installOperators.ts supplies the merged members
import type { Suspend } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { Buffering } from "../concurrent/buffering.ts"
import type { Sink } from "../sink/Sink.ts"

/** The operators, which installOperators.ts puts on the prototype. */
export interface FlowBase<T> extends Flow<T> {}

/** The runtime's side of every flow. */
export abstract class FlowBase<T> {
  /** The call that pushes every element into `sink`. Nothing may happen until it is run. */
  abstract collectInto(sink: Sink<T>): Suspend<void>

  /**
   * `collectInto`, as the whole block of a coroutine whose result nobody reads. That runs it at once, so a
   * user's generator can be handed to the driver as it is, which saves two steps at each resume.
   */
  collectAsBlock(sink: Sink<T>): Suspend<unknown> {
    return this.collectInto(sink)
  }

  /** The flow with `added` applied, if that needs no further channel. */
  fuse(_added: Buffering): FlowBase<T> | undefined {
    return undefined
  }
}

/** A flow that trusts its own code to keep the rules that `flow { }` checks. */
class UncheckedFlow<T> extends FlowBase<T> {
  private readonly start: (sink: Sink<T>) => Suspend<void>

  constructor(start: (sink: Sink<T>) => Suspend<void>) {
    super()
    this.start = start
  }

  collectInto(sink: Sink<T>): Suspend<void> {
    return this.start(sink)
  }
}

/** The flow whose collection is `start(sink)`. It does not check for cancellation. */
export function makeFlow<T>(start: (sink: Sink<T>) => Suspend<void>): FlowBase<T> {
  return new UncheckedFlow(start)
}

/** The flow that puts a sink of its own, made for each collection, between `upstream` and the collector. */
export function through<T, R>(upstream: FlowBase<T>, link: (downstream: Sink<R>) => Sink<T>): FlowBase<R> {
  return new UncheckedFlow((downstream) => upstream.collectInto(link(downstream)))
}

/** The runtime's side of a flow that a user passed as the argument `name`. */
export function flowBaseOf<T>(caller: string, name: string, flow: Flow<T>): FlowBase<T>
export function flowBaseOf(caller: string, name: string, flow: unknown): FlowBase<unknown>
export function flowBaseOf(caller: string, name: string, flow: unknown): FlowBase<unknown> {
  if (flow instanceof FlowBase) return flow
  throw badArgument(caller, name, "a Flow (asFlow makes one from an iterable, stream or observable)", flow)
}

/** Whether `value` is a flow. */
export function isFlow(value: unknown): value is Flow<unknown> {
  return value instanceof FlowBase
}
