import type { ChannelResult } from "@korou/channels"
import type { Resolved, Suspend } from "@korou/core"
import { checkBlock, type Coroutine, jobCancellation, pendingOf } from "@korou/core/kernel"
import { CheckedFlow } from "../cold/CheckedFlow.ts"
import { type FlowBase, flowBaseOf, makeFlow } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { readSources } from "../cold/sources.ts"
import { produceChild } from "../concurrent/ChannelFlow.ts"
import { flowScope, hiddenScope, launchLinked, scopedFlow } from "../concurrent/flowScope.ts"
import { followLatest } from "../concurrent/followLatest.ts"
import { GuestJob } from "../concurrent/GuestFrame.ts"
import type { Flow } from "../Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { andThen, type Maybe, NONE, type Pending, pushInto, type Sink } from "../sink/Sink.ts"
import { asEarlyStop, isEarlyStop, newAbort, newChildCancellation } from "../support/cancellations.ts"
import { awaitedLambda, type Lambda } from "../support/lambdas.ts"
import type { ElementOf } from "./Merge.ts"

type Flows = ReadonlyArray<Flow<unknown>>

/** The element types of a tuple or an array of flows. */
export type ValuesOf<F extends Flows> = { -readonly [Index in keyof F]: ElementOf<F[Index]> }

