import type { Awaitable, Resolved, Suspend } from "@korou/core"
import { pendingOf } from "@korou/core/kernel"
import { checkCount, checkFunction, type InstanceCheck, isError } from "@korou/core/utilities"
import { type FlowBase, makeFlow, through } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import type { Flow } from "../Flow.ts"
import { andThen, Chain, type Maybe, NONE, type Pending, pushInto, pushOne, type Sink } from "../sink/Sink.ts"
import { awaitedLambda, type Lambda } from "../support/lambdas.ts"

/** An element with its position, counted from zero. */
export interface IndexedValue<out T> {
  readonly index: number
  readonly value: T
}

/** What `filterIsInstance` keeps for the class `C`. `String` and its like stand for the primitives. */
type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends abstract new (...parameters: never) => infer R
          ? R
          : never

/** Operators that change or select elements one at a time. */
export interface TransformOperators<T> {
  /**
   * Emits the result of `transform` for each element.
   *
   * ```ts
   * yield* flowOf(1, 2, 3).map((n) => n * 10).collect(console.log)
   * // Prints: 10, 20, 30
   * ```
   */
  map<R>(transform: (value: T) => R): Flow<Resolved<R>>
  /**
   * Like `map`, but leaves out results that are `null` or `undefined`.
   *
   * ```ts
   * yield* flowOf("tea", "", "milk").mapNotNull((word) => word[0]).collect(console.log)
   * // Prints: t, m
   * ```
   */
  mapNotNull<R>(transform: (value: T) => R): Flow<NonNullable<Resolved<R>>>
  /**
   * Keeps the elements that match. A type guard narrows the element type.
   *
   * ```ts
   * yield* flowOf(1, 2, 3, 4).filter((n) => n % 2 === 0).collect(console.log)
   * // Prints: 2, 4
   * ```
   */
  filter<S extends T>(predicate: (value: T) => value is S): Flow<S>
  filter(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /**
   * Keeps the elements that do not match.
   *
   * ```ts
   * yield* flowOf(1, 2, 3, 4).filterNot((n) => n % 2 === 0).collect(console.log)
   * // Prints: 1, 3
   * ```
   */
  filterNot(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /**
   * Leaves out `null` and `undefined`.
   *
   * ```ts
   * yield* flowOf(1, null, 0, undefined).filterNotNull().collect(console.log)
   * // Prints: 1, 0
   * ```
   */
  filterNotNull(): Flow<NonNullable<T>>
  /**
   * Keeps the instances of a class. `String`, `Number`, `Boolean` and `BigInt` match the primitives.
   *
   * ```ts
   * yield* flowOf<unknown>(1, "two", 3).filterIsInstance(Number).collect(console.log)
   * // Prints: 1, 3
   * ```
   */
  filterIsInstance<C extends (abstract new (...parameters: never) => unknown) | BigIntConstructor>(
    type: C,
  ): Flow<InstanceOf<C>>
  /**
   * Keeps what `instanceof` accepts for a type that is no class, such as `Job`, `Channel` or `StateFlow`.
   *
   * ```ts
   * console.log(yield* flowOf<unknown>(Channel(), "text").filterIsInstance(Channel).count())
   * // Prints: 1
   * ```
   */
  filterIsInstance<R>(type: InstanceCheck<R>): Flow<R>
  /**
   * Pairs each element with its index.
   *
   * ```ts
   * yield* flowOf("a", "b").withIndex().collect(console.log)
   * // Prints: { index: 0, value: 'a' }, { index: 1, value: 'b' }
   * ```
   */
  withIndex(): Flow<IndexedValue<T>>
  /**
   * Runs `action` on each element before passing it on.
   *
   * ```ts
   * yield* flowOf(1, 2).onEach((n) => console.log("saw", n)).collect(console.log)
   * // Prints: saw 1, 1, saw 2, 2
   * ```
   */
  onEach(action: (value: T) => unknown): Flow<T>
  /**
   * Emits `initial`, then the accumulator after each element. Every collector starts from the same `initial`.
   *
   * ```ts
   * yield* flowOf(1, 2, 3).runningFold(0, (sum, n) => sum + n).collect(console.log)
   * // Prints: 0, 1, 3, 6
   * ```
   */
  runningFold<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Flow<R>
  /**
   * Another name for `runningFold`.
   *
   * ```ts
   * yield* flowOf("a", "b").scan("/", (path, part) => `${path}${part}/`).collect(console.log)
   * // Prints: /, /a/, /a/b/
   * ```
   */
  scan<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Flow<R>
  /**
   * Emits the first element, then the accumulator after each later one.
   *
   * ```ts
   * yield* flowOf(2, 5, 3).runningReduce((most, n) => Math.max(most, n)).collect(console.log)
   * // Prints: 2, 5, 5
   * ```
   */
  runningReduce<S>(this: Flow<S>, operation: (accumulator: S, value: S) => Awaitable<S>): Flow<S>
  /**
   * Emits arrays of `size` elements. The last may be shorter; it is not emitted if the upstream fails.
   *
   * ```ts
   * yield* flowOf(1, 2, 3, 4, 5).chunked(2).collect(console.log)
   * // Prints: [ 1, 2 ], [ 3, 4 ], [ 5 ]
   * ```
   */
  chunked(size: number): Flow<T[]>
  /**
   * Emits each element paired with the next, as `[previous, next]`. Fewer than two elements give nothing.
   *
   * ```ts
   * yield* flowOf(1, 2, 3).zipWithNext().collect(console.log)
   * // Prints: [ 1, 2 ], [ 2, 3 ]
   * ```
   */
  zipWithNext(): Flow<[previous: T, next: T]>
  /**
   * Emits the result of `transform` for each element and the next.
   *
   * ```ts
   * yield* flowOf(10, 13, 12).zipWithNext((previous, next) => next - previous).collect(console.log)
   * // Prints: 3, -1
   * ```
   */
  zipWithNext<R>(transform: (previous: T, next: T) => R): Flow<Resolved<R>>
}

// `map` and `filter` have classes of their own so that V8 can inline a chain of them.
class MapSink<T, R> implements Sink<T> {
  private readonly transform: Lambda<[T], R>
  private readonly downstream: Sink<R>

  constructor(transform: Lambda<[T], R>, downstream: Sink<R>) {
    this.transform = transform
    this.downstream = downstream
  }

  push(value: T): Pending {
    const { transform, downstream } = this
    const result = transform(value)
    const pending = pendingOf(result)
    return pending === undefined ? downstream.push(result as R) : new Chain(pending, pushInto, downstream)
  }
}

class FilterSink<T> implements Sink<T> {
  private readonly predicate: Lambda<[T], boolean>
  private readonly wanted: boolean
  private readonly downstream: Sink<T>

  constructor(predicate: Lambda<[T], boolean>, wanted: boolean, downstream: Sink<T>) {
    this.predicate = predicate
    this.wanted = wanted
    this.downstream = downstream
  }

  push(value: T): Pending {
    const { predicate } = this
    const verdict = predicate(value)
    const pending = pendingOf(verdict)
    return pending === undefined ? this.judge(verdict, value) : this.judgeLater(pending, value)
  }

  private judge(verdict: unknown, value: T): Pending {
    return Boolean(verdict) === this.wanted ? this.downstream.push(value) : undefined
  }

  private judgeLater(pending: Suspend<boolean>, value: T): Pending {
    return new Chain(pending, (verdict) => this.judge(verdict, value), undefined)
  }
}

/** `upstream.map(transform)`, in `caller`'s name. */
export function mapped<T, R>(
  caller: string,
  upstream: FlowBase<T>,
  transform: (value: T) => R,
): FlowBase<Resolved<R>> {
  const lambda = awaitedLambda(caller, "transform", transform)
  return through(upstream, (downstream) => new MapSink(lambda, downstream))
}

/** Keeps the elements for which `predicate` gives `wanted`. */
export function filtered<T>(
  caller: string,
  upstream: FlowBase<T>,
  predicate: Lambda<[T], boolean>,
  wanted: boolean,
): FlowBase<T> {
  checkFunction(caller, "predicate", predicate)
  return through(upstream, (downstream) => new FilterSink(predicate, wanted, downstream))
}

/** `instanceof`, but a primitive belongs to its class, and errors and arrays of another realm to this one's. */
function isInstance(value: unknown, type: Function): boolean {
  if (type === Error) return isError(value)
  if (type === Array) return Array.isArray(value)
  return value !== null && value !== undefined && (value instanceof type || Object(value) instanceof type)
}

/** Passes on the accumulator after each element. */
function accumulating<T, R>(initial: R, operation: Lambda<[R, T], R>, downstream: Sink<R>): Sink<T> {
  let accumulator = initial
  const advance = (next: R): Pending => downstream.push((accumulator = next))
  return { push: (value) => andThen(operation(accumulator, value), advance) }
}

function runningFold<T, R>(
  caller: string,
  upstream: FlowBase<T>,
  initial: R,
  operation: Lambda<[R, T], R>,
): Flow<R> {
  checkFunction(caller, "operation", operation)
  return makeFlow((sink) => foldInto(sink, upstream, initial, operation))
}

function* foldInto<T, R>(
  sink: Sink<R>,
  upstream: FlowBase<T>,
  initial: R,
  operation: Lambda<[R, T], R>,
): Suspend<void> {
  yield* pushOne(sink, initial)
  yield* upstream.collectInto(accumulating(initial, operation, sink))
}

function* chunkInto<T>(sink: Sink<T[]>, upstream: FlowBase<T>, size: number): Suspend<void> {
  let chunk: T[] = []
  yield* upstream.collectInto({
    push(value) {
      if (chunk.push(value) < size) return undefined
      const full = chunk
      chunk = []
      return sink.push(full)
    },
  })
  if (chunk.length > 0) yield* pushOne(sink, chunk)
}

function zipWithNext<T>(this: FlowBase<T>): Flow<[T, T]>
function zipWithNext<T, R>(this: FlowBase<T>, transform: (previous: T, next: T) => R): Flow<Resolved<R>>
function zipWithNext<T>(
  this: FlowBase<T>,
  transform: (previous: T, next: T) => unknown = (previous, next) => [previous, next],
): Flow<unknown> {
  checkFunction("zipWithNext", "transform", transform)
  return through<T, unknown>(this, (downstream) => {
    let last: Maybe<T> = NONE
    return {
      push(value) {
        const previous = last
        last = value
        return previous === NONE ? undefined : andThen(transform(previous, value), pushInto, downstream)
      },
    }
  })
}

/** Implements `TransformOperators`. */
export const transformOperators = <T>(): Methods<TransformOperators<T>, T> => ({
  map(transform) {
    return mapped("map", this, transform)
  },

  mapNotNull(transform) {
    return mapped("mapNotNull", this, transform).filterNotNull()
  },

  filter(predicate: Lambda<[T], boolean>) {
    return filtered("filter", this, predicate, true)
  },

  filterNot(predicate) {
    return filtered("filterNot", this, predicate, false)
  },

  filterNotNull() {
    return this.filter((value) => value !== null && value !== undefined)
  },

  filterIsInstance<R>(type: InstanceCheck<R> | Function): Flow<R> {
    if (!Object.hasOwn(Object(type), Symbol.hasInstance)) checkFunction("filterIsInstance", "type", type)
    return this.filter((value): value is T & R => isInstance(value, type as Function))
  },

  withIndex() {
    return through(this, (downstream) => {
      let index = 0
      return { push: (value) => downstream.push({ index: index++, value }) }
    })
  },

  onEach(action) {
    checkFunction("onEach", "action", action)
    return through(this, (downstream) => {
      const passOn = (_result: unknown, value: T): Pending => downstream.push(value)
      return { push: (value) => andThen(action(value), passOn, value) }
    })
  },

  runningFold(initial, operation) {
    return runningFold("runningFold", this, initial, operation)
  },

  scan(initial, operation) {
    return runningFold("scan", this, initial, operation)
  },

  runningReduce<S>(this: FlowBase<S>, operation: Lambda<[S, S], S>): Flow<S> {
    checkFunction("runningReduce", "operation", operation)
    return through(this, (downstream) => {
      let later: Sink<S> | undefined
      return {
        push(value) {
          if (later !== undefined) return later.push(value)
          later = accumulating(value, operation, downstream)
          return downstream.push(value)
        },
      }
    })
  },

  chunked(size) {
    checkCount("chunked", "size", size, 1)
    return makeFlow((sink) => chunkInto(sink, this, size))
  },

  zipWithNext,
})
