import type { Suspend } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import type { Flow } from "./Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "./FlowCollector.ts"
import { CheckedFlow, emitting, type EmittingBlock } from "./cold/CheckedFlow.ts"
import { makeFlow } from "./cold/FlowBase.ts"
import { pushAll } from "./sink/Sink.ts"

/**
 * Makes a cold flow: `block` runs once for each collector. `emit` throws if the collector's
 * coroutine is cancelled. Emitting from another coroutine or context, or after an `emit` has thrown,
 * is an `IllegalStateException`.
 *
 * The element type is inferred from the block's own `emit` calls. Name it, as in `flow<number>(...)`,
 * when it emits from nested lambdas.
 *
 * ```ts
 * const ticks = flow(function* ({ emit }) {
 *   for (let n = 0; ; n++) {
 *     yield* emit(n)
 *     yield* delay(1000)
 *   }
 * })
 * ```
 */
export function flow<T = unknown, B extends BlockResult = BlockResult>(
  block: (collector: FlowCollector<T>) => B,
): Flow<T & EmittedBy<B>> {
  checkBlock("flow", block)
  return emitting(block)
}

/** The flow of the given elements. It does not check for cancellation; see `cancellable`. */
export function flowOf<T>(...elements: T[]): Flow<T>
export function flowOf<T extends unknown[]>(...elements: T): Flow<T[number]>
export function flowOf(...elements: unknown[]): Flow<unknown> {
  return makeFlow((sink) => pushAll(sink, elements))
}

/** The flow that completes at once. */
export function emptyFlow<T = never>(): Flow<T> {
  return flowOf()
}

/** A flow that is a class. */
export type AbstractFlow<T> = AbstractFlowShape<T> & Flow<T>

declare abstract class AbstractFlowShape<T> {
  /** Runs once for each collector, under the rules of `flow`'s block. */
  abstract collectSafely(collector: FlowCollector<T>): Suspend<void, unknown> | void
}

/**
 * The base of a flow that is a class: implement `collectSafely` as you would the block of `flow`.
 *
 * ```ts
 * class Countdown extends AbstractFlow<number> {
 *   *collectSafely({ emit }: FlowCollector<number>) {
 *     for (let n = 3; n > 0; n--) yield* emit(n)
 *   }
 * }
 * ```
 */
export const AbstractFlow = class AbstractFlow<T> extends CheckedFlow<T> {
  declare collectSafely: EmittingBlock<T>

  constructor() {
    super((collector) => this.collectSafely(collector))
  }
} as unknown as abstract new <T>() => AbstractFlow<T>
