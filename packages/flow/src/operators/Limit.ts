import type { Awaitable, Suspend } from "@korou/core"
import { checkBlock, checkCount, checkFunction, type Yielding } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import type { EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { CheckedFlow } from "../internal/Collector.ts"
import { type AnyFlow, type Lambda, makeFlow, type Methods, through } from "../internal/FlowBase.ts"
import { andThen, type Pending, type Sink } from "../internal/Sink.ts"
import { collectUntilStopped, collectWhile } from "../internal/stopping.ts"

type Verdict = boolean | Yielding<boolean>

/** Operators that cut off one end of a flow. One that stops early throws into the upstream's `emit`. */
export interface LimitOperators<T> {
  /** Skips the first `count` elements. */
  drop(count: number): Flow<T>
  /** Skips elements until one does not match. */
  dropWhile(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /** Emits the first `count` elements, at least one, then stops the upstream and runs its `finally`. */
  take(count: number): Flow<T>
  /** Emits elements until one does not match, which is not emitted, then stops the upstream. */
  takeWhile<S extends T>(predicate: (value: T) => value is S): Flow<S>
  takeWhile(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /**
   * Like `transform`, but stops the upstream once the block returns false.
   *
   * ```ts
   * progress.transformWhile(function* (step, { emit }) {
   *   yield* emit(step)
   *   return !step.done
   * })
   * ```
   */
  transformWhile<R = unknown, B extends Verdict = Verdict>(
    transform: (value: T, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
}

function* takeInto(sink: Sink<unknown>, upstream: AnyFlow, count: number): Suspend<void> {
  let taken = 0
  yield* collectUntilStopped(
    upstream,
    (stop) => (value) => (++taken < count ? sink.push(value) : andThen(sink.push(value), stop)),
  )
}

/** Implements `LimitOperators`. */
export const limitOperators: Methods<LimitOperators<unknown>> = {
  drop(count: number) {
    checkCount("drop", "count", count, 0)
    return through(this, (downstream) => {
      let skipped = 0
      return { push: (value) => (skipped < count ? void skipped++ : downstream.push(value)) }
    })
  },

  dropWhile(predicate: Lambda) {
    checkFunction("dropWhile", "predicate", predicate)
    return through(this, (downstream) => {
      let dropping = true
      const judge = (matches: unknown, value: unknown): Pending => {
        dropping = Boolean(matches)
        return dropping ? undefined : downstream.push(value)
      }
      return {
        push: (value) => (dropping ? andThen(predicate(value), judge, value) : downstream.push(value)),
      }
    })
  },

  take(count: number) {
    checkCount("take", "count", count, 1)
    return makeFlow((sink) => takeInto(sink, this, count))
  },

  takeWhile(predicate: Lambda) {
    checkFunction("takeWhile", "predicate", predicate)
    return makeFlow((sink) =>
      collectWhile(this, (stop) => {
        const judge = (matches: unknown, value: unknown): Pending => (matches ? sink.push(value) : stop())
        return (value) => andThen(predicate(value), judge, value)
      }),
    )
  },

  transformWhile(transform: Lambda) {
    checkBlock("transformWhile", transform)
    return new CheckedFlow((collector) =>
      collectWhile(this, (stop) => {
        const judge = (goesOn: unknown): Pending => (goesOn ? undefined : stop())
        return (value) => andThen(transform(value, collector), judge)
      }),
    )
  },
}
