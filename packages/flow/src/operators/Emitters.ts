import type { Suspend } from "@korou/core"
import { awaitReturned, checkBlock, pendingOf } from "@korou/core/kernel"
import type { Flow } from "../Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { emitting, type EmittingBlock, runChecked } from "../cold/CheckedFlow.ts"
import { Collector, FailedSink } from "../cold/Collector.ts"
import { type FlowBase, makeFlow } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import type { Sink } from "../sink/Sink.ts"
import { suppressing } from "../support/failures.ts"

/** Operators whose blocks may emit. To emit another type from a callback, name it: `onStart<null>(...)`. */
export interface EmitterOperators<T> {
  /**
   * Runs `transform` for each element; it may emit any number of values, under the rules of `flow`.
   *
   * ```ts
   * yield* flowOf("a", "b")
   *   .transform(function* (page, { emit }) {
   *     yield* emit("loading")
   *     yield* emit(`page ${page}`)
   *   })
   *   .collect(console.log)
   * // Prints: loading, page a, loading, page b
   * ```
   */
  transform<R = unknown, B extends BlockResult = BlockResult>(
    transform: (value: T, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
  /**
   * Runs `action` before the upstream starts. On a `SharedFlow` that is before it subscribes; see `onSubscription`.
   *
   * ```ts
   * yield* flowOf("ready").onStart(({ emit }) => emit("loading")).collect(console.log)
   * // Prints: loading, ready
   * ```
   */
  onStart<R = never>(action: (collector: FlowCollector<T | R>) => BlockResult): Flow<T | R>
  /**
   * Runs `action` when the flow ends. `cause` is null after success. Otherwise it is the failure or
   * cancellation, from upstream or downstream, which is thrown again afterwards and by any `emit`.
   *
   * ```ts
   * yield* flowOf(1, 2).onCompletion((cause) => console.log("cause:", cause)).collect(console.log)
   * // Prints: 1, 2, cause: null
   * ```
   */
  onCompletion<R = never>(
    action: (cause: unknown, collector: FlowCollector<T | R>) => BlockResult,
  ): Flow<T | R>
  /**
   * Runs `action` if the upstream completes without emitting.
   *
   * ```ts
   * yield* emptyFlow<string>().onEmpty(({ emit }) => emit("no results")).collect(console.log)
   * // Prints: no results
   * ```
   */
  onEmpty<R = never>(action: (collector: FlowCollector<T | R>) => BlockResult): Flow<T | R>
}

function* startWith<T>(sink: Sink<T>, upstream: FlowBase<T>, action: EmittingBlock<T>): Suspend<void> {
  yield* runChecked(action, sink)
  yield* upstream.collectInto(sink)
}

function* endWith<T>(
  sink: Sink<T>,
  upstream: FlowBase<T>,
  action: (cause: unknown, collector: FlowCollector<T>) => unknown,
): Suspend<void> {
  try {
    yield* upstream.collectInto(sink)
  } catch (cause) {
    try {
      yield* awaitReturned(action(cause, new Collector(new FailedSink(cause))))
    } catch (failure) {
      throw suppressing(failure, cause)
    }
    throw cause
  }
  yield* runChecked((collector) => action(null, collector), sink)
}

function* orIfEmpty<T>(sink: Sink<T>, upstream: FlowBase<T>, action: EmittingBlock<T>): Suspend<void> {
  let isEmpty = true
  yield* upstream.collectInto({
    push(value) {
      isEmpty = false
      return sink.push(value)
    },
  })
  if (isEmpty) yield* runChecked(action, sink)
}

/** Implements `EmitterOperators`. */
export const emitterOperators = <T>(): Methods<EmitterOperators<T>, T> => ({
  transform<R, B>(transform: (value: T, collector: FlowCollector<R>) => B) {
    checkBlock("transform", transform)
    return emitting<R, EmittedBy<B>>((collector) =>
      this.collectInto({ push: (value) => pendingOf(transform(value, collector)) }),
    )
  },

  onStart(action) {
    checkBlock("onStart", action)
    return makeFlow((sink) => startWith(sink, this, action))
  },

  onCompletion<R>(action: (cause: unknown, collector: FlowCollector<T | R>) => BlockResult) {
    checkBlock("onCompletion", action)
    return makeFlow<T | R>((sink) => endWith<T | R>(sink, this, action))
  },

  onEmpty(action) {
    checkBlock("onEmpty", action)
    return makeFlow((sink) => orIfEmpty(sink, this, action))
  },
})
