import type { Awaitable, Job, Resolved, Suspend } from "@korou/core"
import { checkBlock, type Coroutine } from "@korou/core/kernel"
import { checkOptions, isOptionsObject } from "@korou/core/utilities"
import { Collector } from "../cold/Collector.ts"
import { type FlowBase, flowBaseOf, through } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { flowsOf } from "../cold/sources.ts"
import { ChannelFlow, type ProducerBody, sending } from "../concurrent/ChannelFlow.ts"
import { hiddenScope, launchChild, launchLinked } from "../concurrent/flowScope.ts"
import { MergeSink } from "../concurrent/MergeSink.ts"
import { checkConcurrency } from "../concurrent/permits.ts"
import type { Flow } from "../Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { andThen, type Pending, pushInto, type Sink } from "../sink/Sink.ts"
import { newChildCancellation } from "../support/cancellations.ts"
import { awaitedLambda } from "../support/lambdas.ts"
import { mapped } from "./Transform.ts"

/** How many flows `flatMapMerge` and `flattenMerge` collect at a time, unless told otherwise. */
export const DEFAULT_CONCURRENCY = 16

/** The element type of a flow. */
export type ElementOf<F> = F extends Flow<infer T> ? T : never

type Concurrency = number | { readonly concurrency?: number | undefined }

