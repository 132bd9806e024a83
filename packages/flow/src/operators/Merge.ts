import type { FairSemaphore } from "@korou/channels/internal"
import { type Awaitable, coroutineScope, type Job, type Resolved, type Suspend } from "@korou/core"
import { checkBlock, checkFunction, checkOptions, currentFrame, isOptionsObject } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { ChannelFlow, sending } from "../internal/ChannelFlow.ts"
import { Collector, emitAll } from "../internal/Collector.ts"
import { type AnyFlow, flowBaseOf, type Lambda, type Methods, through } from "../internal/FlowBase.ts"
import { launchChild } from "../internal/flowScope.ts"
import { acquire, checkConcurrency, permitsFor } from "../internal/concurrency.ts"
import { andThen, type Pending, pushInto, type Sink } from "../internal/Sink.ts"
import { flowsOf } from "../internal/sources.ts"
import { newChildCancellation } from "../internal/stopping.ts"
import { mapped } from "./Transform.ts"

/** How many flows `flatMapMerge` and `flattenMerge` collect at a time, unless told otherwise. */
export const DEFAULT_CONCURRENCY = 16

/** The element type of a flow. */
export type ElementOf<F> = F extends Flow<infer T> ? T : never

type Concurrency = number | { readonly concurrency?: number | undefined }

/** Operators that turn each element into a flow. All but the `Concat` ones emit through a buffer of 64. */
export interface MergeOperators<T> {
  /** Collects the flow that `transform` gives for each element, one after another. */
  flatMapConcat<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  /**
   * Collects the flows that `transform` gives concurrently, at most `concurrency` at a time, and
   * emits as they do. `transform` itself is called in order. One failure cancels the rest.
   */
  flatMapMerge<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  flatMapMerge<F extends Awaitable<Flow<unknown>>>(
    concurrency: Concurrency,
    transform: (value: T) => F,
  ): Flow<ElementOf<Resolved<F>>>
  /** Collects the flow for the latest element. A new element cancels the flow before it and waits for its cleanup. */
  flatMapLatest<F extends Awaitable<Flow<unknown>>>(transform: (value: T) => F): Flow<ElementOf<Resolved<F>>>
  /** Collects a flow of flows one after another. */
  flattenConcat<R>(this: Flow<Flow<R>>): Flow<R>
  /** Collects a flow of flows concurrently, at most `concurrency` at a time. */
  flattenMerge<R>(this: Flow<Flow<R>>, concurrency?: Concurrency): Flow<R>
  /** Like `map`, but a new element cancels the `transform` of the one before. */
  mapLatest<R>(transform: (value: T) => R): Flow<Resolved<R>>
  /** Like `transform`, but a new element cancels the block for the one before and waits for its cleanup. */
  transformLatest<R = unknown, B extends BlockResult = BlockResult>(
    transform: (value: T, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
}

/**
 * Collects all the flows at once and emits as they do, through a buffer of 64. It completes when
 * all have, and one failure cancels the rest.
 */
export function merge<Flows extends ReadonlyArray<Flow<unknown>>>(
  ...flows: Flows
): Flow<ElementOf<Flows[number]>>
export function merge<F extends Flow<unknown>>(flows: Iterable<F>): Flow<ElementOf<F>>
export function merge(...parameters: unknown[]): Flow<unknown> {
  const flows = flowsOf("merge", parameters)
  return merging((sink) => {
    const scope = currentFrame("collect")
    for (const flow of flows) launchChild(scope, () => flow.collectInto(sink))
  })
}

/** As in Kotlin, a merge takes the size of an adjacent buffer but never drops. */
function merging(body: (sink: Sink<unknown>) => unknown): AnyFlow {
  return new ChannelFlow({
    ...sending("DEFAULT", body),
    adjust: (buffering) => ({ ...buffering, overflow: "SUSPEND" }),
  })
}

function innerFlow(caller: string, value: unknown): AnyFlow {
  return flowBaseOf(caller, caller.startsWith("flatMap") ? "transform's result" : "each element", value)
}

function concatenated(caller: string, flows: AnyFlow): AnyFlow {
  return through(flows, (sink) => ({ push: (inner) => emitAll(innerFlow(caller, inner), sink) }))
}

function merged(caller: string, flows: AnyFlow, limit: Concurrency | undefined): AnyFlow {
  const options = isOptionsObject(limit) ? limit : { concurrency: limit }
  checkOptions(caller, options, ["concurrency"])
  const { concurrency = DEFAULT_CONCURRENCY } = options
  checkConcurrency(caller, concurrency)
  if (concurrency === 1) return concatenated(caller, flows)
  return merging((sink) => {
    const scope = currentFrame("collect")
    const permits = permitsFor(concurrency)
    const start = (_permit: unknown, inner: AnyFlow): Pending =>
      void launchChild(scope, () => collectThenRelease(inner, sink, permits))
    return flows.collectInto({
      push(inner) {
        scope.ensureActive()
        return andThen(acquire(permits), start, innerFlow(caller, inner))
      },
    })
  })
}

function* collectThenRelease(inner: AnyFlow, sink: Sink<unknown>, permits: FairSemaphore): Suspend<void> {
  try {
    yield* inner.collectInto(sink)
  } finally {
    permits.release()
  }
}

/** Runs the task that `link` makes for each element in a coroutine, which the next element cancels. */
function latest(upstream: AnyFlow, link: (sink: Sink<unknown>) => (value: unknown) => unknown): AnyFlow {
  const body = (sink: Sink<unknown>): Suspend<void> => {
    const scope = currentFrame("collect")
    const task = link(sink)
    let previous: Job | undefined
    const start = (_joined: unknown, value: unknown): Pending =>
      void (previous = launchChild(scope, () => task(value), "UNDISPATCHED"))
    return upstream.collectInto({
      push(value) {
        previous?.cancel(newChildCancellation())
        return andThen(previous?.join(), start, value)
      },
    })
  }
  return new ChannelFlow(sending("ATOMIC", (sink) => coroutineScope(() => body(sink))))
}

/** Implements `MergeOperators`. */
export const mergeOperators: Methods<MergeOperators<unknown>> = {
  flatMapConcat(transform: Lambda) {
    return concatenated("flatMapConcat", mapped("flatMapConcat", this, transform))
  },

  flatMapMerge(first: Concurrency | Lambda, second?: Lambda) {
    const [concurrency, transform] =
      typeof first === "function" ? [undefined, first] : [first, second as Lambda]
    return merged("flatMapMerge", mapped("flatMapMerge", this, transform), concurrency)
  },

  flatMapLatest(transform: Lambda) {
    checkFunction("flatMapLatest", "transform", transform)
    return latest(this, (sink) => {
      const collect = (inner: unknown): Pending => innerFlow("flatMapLatest", inner).collectInto(sink)
      return (value) => andThen(transform(value), collect)
    })
  },

  flattenConcat() {
    return concatenated("flattenConcat", this)
  },

  flattenMerge(concurrency?: Concurrency) {
    return merged("flattenMerge", this, concurrency)
  },

  mapLatest(transform: Lambda) {
    checkFunction("mapLatest", "transform", transform)
    return latest(this, (sink) => (value) => andThen(transform(value), pushInto, sink))
  },

  transformLatest(transform: Lambda) {
    checkBlock("transformLatest", transform)
    return latest(this, (sink) => {
      const collector = new Collector(sink)
      return (value) => transform(value, collector)
    })
  },
}
