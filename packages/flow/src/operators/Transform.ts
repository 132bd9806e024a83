import type { Awaitable, Resolved, Suspend } from "@korou/core"
import { checkCount, checkFunction, pendingOf } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { type AnyFlow, type Lambda, makeFlow, type Methods, through } from "../internal/FlowBase.ts"
import { andThen, Chain, NONE, type Pending, pushInto, pushOne, type Sink } from "../internal/Sink.ts"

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
  /** Emits the result of `transform` for each element. */
  map<R>(transform: (value: T) => R): Flow<Resolved<R>>
  /** Like `map`, but leaves out results that are `null` or `undefined`. */
  mapNotNull<R>(transform: (value: T) => R): Flow<NonNullable<Resolved<R>>>
  /** Keeps the elements that match. A type guard narrows the element type. */
  filter<S extends T>(predicate: (value: T) => value is S): Flow<S>
  filter(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /** Keeps the elements that do not match. */
  filterNot(predicate: (value: T) => Awaitable<boolean>): Flow<T>
  /** Leaves out `null` and `undefined`. */
  filterNotNull(): Flow<NonNullable<T>>
  /** Keeps the instances of a class. `String`, `Number`, `Boolean` and `BigInt` match the primitives. */
  filterIsInstance<C extends (abstract new (...parameters: never) => unknown) | BigIntConstructor>(
    type: C,
  ): Flow<InstanceOf<C>>
  /** Pairs each element with its index. */
  withIndex(): Flow<IndexedValue<T>>
  /** Runs `action` on each element before passing it on. */
  onEach(action: (value: T) => unknown): Flow<T>
  /** Emits `initial`, then the accumulator after each element. Every collector starts from the same `initial`. */
  runningFold<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Flow<R>
  /** Another name for `runningFold`. */
  scan<R>(initial: R, operation: (accumulator: R, value: T) => Awaitable<R>): Flow<R>
  /** Emits the first element, then the accumulator after each later one. */
  runningReduce<S>(this: Flow<S>, operation: (accumulator: S, value: S) => Awaitable<S>): Flow<S>
  /** Emits arrays of `size` elements. The last may be shorter; it is not emitted if the upstream fails. */
  chunked(size: number): Flow<T[]>
}

// `map` and `filter` have classes of their own so that V8 can inline a chain of them.
class MapSink implements Sink<unknown> {
  private readonly transform: Lambda
  private readonly downstream: Sink<unknown>

  constructor(transform: Lambda, downstream: Sink<unknown>) {
    this.transform = transform
    this.downstream = downstream
  }

  push(value: unknown): Pending {
    const { transform, downstream } = this
    const result = transform(value)
    const pending = pendingOf(result)
    return pending === undefined ? downstream.push(result) : new Chain(pending, pushInto, downstream)
  }
}

class FilterSink implements Sink<unknown> {
  private readonly predicate: Lambda
  private readonly wanted: boolean
  private readonly downstream: Sink<unknown>

  constructor(predicate: Lambda, wanted: boolean, downstream: Sink<unknown>) {
    this.predicate = predicate
    this.wanted = wanted
    this.downstream = downstream
  }

  push(value: unknown): Pending {
    const { predicate } = this
    const verdict = predicate(value)
    const pending = pendingOf(verdict)
    return pending === undefined ? this.judge(verdict, value) : this.judgeLater(pending, value)
  }

  private judge(verdict: unknown, value: unknown): Pending {
    return Boolean(verdict) === this.wanted ? this.downstream.push(value) : undefined
  }

  private judgeLater(pending: Suspend<unknown>, value: unknown): Pending {
    return new Chain(pending, (verdict) => this.judge(verdict, value), undefined)
  }
}

/** `upstream.map(transform)`, in `caller`'s name. */
export function mapped(caller: string, upstream: AnyFlow, transform: Lambda): AnyFlow {
  checkFunction(caller, "transform", transform)
  return through(upstream, (downstream) => new MapSink(transform, downstream))
}

/** Keeps the elements for which `predicate` gives `wanted`. */
export function filtered(caller: string, upstream: AnyFlow, predicate: Lambda, wanted: boolean): AnyFlow {
  checkFunction(caller, "predicate", predicate)
  return through(upstream, (downstream) => new FilterSink(predicate, wanted, downstream))
}

/** Passes on the accumulator after each element. From `NONE`, the first element is the first accumulator. */
function accumulating(initial: unknown, operation: Lambda, downstream: Sink<unknown>): Sink<unknown> {
  let accumulator = initial
  const advance = (next: unknown): Pending => downstream.push((accumulator = next))
  return {
    push: (value) =>
      accumulator === NONE ? advance(value) : andThen(operation(accumulator, value), advance),
  }
}

function runningFold(caller: string, upstream: AnyFlow, initial: unknown, operation: Lambda): AnyFlow {
  checkFunction(caller, "operation", operation)
  return makeFlow((sink) => foldInto(sink, upstream, initial, operation))
}

function* foldInto(
  sink: Sink<unknown>,
  upstream: AnyFlow,
  initial: unknown,
  operation: Lambda,
): Suspend<void> {
  yield* pushOne(sink, initial)
  yield* upstream.collectInto(accumulating(initial, operation, sink))
}

function* chunkInto(sink: Sink<unknown>, upstream: AnyFlow, size: number): Suspend<void> {
  let chunk: unknown[] = []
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

/** Implements `TransformOperators`. */
export const transformOperators: Methods<TransformOperators<unknown>> = {
  map(transform: Lambda) {
    return mapped("map", this, transform)
  },

  mapNotNull(transform: Lambda) {
    return mapped("mapNotNull", this, transform).filterNotNull()
  },

  filter(predicate: Lambda) {
    return filtered("filter", this, predicate, true)
  },

  filterNot(predicate: Lambda) {
    return filtered("filterNot", this, predicate, false)
  },

  filterNotNull() {
    return this.filter((value) => value !== null && value !== undefined)
  },

  filterIsInstance(type: new () => unknown) {
    checkFunction("filterIsInstance", "type", type)
    return this.filter((value) => value !== null && value !== undefined && Object(value) instanceof type)
  },

  withIndex() {
    return through(this, (downstream) => {
      let index = 0
      return { push: (value) => downstream.push({ index: index++, value }) }
    })
  },

  onEach(action: Lambda) {
    checkFunction("onEach", "action", action)
    return through(this, (downstream) => {
      const passOn = (_result: unknown, value: unknown): Pending => downstream.push(value)
      return { push: (value) => andThen(action(value), passOn, value) }
    })
  },

  runningFold(initial: unknown, operation: Lambda) {
    return runningFold("runningFold", this, initial, operation)
  },

  scan(initial: unknown, operation: Lambda) {
    return runningFold("scan", this, initial, operation)
  },

  runningReduce(operation: Lambda) {
    checkFunction("runningReduce", "operation", operation)
    return through(this, (downstream) => accumulating(NONE, operation, downstream))
  },

  chunked(size: number) {
    checkCount("chunked", "size", size, 1)
    return makeFlow((sink) => chunkInto(sink, this, size))
  },
}
