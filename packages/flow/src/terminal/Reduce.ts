import { type Awaitable, IllegalArgumentException, NoSuchElementException, type Suspend } from "@korou/core"
import { checkFunction, pendingOf } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { type AnyFlow, type Lambda, type Methods } from "../internal/FlowBase.ts"
import { Chain, NONE, type Pending, type Sink } from "../internal/Sink.ts"
import { collectWhile } from "../internal/stopping.ts"
import { filtered } from "../operators/Transform.ts"

/** The operators that run a flow for one value. Those that know their answer early stop the upstream. */
export interface ReduceOperators<T> {
  /** Combines the elements, starting from `initial`. */
  fold<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Suspend<R>
  /** Combines the elements, starting from the first. Throws `NoSuchElementException` if there is none. */
  reduce<S>(this: Flow<S>, operation: (accumulator: S, value: S) => Awaitable<S>): Suspend<S>
  /** The first element, or the first that matches. Throws `NoSuchElementException` if there is none. */
  first<S extends T>(predicate: (value: T) => value is S): Suspend<S>
  first(predicate?: (value: T) => Awaitable<boolean>): Suspend<T>
  /** The first element, or the first that matches, or null. */
  firstOrNull<S extends T>(predicate: (value: T) => value is S): Suspend<S | null>
  firstOrNull(predicate?: (value: T) => Awaitable<boolean>): Suspend<T | null>
  /** The last element. Throws `NoSuchElementException` if there is none. */
  last(): Suspend<T>
  /** The last element, or null. */
  lastOrNull(): Suspend<T | null>
  /** The only element. Throws `NoSuchElementException` for none and `IllegalArgumentException` for more. */
  single(): Suspend<T>
  /** The only element, or null if there is none or more than one. */
  singleOrNull(): Suspend<T | null>
  /** How many elements there are, or how many match. */
  count(predicate?: (value: T) => Awaitable<boolean>): Suspend<number>
  /** Whether some element matches. False for an empty flow. */
  any(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
  /** Whether every element matches. True for an empty flow. */
  all(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
  /** Whether no element matches. True for an empty flow. */
  none(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
}

/** Turns the element that was found, or `NONE`, into the operator's result. */
type Finish = (found: unknown) => unknown

const orNull: Finish = (found) => (found === NONE ? null : found)
const isFound: Finish = (found) => found !== NONE
const isMissing: Finish = (found) => found === NONE

function orThrow(message: string): Finish {
  return (found) => {
    if (found === NONE) throw new NoSuchElementException(message)
    return found
  }
}

function* firstOf(upstream: AnyFlow, finish: Finish): Suspend<unknown> {
  let found: unknown = NONE
  yield* collectWhile(upstream, (stop) => (value) => {
    found = value
    return stop()
  })
  return finish(found)
}

function* lastOf(upstream: AnyFlow, finish: Finish): Suspend<unknown> {
  let found: unknown = NONE
  yield* upstream.collectInto({ push: (value) => void (found = value) })
  return finish(found)
}

function* singleOf(upstream: AnyFlow): Suspend<unknown> {
  let found: unknown = NONE
  yield* upstream.collect((value) => {
    if (found !== NONE) throw new IllegalArgumentException("Flow has more than one element")
    found = value
  })
  return orThrow("Flow is empty")(found)
}

function* singleOrNullOf(upstream: AnyFlow): Suspend<unknown> {
  let found: unknown = NONE
  yield* collectWhile(upstream, (stop) => (value) => {
    found = found === NONE ? value : NONE
    return found === NONE ? stop() : undefined
  })
  return orNull(found)
}

function* countOf(upstream: AnyFlow): Suspend<number> {
  let count = 0
  yield* upstream.collectInto({ push: () => void count++ })
  return count
}

function matching(caller: string, upstream: AnyFlow, predicate: Lambda | undefined): AnyFlow {
  return predicate === undefined ? upstream : filtered(caller, upstream, predicate, true)
}

class FoldSink implements Sink<unknown> {
  accumulator: unknown
  private readonly operation: Lambda

  constructor(initial: unknown, operation: Lambda) {
    this.accumulator = initial
    this.operation = operation
  }

  push(value: unknown): Pending {
    const { accumulator, operation } = this
    const next = accumulator === NONE ? value : operation(accumulator, value)
    const pending = accumulator === NONE ? undefined : pendingOf(next)
    return pending === undefined ? keep(next, this) : new Chain(pending, keep, this)
  }
}

function keep(accumulator: unknown, sink: FoldSink): undefined {
  sink.accumulator = accumulator
}

function* foldOf(upstream: AnyFlow, sink: FoldSink): Suspend<unknown> {
  yield* upstream.collectInto(sink)
  return orThrow("Empty flow can't be reduced")(sink.accumulator)
}

/** Implements `ReduceOperators`. */
export const reduceOperators: Methods<ReduceOperators<unknown>> = {
  fold(initial: unknown, operation: Lambda) {
    checkFunction("fold", "operation", operation)
    return foldOf(this, new FoldSink(initial, operation))
  },

  reduce(operation: Lambda) {
    checkFunction("reduce", "operation", operation)
    return foldOf(this, new FoldSink(NONE, operation))
  },

  first(predicate?: Lambda) {
    const message = `Expected at least one element${predicate === undefined ? "" : " matching the predicate"}`
    return firstOf(matching("first", this, predicate), orThrow(message))
  },

  firstOrNull(predicate?: Lambda) {
    return firstOf(matching("firstOrNull", this, predicate), orNull)
  },

  last() {
    return lastOf(this, orThrow("Expected at least one element"))
  },

  lastOrNull() {
    return lastOf(this, orNull)
  },

  single() {
    return singleOf(this)
  },

  singleOrNull() {
    return singleOrNullOf(this)
  },

  count(predicate?: Lambda) {
    return countOf(matching("count", this, predicate))
  },

  any(predicate: Lambda) {
    return firstOf(filtered("any", this, predicate, true), isFound)
  },

  all(predicate: Lambda) {
    return firstOf(filtered("all", this, predicate, false), isMissing)
  },

  none(predicate: Lambda) {
    return firstOf(filtered("none", this, predicate, true), isMissing)
  },
}
