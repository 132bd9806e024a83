import { type Awaitable, IllegalArgumentException, NoSuchElementException, type Suspend } from "@korou/core"
import { pendingOf } from "@korou/core/kernel"
import { checkFunction } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { Chain, type Maybe, NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { collectWhile } from "../cold/stopping.ts"
import { filtered } from "../operators/Transform.ts"
import type { Lambda } from "../support/lambdas.ts"

/** The operators that run a flow for one value. Those that know their answer early stop the upstream. */
export interface ReduceOperators<T> {
  /**
   * Combines the elements, starting from `initial`.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).fold(10, (sum, n) => sum + n))
   * // Prints: 16
   * ```
   */
  fold<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Suspend<R>
  /**
   * Combines the elements, starting from the first. Throws `NoSuchElementException` if there is none.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).reduce((sum, n) => sum + n))
   * // Prints: 6
   * ```
   */
  reduce<S>(this: Flow<S>, operation: (accumulator: S, value: S) => Awaitable<S>): Suspend<S>
  /**
   * The first element, or the first that matches. Throws `NoSuchElementException` if there is none.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).first((n) => n > 1))
   * // Prints: 2
   * ```
   */
  first<S extends T>(predicate: (value: T) => value is S): Suspend<S>
  first(predicate?: (value: T) => Awaitable<boolean>): Suspend<T>
  /**
   * The first element, or the first that matches, or null.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).firstOrNull((n) => n > 9))
   * // Prints: null
   * ```
   */
  firstOrNull<S extends T>(predicate: (value: T) => value is S): Suspend<S | null>
  firstOrNull(predicate?: (value: T) => Awaitable<boolean>): Suspend<T | null>
  /**
   * The last element. Throws `NoSuchElementException` if there is none.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).last())
   * // Prints: 3
   * ```
   */
  last(): Suspend<T>
  /**
   * The last element, or null.
   *
   * ```ts
   * console.log(yield* emptyFlow().lastOrNull())
   * // Prints: null
   * ```
   */
  lastOrNull(): Suspend<T | null>
  /**
   * The only element. Throws `NoSuchElementException` for none and `IllegalArgumentException` for more.
   *
   * ```ts
   * console.log(yield* flowOf("only").single())
   * // Prints: only
   * ```
   */
  single(): Suspend<T>
  /**
   * The only element, or null if there is none or more than one.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2).singleOrNull())
   * // Prints: null
   * ```
   */
  singleOrNull(): Suspend<T | null>
  /**
   * How many elements there are, or how many match.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).count((n) => n > 1))
   * // Prints: 2
   * ```
   */
  count(predicate?: (value: T) => Awaitable<boolean>): Suspend<number>
  /**
   * Whether some element matches. False for an empty flow.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).any((n) => n > 2))
   * // Prints: true
   * ```
   */
  any(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
  /**
   * Whether every element matches. True for an empty flow.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).all((n) => n > 2))
   * // Prints: false
   * ```
   */
  all(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
  /**
   * Whether no element matches. True for an empty flow.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 3).none((n) => n > 9))
   * // Prints: true
   * ```
   */
  none(predicate: (value: T) => Awaitable<boolean>): Suspend<boolean>
}

/** Turns the element that was found, or `NONE`, into the operator's result. */
type Finish<T, R> = (found: Maybe<T>) => R

const orNull = <T>(found: Maybe<T>): T | null => (found === NONE ? null : found)
const isFound: Finish<unknown, boolean> = (found) => found !== NONE
const isMissing: Finish<unknown, boolean> = (found) => found === NONE

function orThrow<T>(message: string): Finish<T, T> {
  return (found) => {
    if (found === NONE) throw new NoSuchElementException(message)
    return found
  }
}

function* firstOf<T, R>(upstream: FlowBase<T>, finish: Finish<T, R>): Suspend<R> {
  let found: Maybe<T> = NONE
  yield* collectWhile(upstream, (stop) => (value) => {
    found = value
    return stop()
  })
  return finish(found)
}

function* lastOf<T, R>(upstream: FlowBase<T>, finish: Finish<T, R>): Suspend<R> {
  let found: Maybe<T> = NONE
  yield* upstream.collectInto({ push: (value) => void (found = value) })
  return finish(found)
}

function* singleOf<T>(upstream: FlowBase<T>): Suspend<T> {
  let found: Maybe<T> = NONE
  yield* upstream.collect((value) => {
    if (found !== NONE) throw new IllegalArgumentException("Flow has more than one element")
    found = value
  })
  return orThrow<T>("Flow is empty")(found)
}

function* singleOrNullOf<T>(upstream: FlowBase<T>): Suspend<T | null> {
  let found: Maybe<T> = NONE
  yield* collectWhile(upstream, (stop) => (value) => {
    found = found === NONE ? value : NONE
    return found === NONE ? stop() : undefined
  })
  return orNull<T>(found)
}

function* countOf(upstream: FlowBase<unknown>): Suspend<number> {
  let count = 0
  yield* upstream.collectInto({ push: () => void count++ })
  return count
}

function matching<T>(
  caller: string,
  upstream: FlowBase<T>,
  predicate: Lambda<[T], boolean> | undefined,
): FlowBase<T> {
  return predicate === undefined ? upstream : filtered(caller, upstream, predicate, true)
}

class FoldSink<T, R> implements Sink<T> {
  accumulator: R
  private readonly operation: Lambda<[R, T], R>

  constructor(initial: R, operation: Lambda<[R, T], R>) {
    this.accumulator = initial
    this.operation = operation
  }

  push(value: T): Pending {
    const { operation } = this
    const next = operation(this.accumulator, value)
    const pending = pendingOf(next)
    return pending === undefined ? keep(next as R, this) : new Chain(pending, keep, this)
  }
}

function keep<R>(accumulator: R, sink: { accumulator: R }): undefined {
  sink.accumulator = accumulator
}

function* foldOf<T, R>(upstream: FlowBase<T>, sink: FoldSink<T, R>): Suspend<R> {
  yield* upstream.collectInto(sink)
  return sink.accumulator
}

function* reduceOf<T>(upstream: FlowBase<T>, operation: Lambda<[T, T], T>): Suspend<T> {
  let fold: FoldSink<T, T> | undefined
  yield* upstream.collectInto({
    push: (value) => (fold === undefined ? void (fold = new FoldSink(value, operation)) : fold.push(value)),
  })
  if (fold === undefined) throw new NoSuchElementException("Empty flow can't be reduced")
  return fold.accumulator
}

/** Implements `ReduceOperators`. */
export const reduceOperators = <T>(): Methods<ReduceOperators<T>, T> => ({
  fold(initial, operation) {
    checkFunction("fold", "operation", operation)
    return foldOf(this, new FoldSink(initial, operation))
  },

  reduce<S>(this: FlowBase<S>, operation: Lambda<[S, S], S>): Suspend<S> {
    checkFunction("reduce", "operation", operation)
    return reduceOf(this, operation)
  },

  first(predicate?: Lambda<[T], boolean>) {
    const message = `Expected at least one element${predicate === undefined ? "" : " matching the predicate"}`
    return firstOf(matching("first", this, predicate), orThrow<T>(message))
  },

  firstOrNull(predicate?: Lambda<[T], boolean>) {
    return firstOf(matching("firstOrNull", this, predicate), orNull<T>)
  },

  last() {
    return lastOf(this, orThrow<T>("Expected at least one element"))
  },

  lastOrNull() {
    return lastOf(this, orNull<T>)
  },

  single() {
    return singleOf(this)
  },

  singleOrNull() {
    return singleOrNullOf(this)
  },

  count(predicate) {
    return countOf(matching("count", this, predicate))
  },

  any(predicate) {
    return firstOf(filtered("any", this, predicate, true), isFound)
  },

  all(predicate) {
    return firstOf(filtered("all", this, predicate, false), isMissing)
  },

  none(predicate) {
    return firstOf(filtered("none", this, predicate, true), isMissing)
  },
})
