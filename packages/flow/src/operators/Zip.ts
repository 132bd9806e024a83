import type { ChannelResult } from "@korou/channels"
import { BufferedChannel, NO_ELEMENT } from "@korou/channels/internal"
import { coroutineScope, type Resolved, type Suspend, yieldNow } from "@korou/core"
import { checkBlock, checkFunction, type Coroutine, currentFrame, pendingOf } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import type { BlockResult, EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { CheckedFlow } from "../internal/Collector.ts"
import { type AnyFlow, flowBaseOf, type Lambda, makeFlow, type Methods } from "../internal/FlowBase.ts"
import { launchLinked, produceChild, scopedFlow, SendingSink } from "../internal/flowScope.ts"
import { GuestJob } from "../internal/GuestFrame.ts"
import { andThen, NONE, nowhere, type Pending, pushInto, type Sink } from "../internal/Sink.ts"
import { readSources } from "../internal/sources.ts"
import { newAbort, newChildCancellation } from "../internal/stopping.ts"
import type { ElementOf } from "./Merge.ts"

type Flows = ReadonlyArray<Flow<unknown>>

/** The element types of a tuple or an array of flows. */
export type ValuesOf<F extends Flows> = { -readonly [Index in keyof F]: ElementOf<F[Index]> }

/** Operators that join two flows. A failure of either cancels the other. */
export interface ZipOperators<T> {
  /** Emits `transform` of the two flows' elements pair by pair. When one flow completes, the other is cancelled. */
  zip<U, R>(other: Flow<U>, transform: (first: T, second: U) => R): Flow<Resolved<R>>
  /** Emits `transform` of the latest elements whenever either flow emits, once both have. */
  combine<U, R>(other: Flow<U>, transform: (first: T, second: U) => R): Flow<Resolved<R>>
  /** Like `combine`, with a block that may emit any number of values. */
  combineTransform<U, R = unknown, B extends BlockResult = BlockResult>(
    other: Flow<U>,
    transform: (first: T, second: U, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
  /**
   * Emits `transform` of each element and the latest of `other`, which is collected first and
   * cancelled at the end. Elements that come before `other` has emitted are left out.
   */
  withLatestFrom<U, R>(other: Flow<U>, transform: (value: T, latest: U) => R): Flow<Resolved<R>>
}

/**
 * Emits `transform` of the flows' latest elements whenever one emits, once all have. Elements that
 * arrive together make one result. It completes when all the flows have. Given an array of flows,
 * `transform` gets an array.
 *
 * ```ts
 * combine(user, cart, (who, items) => `${who.name}: ${items.length} items`)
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

/** Like `combine`, with a block that may emit any number of values. Its last parameter is the collector. */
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
    scopedFlow((_, scope) =>
      followLatest(scope, sources, (values) => pendingOf(transform(values, collector))),
    ).collectInto(nowhere),
  )
}

interface Update {
  readonly source: number
  readonly value: unknown
}

/** Calls `react` with the latest values after each batch of updates. A batch ends where a source repeats. */
function* followLatest(
  scope: Coroutine,
  sources: readonly AnyFlow[],
  react: (values: readonly unknown[]) => Pending,
): Suspend<void> {
  if (sources.length === 0) return
  const updates = new BufferedChannel<Update>("combine", { capacity: sources.length })
  let running = sources.length
  const onEnd = (): void => void (--running === 0 && updates.close())
  sources.forEach((flow, source) =>
    launchLinked(scope, () => report(flow, source, new SendingSink(updates), onEnd)),
  )

  const latest: unknown[] = sources.map(() => NONE)
  let silent = sources.length
  // Kotlin numbers batches in a byte. When that wraps, a batch can end early, which shows in the output.
  const lastBatch = new Uint8Array(sources.length)
  for (let batch = 1; ; batch = (batch + 1) & 0xff) {
    let update = updates.tryTake()
    if (update === NO_ELEMENT) update = (yield* updates.receiveCatching()).getOrNull() ?? NO_ELEMENT
    if (update === NO_ELEMENT) return
    for (; update !== NO_ELEMENT; update = updates.tryTake()) {
      if (latest[update.source] === NONE) silent--
      latest[update.source] = update.value
      if (lastBatch[update.source] === batch) break
      lastBatch[update.source] = batch
    }
    const pending = silent === 0 ? react(latest) : undefined
    if (pending !== undefined) yield* pending
  }
}

/** Sends the elements of one source, giving the others a turn after each. */
function* report(flow: AnyFlow, source: number, updates: Sink<Update>, onEnd: () => void): Suspend<void> {
  try {
    yield* flow.collectInto({ push: (value) => andThen(updates.push({ source, value }), yieldNow) })
  } finally {
    onEnd()
  }
}

function* zipInto(sink: Sink<unknown>, first: AnyFlow, second: AnyFlow, transform: Lambda): Suspend<void> {
  const scope = currentFrame("collect")
  const partners = produceChild(scope, 0, (others) => second.collectInto(others))
  // The first flow has a job of its own, so that the end of the second stops it but not the collector.
  const side = new GuestJob(scope, first).guest
  const abort = newAbort()
  const exhausted = newAbort()
  partners.invokeOnClose(() => side.cancelWith(abort))
  const pair = (partner: ChannelResult<unknown>, value: unknown): Pending => {
    if (partner.isClosed) throw partner.exceptionOrNull() ?? exhausted
    return andThen(transform(value, partner.getOrThrow()), pushInto, sink)
  }
  try {
    yield* side.relayTo({ push: (value) => andThen(partners.receiveCatching(), pair, value) })
  } catch (error) {
    if (error !== abort && error !== exhausted) throw error
  } finally {
    partners.cancel()
  }
}

function* pairWithLatest(
  sink: Sink<unknown>,
  scope: Coroutine,
  upstream: AnyFlow,
  other: AnyFlow,
  transform: Lambda,
): Suspend<void> {
  let latest: unknown = NONE
  const follower = launchLinked(
    scope,
    () => other.collectInto({ push: (value) => void (latest = value) }),
    "UNDISPATCHED",
  )
  scope.ensureActive()
  yield* upstream.collectInto({
    push: (value) => (latest === NONE ? undefined : andThen(transform(value, latest), pushInto, sink)),
  })
  follower.cancel(newChildCancellation())
}

/** Implements `ZipOperators`. */
export const zipOperators: Methods<ZipOperators<unknown>> = {
  zip(other: unknown, transform: Lambda) {
    const second = flowBaseOf("zip", "other", other)
    checkFunction("zip", "transform", transform)
    return makeFlow((sink) => coroutineScope(() => zipInto(sink, this, second, transform)))
  },

  combine(other: Flow<unknown>, transform: Lambda) {
    return combine(this, other, transform)
  },

  combineTransform(other: Flow<unknown>, transform: () => void) {
    return combineTransform(this, other, transform)
  },

  withLatestFrom(other: unknown, transform: Lambda) {
    const second = flowBaseOf("withLatestFrom", "other", other)
    checkFunction("withLatestFrom", "transform", transform)
    return scopedFlow((sink, scope) => pairWithLatest(sink, scope, this, second, transform))
  },
}
