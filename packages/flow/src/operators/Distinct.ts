import type { Awaitable } from "@korou/core"
import { checkFunction } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import { equalityFrom, sameValue } from "../support/equality.ts"
import { type FlowBase, through } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import type { Lambda } from "../support/lambdas.ts"
import { isState } from "../hot/HotFlow.ts"
import { andThen, type Maybe, NONE, type Pending } from "../sink/Sink.ts"
import type { EqualityOptions } from "../StateFlow.ts"

/** Operators that leave out repeats. Values are compared as `StateFlow` compares them. */
export interface DistinctOperators<T> {
  /**
   * Leaves out each element that equals the last one emitted. A `StateFlow` is returned as it is.
   *
   * ```ts
   * yield* flowOf(1, 1, 2, 2, 1).distinctUntilChanged().collect(console.log)
   * // Prints: 1, 2, 1
   * ```
   */
  distinctUntilChanged(
    areEquivalent?: ((previous: T, next: T) => Awaitable<boolean>) | EqualityOptions<T>,
  ): Flow<T>
  /**
   * Leaves out each element whose key equals that of the last one emitted.
   *
   * ```ts
   * yield* flowOf("ant", "ape", "bee").distinctUntilChangedBy((word) => word[0]).collect(console.log)
   * // Prints: ant, bee
   * ```
   */
  distinctUntilChangedBy(keySelector: (value: T) => unknown): Flow<T>
}

/** The functions that a flow was made distinct by. */
const appliedTo = new WeakMap<Flow<unknown>, readonly [equals: unknown, keyOf: unknown]>()

/** Without `keyOf`, an element is its own key, and is not awaited even if it is a promise. */
function distinct<T>(upstream: FlowBase<T>, equals: Lambda<[T, T], boolean>): Flow<T>
function distinct<T, K>(
  upstream: FlowBase<T>,
  equals: Lambda<[K, K], boolean>,
  keyOf: Lambda<[T], K>,
): Flow<T>
function distinct<T, K>(
  upstream: FlowBase<T>,
  equals: Lambda<[T | K, T | K], boolean>,
  keyOf?: Lambda<[T], K>,
): Flow<T> {
  // As in Kotlin, the same operator twice in a row counts once.
  const applied = appliedTo.get(upstream)
  if (applied?.[0] === equals && applied[1] === keyOf) return upstream
  const flow = through<T, T>(upstream, (downstream) => {
    let previous: Maybe<T | K> = NONE
    let candidate: T | K
    const passUnless = (isSame: boolean, value: T): Pending => {
      if (isSame) return undefined
      previous = candidate
      return downstream.push(value)
    }
    const judge = (key: T | K, value: T): Pending => {
      candidate = key
      return andThen(previous !== NONE && equals(previous, key), passUnless, value)
    }
    return {
      push: (value) =>
        keyOf === undefined ? judge(value, value) : andThen<K, T>(keyOf(value), judge, value),
    }
  })
  appliedTo.set(flow, [equals, keyOf])
  return flow
}

/** Implements `DistinctOperators`. */
export const distinctOperators = <T>(): Methods<DistinctOperators<T>, T> => ({
  distinctUntilChanged(comparison) {
    if (comparison === undefined && isState(this)) return this
    return distinct(
      this,
      typeof comparison === "function" ? comparison : equalityFrom("distinctUntilChanged", comparison),
    )
  },

  distinctUntilChangedBy(keySelector) {
    checkFunction("distinctUntilChangedBy", "keySelector", keySelector)
    return distinct(this, sameValue, keySelector)
  },
})
