import type { Awaitable, Suspend } from "@korou/core"
import { Call, FINISHED, pendingOf, type Step } from "@korou/core/kernel"

/** What is left of handling an element: nothing, or a call that must be run straight away. */
export type Pending = Suspend<unknown> | undefined

/**
 * Where a flow's elements go. Operators are a chain of these, so an element that meets no
 * suspension travels by plain calls and allocates nothing.
 */
export interface Sink<in T> {
  readonly push: (value: T) => Pending
}

/** The sink that drops everything. */
export const nowhere: Sink<unknown> = { push: () => undefined }

/** Stands for "no element yet", because `null` and `undefined` are elements. */
export const NONE: unique symbol = Symbol("none")

/** An element, or `NONE`. */
export type Maybe<T> = T | typeof NONE

/** A step that follows a lambda or a call. `argument` spares it a closure for each element. */
export type Next<V, A> = (result: V, argument: A) => Pending

/** Runs one call, then whatever `follow` makes of its result. */
export class Chain<V, A> extends Call<unknown> {
  private current: Suspend<unknown>
  private follow: Next<V, A> | undefined
  private readonly argument: A

  constructor(first: Suspend<V>, follow: Next<V, A>, argument: A) {
    super()
    this.current = first[Symbol.iterator]()
    this.follow = follow
    this.argument = argument
  }

  next(input?: unknown): Step<unknown> {
    return this.advance(this.current.next(input))
  }

  override throw(error: unknown): Step<unknown> {
    return this.advance(this.current.throw(error))
  }

  private advance(step: Step<unknown>): Step<unknown> {
    const { follow } = this
    if (follow === undefined || step.done !== true) return step
    this.follow = undefined
    const rest = follow(step.value as V, this.argument)
    return rest === undefined ? FINISHED : (this.current = rest[Symbol.iterator]()).next()
  }
}

/** Goes on with what a lambda returned: now if it is a value, else once it has been awaited. */
export function andThen<V>(returned: Awaitable<V>, next: Next<V, undefined>): Pending
export function andThen<V, A>(returned: Awaitable<V>, next: Next<V, A>, argument: A): Pending
export function andThen(returned: unknown, next: Next<unknown, never>, argument?: unknown): Pending {
  const pending = pendingOf(returned)
  return pending === undefined
    ? next(returned, argument as never)
    : new Chain(pending, next, argument as never)
}

/** The step that hands a result to a sink. */
export function pushInto<T>(value: T, sink: Sink<T>): Pending {
  return sink.push(value)
}

/** Pushes one element from a generator. For the odd element; loops branch on `push` themselves. */
export function* pushOne<T>(sink: Sink<T>, value: T): Suspend<void> {
  const pending = sink.push(value)
  if (pending !== undefined) yield* pending
}

/** Pushes every element. If the sink throws, the iterator is closed. */
export function* pushAll<T>(sink: Sink<T>, elements: Iterable<T>): Suspend<void> {
  for (const element of elements) {
    const pending = sink.push(element)
    if (pending !== undefined) yield* pending
  }
}

/** Calls a user's lambda with each element. */
export class ActionSink<T> implements Sink<T> {
  private readonly action: (value: T) => unknown

  constructor(action: (value: T) => unknown) {
    this.action = action
  }

  push(value: T): Pending {
    const { action } = this
    return pendingOf(action(value))
  }
}