/** Operators that join two flows. A failure of either cancels the other. */
export interface ZipOperators<T> {
  /**
   * Emits `transform` of the two flows' elements pair by pair. When one flow completes, the other is cancelled.
   *
   * ```ts
   * yield* flowOf("a", "b", "c").zip(flowOf(1, 2), (letter, n) => letter + n).collect(console.log)
   * // Prints: a1, b2
   * ```
   */
  zip<U, R>(other: Flow<U>, transform: (first: T, second: U) => R): Flow<Resolved<R>>
  /**
   * Emits `transform` of the latest elements whenever either flow emits, once both have.
   *
   * ```ts
   * const sizes = flowOf("small", "large").onEach(() => delay(100))
   * const drinks = flowOf("tea", "coffee").onEach(() => delay(150))
   * yield* sizes.combine(drinks, (size, drink) => `${size} ${drink}`).collect(console.log)
   * // Prints: small tea, large tea, large coffee
   * ```
   */
  combine<U, R>(other: Flow<U>, transform: (first: T, second: U) => R): Flow<Resolved<R>>
  /**
   * Like `combine`, with a block that may emit any number of values.
   *
   * ```ts
   * const counts = flowOf(1, 2, 3).onEach(() => delay(100))
   * yield* counts
   *   .combineTransform(flowOf(2), function* (count, limit, { emit }) {
   *     if (count > limit) yield* emit(`${count} is too many`)
   *   })
   *   .collect(console.log)
   * // Prints: 3 is too many
   * ```
   */
  combineTransform<U, R = unknown, B extends BlockResult = BlockResult>(
    other: Flow<U>,
    transform: (first: T, second: U, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
  /**
   * Emits `transform` of each element and the latest of `other`, which is collected first and
   * cancelled at the end. Elements that come before `other` has emitted are left out.
   *
   * ```ts
   * const clicks = flowOf("save", "send").onEach(() => delay(250))
   * const drafts = flowOf(1, 2, 3).onEach(() => delay(100))
   * yield* clicks.withLatestFrom(drafts, (click, n) => `${click} draft ${n}`).collect(console.log)
   * // Prints: save draft 2, send draft 3
   * ```
   */
  withLatestFrom<U, R>(other: Flow<U>, transform: (value: T, latest: U) => R): Flow<Resolved<R>>
}

/**
 * Emits `transform` of the flows' latest elements whenever one emits, once all have. Elements that
 * arrive together make one result. It completes when all the flows have. Given an array of flows,
 * `transform` gets an array.
 *
 * ```ts
 * const counts = flowOf(1, 2).onEach(() => delay(100))
 * yield* combine(flowOf(5), counts, (price, count) => price * count).collect(console.log)
 * // Prints: 5, 10
 * ```
 */
export function combine<F extends Flows, R>(
  ...parameters: [...flows: F, transform: (...values: ValuesOf<F>) => R]
): Flow<Resolved<R>>
export function combine<F extends Flows, R>(
  flows: readonly [...F],
  transform: (values: ValuesOf<F>) => R,
): Flow<Resolved<R>>
export function combine<T, R>(flows: Iterable<Flow<T>>, transform: (values: T[]) => R): Flow<Resolved<R>>
export function combine(...parameters: unknown[]): Flow<unknown> {
  const { sources, transform } = readSources("combine", parameters)
  return scopedFlow((sink, scope) =>
    followLatest(scope, sources, (values) => andThen(transform(values), pushInto, sink)),
  )
}

/**
 * Like `combine`, with a block that may emit any number of values. Its last parameter is the collector.
 *
 * ```ts
 * yield* combineTransform(flowOf("tea"), flowOf(2), function* (drink, cups, { emit }) {
 *   for (let cup = 0; cup < cups; cup++) yield* emit(drink)
 * }).collect(console.log)
 * // Prints: tea, tea
 * ```
 */
export function combineTransform<F extends Flows, R = unknown, B extends BlockResult = BlockResult>(
  ...parameters: [...flows: F, transform: (...values: [...ValuesOf<F>, FlowCollector<R>]) => B]
): Flow<R & EmittedBy<B>>
export function combineTransform<F extends Flows, R = unknown, B extends BlockResult = BlockResult>(
  flows: readonly [...F],
  transform: (values: ValuesOf<F>, collector: FlowCollector<R>) => B,
): Flow<R & EmittedBy<B>>
export function combineTransform<T, R = unknown, B extends BlockResult = BlockResult>(
  flows: Iterable<Flow<T>>,
  transform: (values: T[], collector: FlowCollector<R>) => B,
): Flow<R & EmittedBy<B>>
export function combineTransform(...parameters: unknown[]): Flow<unknown> {
  const { sources, transform } = readSources("combineTransform", parameters)
  checkBlock("combineTransform", parameters.at(-1))
  return new CheckedFlow((collector) =>
    flowScope((scope) => followLatest(scope, sources, (values) => pendingOf(transform(values, collector)))),
  )
}

function* zipInto<T, U, R>(
  sink: Sink<R>,
  scope: Coroutine,
  first: FlowBase<T>,
  second: FlowBase<U>,
  transform: Lambda<[T, U], R>,
): Suspend<void> {
  const partners = produceChild<U>(scope, 0, (others) => second.collectInto(others))
  // The first flow has a job of its own, so that the end of the second stops it but not the collector.
  const job = new GuestJob(scope, first)
  const abort = newAbort()
  const exhausted = newAbort()
  partners.invokeOnClose(() => job.cancelWith(abort))
  const pair = (partner: ChannelResult<U>, value: T): Pending => {
    if (partner.isClosed) throw partner.exceptionOrNull() ?? exhausted
    return andThen(transform(value, partner.getOrThrow()), pushInto, sink)
  }
  let isComplete = true
  try {
    yield* job.guest.relayTo({ push: (value) => andThen(partners.receiveCatching(), pair, value) })
  } catch (error) {
    isComplete = isEarlyStop(error)
    if (error !== abort && error !== exhausted) throw error
  } finally {
    const cancellation = jobCancellation("ProducerCoroutine was cancelled")
    partners.cancel(isComplete ? asEarlyStop(cancellation) : cancellation)
    yield* job.awaitForks()
  }
}

function* pairWithLatest<T, U, R>(
  sink: Sink<R>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  other: FlowBase<U>,
  transform: Lambda<[T, U], R>,
): Suspend<void> {
  let latest: Maybe<U> = NONE
  const follower = launchLinked(
    scope,
    () => other.collectInto({ push: (value) => void (latest = value) }),
    "UNDISPATCHED",
  )
  scope.ensureActive()
  yield* upstream.collectInto({
    push: (value) => (latest === NONE ? undefined : andThen(transform(value, latest), pushInto, sink)),
  })
  follower.cancel(asEarlyStop(newChildCancellation()))
}

/** Implements `ZipOperators`. */
export const zipOperators = <T>(): Methods<ZipOperators<T>, T> => ({
  zip(other, transform) {
    const second = flowBaseOf("zip", "other", other)
    const lambda = awaitedLambda("zip", "transform", transform)
    return makeFlow((sink) => hiddenScope((scope) => zipInto(sink, scope, this, second, lambda)))
  },

  combine<U, R>(other: Flow<U>, transform: (first: T, second: U) => R): Flow<Resolved<R>> {
    return combine<[Flow<T>, Flow<U>], R>(this, other, transform)
  },

  combineTransform<U, R, B extends BlockResult>(
    other: Flow<U>,
    transform: (first: T, second: U, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>> {
    return combineTransform<[Flow<T>, Flow<U>], R, B>(this, other, transform)
  },

  withLatestFrom(other, transform) {
    const second = flowBaseOf("withLatestFrom", "other", other)
    const lambda = awaitedLambda("withLatestFrom", "transform", transform)
    return scopedFlow((sink, scope) => pairWithLatest(sink, scope, this, second, lambda))
  },
})
