import { Channel } from "@korou/channels"
import type { FairSemaphore } from "@korou/channels/internal"
import type { Resolved, Suspend } from "@korou/core"
import type { Coroutine } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { drain, produceChild } from "../concurrent/ChannelFlow.ts"
import { launchLinked, scopedFlow } from "../concurrent/flowScope.ts"
import { checkConcurrency, permitsFor } from "../concurrent/permits.ts"
import type { Flow } from "../Flow.ts"
import { andThen, type Pending, pushInto, type Sink } from "../sink/Sink.ts"
import { acquire } from "../sink/waitOrder.ts"
import { awaitedLambda, type Lambda } from "../support/lambdas.ts"

/**
 * `map` with several transforms at a time. At most `concurrency` elements are being transformed or
 * waiting to be emitted, so a slow collector slows the upstream. One failure cancels the rest.
 */
export interface ConcurrentOperators<T> {
  /**
   * Runs up to `concurrency` transforms at a time, and emits the results in input order.
   *
   * ```ts
   * yield* flowOf(300, 100, 200)
   *   .mapConcurrent(3, function* (millis) {
   *     yield* delay(millis)
   *     return millis
   *   })
   *   .collect(console.log)
   * // Prints: 300, 100, 200
   * ```
   */
  mapConcurrent<R>(concurrency: number, transform: (value: T) => R): Flow<Resolved<R>>
  /**
   * Like `mapConcurrent`, but emits each result as soon as it is ready.
   *
   * ```ts
   * yield* flowOf(300, 100, 200)
   *   .mapConcurrentUnordered(3, function* (millis) {
   *     yield* delay(millis)
   *     return millis
   *   })
   *   .collect(console.log)
   * // Prints: 100, 200, 300
   * ```
   */
  mapConcurrentUnordered<R>(concurrency: number, transform: (value: T) => R): Flow<Resolved<R>>
}

/** Makes the sink for one element's result. It is called in input order. */
type Ordering = <R>(results: Sink<R>) => () => Sink<R>

const asReady: Ordering = (results) => () => results

/** Holds a result back until those of all earlier elements have gone. */
const asGiven: Ordering = <R>(results: Sink<R>) => {
  const early = new Map<number, R>()
  let started = 0
  let next = 0
  return () => {
    const position = started++
    return {
      push(result: R) {
        early.set(position, result)
        while (early.has(next)) {
          const ready = early.get(next) as R
          early.delete(next++)
          // The channel has no limit, so this never suspends.
          void results.push(ready)
        }
        return undefined
      },
    }
  }
}

function mapAtOnce<T, R>(
  caller: string,
  upstream: FlowBase<T>,
  concurrency: number,
  transform: (value: T) => R,
  ordering: Ordering,
): Flow<Resolved<R>> {
  checkConcurrency(caller, concurrency)
  const lambda = awaitedLambda(caller, "transform", transform)
  return scopedFlow((sink, scope) => {
    const permits = permitsFor(concurrency)
    // The permits bound this channel, so a push into it never waits.
    const results = produceChild<Resolved<R>>(scope, Channel.UNLIMITED, (ready, producer) =>
      startTransforms(producer, upstream, permits, lambda, ordering(ready)),
    )
    const push = (result: Resolved<R>): Pending => {
      scope.ensureActive()
      permits.release()
      return sink.push(result)
    }
    return drain(results, { push }, true)
  })
}

function startTransforms<T, R>(
  producer: Coroutine,
  upstream: FlowBase<T>,
  permits: FairSemaphore,
  transform: Lambda<[T], R>,
  nextSink: () => Sink<R>,
): Suspend<void> {
  const start = (_permit: unknown, value: T): Pending => {
    const sink = nextSink()
    launchLinked(producer, () => andThen(transform(value), pushInto, sink))
    return undefined
  }
  return upstream.collectInto({
    push(value) {
      producer.ensureActive()
      return andThen(acquire(permits), start, value)
    },
  })
}

/** Implements `ConcurrentOperators`. */
export const concurrentOperators = <T>(): Methods<ConcurrentOperators<T>, T> => ({
  mapConcurrent(concurrency, transform) {
    return mapAtOnce("mapConcurrent", this, concurrency, transform, asGiven)
  },

  mapConcurrentUnordered(concurrency, transform) {
    return mapAtOnce("mapConcurrentUnordered", this, concurrency, transform, asReady)
  },
})
