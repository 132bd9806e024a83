import type { Awaitable } from "@korou/core"
import { checkFunction } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { equalityFrom, sameValue } from "../internal/equality.ts"
import { type AnyFlow, type Lambda, type Methods, through } from "../internal/FlowBase.ts"
import { isState } from "../internal/HotFlow.ts"
import { andThen, NONE, type Pending } from "../internal/Sink.ts"
import type { EqualityOptions } from "../StateFlow.ts"

/** Operators that leave out repeats. Values are compared as `StateFlow` compares them. */
export interface DistinctOperators<T> {
  /** Leaves out each element that equals the last one emitted. A `StateFlow` is returned as it is. */
  distinctUntilChanged(
    areEquivalent?: ((previous: T, next: T) => Awaitable<boolean>) | EqualityOptions<T>,
  ): Flow<T>
  /** Leaves out each element whose key equals that of the last one emitted. */
  distinctUntilChangedBy(keySelector: (value: T) => unknown): Flow<T>
}

function distinct(upstream: AnyFlow, keyOf: Lambda | undefined, equals: Lambda): AnyFlow {
  return through(upstream, (downstream) => {
    let previous: unknown = NONE
    let candidate: unknown
    const passUnless = (isSame: unknown, value: unknown): Pending => {
      if (isSame) return undefined
      previous = candidate
      return downstream.push(value)
    }
    const judge = (key: unknown, value: unknown): Pending => {
      candidate = key
      return andThen(previous !== NONE && equals(previous, key), passUnless, value)
    }
    return {
      push: (value) => (keyOf === undefined ? judge(value, value) : andThen(keyOf(value), judge, value)),
    }
  })
}

/** Implements `DistinctOperators`. */
export const distinctOperators: Methods<DistinctOperators<unknown>> = {
  distinctUntilChanged(comparison?: Lambda | EqualityOptions<unknown>) {
    if (comparison === undefined && isState(this)) return this
    const equals =
      typeof comparison === "function" ? comparison : equalityFrom("distinctUntilChanged", comparison)
    return distinct(this, undefined, equals)
  },

  distinctUntilChangedBy(keySelector: Lambda) {
    checkFunction("distinctUntilChangedBy", "keySelector", keySelector)
    return distinct(this, keySelector, sameValue)
  },
}
