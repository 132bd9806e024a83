import { Channel } from "@korou/channels"
import { type FairSemaphore } from "@korou/channels/internal"
import type { Resolved, Suspend } from "@korou/core"
import { checkFunction, currentFrame } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { drain } from "../internal/ChannelFlow.ts"
import type { AnyFlow, Lambda, Methods } from "../internal/FlowBase.ts"
import { launchLinked, produceChild, scopedFlow } from "../internal/flowScope.ts"
import { acquire, checkConcurrency, permitsFor } from "../internal/concurrency.ts"
import { andThen, type Pending, pushInto, type Sink } from "../internal/Sink.ts"

/**
 * `map` with several transforms at a time. At most `concurrency` elements are being transformed or
 * waiting to be emitted, so a slow collector slows the upstream. One failure cancels the rest.
 */
export interface ConcurrentOperators<T> {
  /**
   * Runs up to `concurrency` transforms at a time, and emits the results in input order.
   *
   * ```ts
   * asFlow(urls).mapConcurrent(8, (url) => awaitPromise((signal) => fetch(url, { signal })))
   * ```
   */
  mapConcurrent<R>(concurrency: number, transform: (value: T) => R): Flow<Resolved<R>>
  /** Like `mapConcurrent`, but emits each result as soon as it is ready. */
  mapConcurrentUnordered<R>(concurrency: number, transform: (value: T) => R): Flow<Resolved<R>>
}

/** Makes the sink for one element's result. It is called in input order. */
type Ordering = (results: Sink<unknown>) => () => Sink<unknown>

const asReady: Ordering = (results) => () => results

/** Holds a result back until those of all earlier elements have gone. */
const asGiven: Ordering = (results) => {
  const early = new Map<number, unknown>()
  let started = 0
  let next = 0
  return () => {
    const position = started++
    return {
      push(result) {
        early.set(position, result)
        while (early.has(next)) {
          const ready = early.get(next)
          early.delete(next++)
          results.push(ready)
        }
        return undefined
      },
    }
  }
}

function mapAtOnce(
  caller: string,
  upstream: AnyFlow,
  concurrency: number,
  transform: Lambda,
  ordering: Ordering,
): AnyFlow {
  checkConcurrency(caller, concurrency)
  checkFunction(caller, "transform", transform)
  return scopedFlow((sink, scope) => {
    const permits = permitsFor(concurrency)
    // The permits bound this channel, so a push into it never waits.
    const results = produceChild(scope, Channel.UNLIMITED, (ready) =>
      startTransforms(upstream, permits, transform, ordering(ready)),
    )
    const push = (result: unknown): Pending => {
      scope.ensureActive()
      permits.release()
      return sink.push(result)
    }
    return drain(results, { push }, true)
  })
}

function startTransforms(
  upstream: AnyFlow,
  permits: FairSemaphore,
  transform: Lambda,
  nextSink: () => Sink<unknown>,
): Suspend<void> {
  const producer = currentFrame("collect")
  const start = (_permit: unknown, value: unknown): Pending => {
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
export const concurrentOperators: Methods<ConcurrentOperators<unknown>> = {
  mapConcurrent(concurrency: number, transform: Lambda) {
    return mapAtOnce("mapConcurrent", this, concurrency, transform, asGiven)
  },

  mapConcurrentUnordered(concurrency: number, transform: Lambda) {
    return mapAtOnce("mapConcurrentUnordered", this, concurrency, transform, asReady)
  },
}
