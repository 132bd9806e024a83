import type { Awaitable, Suspend } from "@korou/core"
import { checkBlock, type Yielding } from "@korou/core/kernel"
import { checkCount, checkFunction } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { EmittedBy, FlowCollector } from "../FlowCollector.ts"
import { emitting } from "../cold/CheckedFlow.ts"
import { type FlowBase, makeFlow, through } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { andThen, type Pending, type Sink } from "../sink/Sink.ts"
import { collectUntilStopped, collectWhile } from "../cold/stopping.ts"

type Verdict = boolean | Yielding<boolean>

/** Operators that cut off one end of a flow. One that stops early throws into the upstream's `emit`. */
export interface LimitOperators<T> {
  /**
   * Skips the first `count` elements.
   *
   * ```ts
   * yield* flowOf(1, 2, 3, 4).drop(2).collect(console.log)
   * // Prints: 3, 4
   * ```
   */
  drop(count: number): Flow<T>
  /**
   * Skips elements until one does not match.
   *
   * ```ts
   * yield* flowOf(1, 2, 9, 1).dropWhile((n) => n < 5).collect(console.log)
   * // Prints: 9, 1
   * ```
   */
  dropWhile(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /**
   * Emits the first `count` elements, at least one, then stops the upstream and runs its `finally`.
   *
   * ```ts
   * yield* flowOf(1, 2, 3, 4).take(2).collect(console.log)
   * // Prints: 1, 2
   * ```
   */
  take(count: number): Flow<T>
  /**
   * Emits elements until one does not match, which is not emitted, then stops the upstream.
   *
   * ```ts
   * yield* flowOf(1, 2, 9, 1).takeWhile((n) => n < 5).collect(console.log)
   * // Prints: 1, 2
   * ```
   */
  takeWhile<S extends T>(predicate: (value: T) => value is S): Flow<S>
  takeWhile(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /**
   * Like `transform`, but stops the upstream once the block returns false.
   *
   * ```ts
   * yield* flowOf(40, 100, 100)
   *   .transformWhile(function* (percent, { emit }) {
   *     yield* emit(`${percent}%`)
   *     return percent < 100
   *   })
   *   .collect(console.log)
   * // Prints: 40%, 100%
   * ```
   */
  transformWhile<R = unknown, B extends Verdict = Verdict>(
    transform: (value: T, collector: FlowCollector<R>) => B,
  ): Flow<R & EmittedBy<B>>
}

function* takeInto<T>(sink: Sink<T>, upstream: FlowBase<T>, count: number): Suspend<void> {
  let taken = 0
  yield* collectUntilStopped(
    upstream,
    (stop) => (value) => (++taken < count ? sink.push(value) : andThen(sink.push(value), stop)),
  )
}

/** Implements `LimitOperators`. */
export const limitOperators = <T>(): Methods<LimitOperators<T>, T> => ({
  drop(count) {
    checkCount("drop", "count", count, 0)
    return through(this, (downstream) => {
      let skipped = 0
      return { push: (value) => (skipped < count ? void skipped++ : downstream.push(value)) }
    })
  },

  dropWhile(predicate) {
    checkFunction("dropWhile", "predicate", predicate)
    return through(this, (downstream) => {
      let dropping = true
      const judge = (matches: boolean, value: T): Pending => {
        dropping = matches
        return dropping ? undefined : downstream.push(value)
      }
      return {
        push: (value) => (dropping ? andThen(predicate(value), judge, value) : downstream.push(value)),
      }
    })
  },

  take(count) {
    checkCount("take", "count", count, 1)
    return makeFlow((sink) => takeInto(sink, this, count))
  },

  takeWhile(predicate: (value: T) => Awaitable<boolean>): Flow<T> {
    checkFunction("takeWhile", "predicate", predicate)
    return makeFlow((sink) =>
      collectWhile(this, (stop) => {
        const judge = (matches: boolean, value: T): Pending => (matches ? sink.push(value) : stop())
        return (value) => andThen(predicate(value), judge, value)
      }),
    )
  },

  transformWhile<R, B extends Verdict>(transform: (value: T, collector: FlowCollector<R>) => B) {
    checkBlock("transformWhile", transform)
    return emitting<R, EmittedBy<B>>((collector) =>
      collectWhile(this, (stop) => {
        const judge = (goesOn: unknown): Pending => (goesOn ? undefined : stop())
        return (value) => andThen(transform(value, collector), judge)
      }),
    )
  },
})