/** Operators that turn each element into a flow. All but the `Concat` ones emit through a buffer of 64. */
export interface MergeOperators<T> {
  /**
   * Collects the flow that `transform` gives for each element, one after another.
   *
   * ```ts
   * const pages = (book: string) => flowOf(`${book}1`, `${book}2`).onEach(() => delay(100))
   * yield* flowOf("a", "b").flatMapConcat(pages).collect(console.log)
   * // Prints: a1, a2, b1, b2
   * ```
   */
  flatMapConcat<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  /**
   * Collects the flows that `transform` gives concurrently, at most `concurrency` at a time, and
   * emits as they do. `transform` itself is called in order. One failure cancels the rest.
   *
   * ```ts
   * const pages = (book: string) => flowOf(`${book}1`, `${book}2`).onEach(() => delay(100))
   * yield* flowOf("a", "b").flatMapMerge(pages).collect(console.log)
   * // Prints: a1, b1, a2, b2
   * ```
   */
  flatMapMerge<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  flatMapMerge<F extends Awaitable<Flow<unknown>>>(
    concurrency: Concurrency,
    transform: (value: T) => F,
  ): Flow<ElementOf<Resolved<F>>>
  /**
   * Collects the flow for the latest element. A new element cancels the flow before it and waits for its cleanup.
   *
   * ```ts
   * const pages = (book: string) => flowOf(`${book}1`, `${book}2`).onEach(() => delay(100))
   * yield* flowOf("a", "b").onEach(() => delay(150)).flatMapLatest(pages).collect(console.log)
   * // Prints: a1, b1, b2
   * ```
   */
  flatMapLatest<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  /**
   * Collects the flow for an element, and leaves out the elements that come until that flow has completed.
   * `transform` is not called for those.
   *
   * ```ts
   * const clicks = flowOf(1, 2, 3).onEach(() => delay(100))
   * const submit = (click: number) => flowOf(`order ${click}`).onEach(() => delay(150))
   * yield* clicks.flatMapFirst(submit).collect(console.log)
   * // Prints: order 1, order 3
   * ```
   */
  flatMapFirst<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  /**
   * Collects a flow of flows one after another.
   *
   * ```ts
   * yield* flowOf(flowOf(1, 2), flowOf(3)).flattenConcat().collect(console.log)
   * // Prints: 1, 2, 3
   * ```
   */
  flattenConcat<R>(this: Flow<Flow<R>>): Flow<R>
  /**
   * Collects a flow of flows concurrently, at most `concurrency` at a time.
   *
   * ```ts
   * const slow = flowOf("slow").onEach(() => delay(100))
   * yield* flowOf(slow, flowOf("quick")).flattenMerge().collect(console.log)
   * // Prints: quick, slow
   * ```
   */
  flattenMerge<R>(this: Flow<Flow<R>>, concurrency?: Concurrency): Flow<R>
  /**
   * Like `map`, but a new element cancels the `transform` of the one before. An `async` one cannot be
   * stopped: it runs on beside the next, and its outcome is dropped.
   *
   * ```ts
   * yield* flowOf("k", "ko", "kor")
   *   .mapLatest(function* (query) {
   *     yield* delay(100)
   *     return `results for ${query}`
   *   })
   *   .collect(console.log)
   * // Prints: results for kor
   * ```
   */
  mapLatest<R>(transform: (value: T) => R): Flow<Resolved<R>>
  /**
   * Like `transform`, but a new element cancels the block for the one before and waits for its cleanup.
   *
   * ```ts
   * yield* flowOf("a", "b")
   *   .transformLatest(function* (page, { emit }) {
   *     yield* emit(`loading ${page}`)
   *     yield* delay(100)
   *     yield* emit(`page ${page}`)
   *   })
   *   .collect(console.log)
   * // Prints: loading a, loading b, page b
   * ```
   */
  transformLatest<R = unknown, B extends BlockResult = BlockResult>(
    transform: (value: T, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
}

/**
 * Collects all the flows at once and emits as they do, through a buffer of 64. It completes when
 * all have, and one failure cancels the rest.
 *
 * ```ts
 * const slow = flowOf("a", "b").onEach(() => delay(100))
 * const late = flowOf(1).onEach(() => delay(150))
 * yield* merge(slow, late).collect(console.log)
 * // Prints: a, 1, b
 * ```
 */
export function merge<Flows extends ReadonlyArray<Flow<unknown>>>(
  ...flows: Flows
): Flow<ElementOf<Flows[number]>>
export function merge<F extends Flow<unknown>>(flows: Iterable<F>): Flow<ElementOf<F>>
export function merge(...parameters: unknown[]): Flow<unknown> {
  const flows = flowsOf("merge", parameters)
  return merging((sink, scope) => {
    for (const flow of flows) launchChild(scope, () => flow.collectAsBlock(sink))
  })
}

/** As in Kotlin, a merge takes the size of an adjacent buffer but never drops. */
function merging<R>(body: ProducerBody<R>): Flow<R> {
  return new ChannelFlow({
    ...sending("DEFAULT", body),
    adjust: (buffering) => ({ ...buffering, overflow: "SUSPEND" }),
  })
}

function innerFlow<F>(caller: string, value: F): FlowBase<ElementOf<F>> {
  const name = caller.startsWith("flatMap") ? "transform's result" : "each element"
  return flowBaseOf(caller, name, value as Flow<ElementOf<F>>)
}

function concatenated<F>(caller: string, flows: FlowBase<F>): Flow<ElementOf<F>> {
  return through(flows, (sink) => ({ push: (inner) => innerFlow(caller, inner).collectInto(sink) }))
}

function merged<F>(caller: string, flows: FlowBase<F>, limit: Concurrency | undefined): Flow<ElementOf<F>> {
  const options = isOptionsObject(limit) ? limit : { concurrency: limit }
  checkOptions(caller, options, ["concurrency"])
  const { concurrency = DEFAULT_CONCURRENCY } = options
  checkConcurrency(caller, concurrency)
  if (concurrency === 1) return concatenated(caller, flows)
  const inners = through<F, FlowBase<ElementOf<F>>>(flows, (merger) => ({
    push: (inner) => merger.push(innerFlow(caller, inner)),
  }))
  return merging((sink, scope) => inners.collectInto(new MergeSink(scope, sink, concurrency)))
}

/** Runs the task that `link` makes for each element in a coroutine, which the next element cancels. */
function latest<T, R>(upstream: FlowBase<T>, link: (sink: Sink<R>) => (value: T) => unknown): Flow<R> {
  const body = (sink: Sink<R>, scope: Coroutine): Suspend<void> => {
    const task = link(sink)
    let previous: Job | undefined
    const start = (_joined: unknown, value: T): Pending =>
      void (previous = launchChild(scope, () => task(value), "UNDISPATCHED"))
    return upstream.collectInto({
      push(value) {
        previous?.cancel(newChildCancellation())
        return andThen(previous?.join(), start, value)
      },
    })
  }
  return new ChannelFlow(sending<R>("ATOMIC", (sink) => hiddenScope((scope) => body(sink, scope))))
}

/** Runs the task that `link` makes for an element in a coroutine, unless that of an earlier one is still running. */
function unlessBusy<T, R>(upstream: FlowBase<T>, link: (sink: Sink<R>) => (value: T) => unknown): Flow<R> {
  const body: ProducerBody<R> = (sink, scope) => {
    const task = link(sink)
    let running: Job | undefined
    return upstream.collectInto({
      push(value) {
        scope.ensureActive()
        if (running?.isCompleted !== false) running = launchLinked(scope, () => task(value), "UNDISPATCHED")
        return undefined
      },
    })
  }
  return new ChannelFlow(sending("DEFAULT", body))
}

/** Links a sink to the task that collects into it the flow that `transform` gives for an element. */
function collectingInner<T, F>(
  caller: string,
  transform: (value: T) => F,
): (sink: Sink<ElementOf<Resolved<F>>>) => (value: T) => Pending {
  const flowFor = awaitedLambda(caller, "transform", transform)
  return (sink) => {
    const collect = (inner: Resolved<F>): Pending => innerFlow(caller, inner).collectInto(sink)
    return (value) => andThen(flowFor(value), collect)
  }
}

/** Implements `MergeOperators`. */
export const mergeOperators = <T>(): Methods<MergeOperators<T>, T> => ({
  flatMapConcat(transform) {
    return concatenated("flatMapConcat", mapped("flatMapConcat", this, transform))
  },

  flatMapMerge<F>(
    first: Concurrency | ((value: T) => F),
    second?: (value: T) => F,
  ): Flow<ElementOf<Resolved<F>>> {
    const [concurrency, transform] =
      typeof first === "function" ? [undefined, first] : [first, second as (value: T) => F]
    return merged("flatMapMerge", mapped("flatMapMerge", this, transform), concurrency)
  },

  flatMapLatest<F>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>> {
    return latest(this, collectingInner("flatMapLatest", transform))
  },

  flatMapFirst<F>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>> {
    return unlessBusy(this, collectingInner("flatMapFirst", transform))
  },

  flattenConcat<R>(this: FlowBase<Flow<R>>): Flow<R> {
    return concatenated("flattenConcat", this)
  },

  flattenMerge<R>(this: FlowBase<Flow<R>>, concurrency?: Concurrency): Flow<R> {
    return merged("flattenMerge", this, concurrency)
  },

  mapLatest(transform) {
    const lambda = awaitedLambda("mapLatest", "transform", transform)
    return latest(this, (sink) => (value) => andThen(lambda(value), pushInto, sink))
  },

  transformLatest<R, B>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>> {
    checkBlock("transformLatest", transform)
    return latest(this, (sink) => {
      const collector = new Collector(sink as Sink<R>, null)
      return (value) => transform(value, collector)
    })
  },
})
