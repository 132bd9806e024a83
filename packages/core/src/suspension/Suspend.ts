import type { Effect } from "effect/Effect"

/** What Korou's own suspending calls yield to the runtime. Only the runtime makes one. */
export interface Suspension {
  readonly "~korou/Suspension": true
}

/** Anything a coroutine may yield: Korou's suspensions, and Effects that need the services `R`. */
export type Instruction<R = unknown> = Suspension | Effect<unknown, unknown, R>

/**
 * A suspending call that produces a `T`. It does nothing until a coroutine runs it with `yield*`,
 * and it runs once. `R` lists the Effect services it needs.
 *
 * ```ts
 * function* slowDouble(n: number): Suspend<number> {
 *   yield* delay(10)
 *   return n * 2
 * }
 * ```
 */
export interface Suspend<out T, out R = never> {
  next(input?: unknown): IteratorResult<Instruction<R>, T>
  throw(error: unknown): IteratorResult<Instruction<R>, T>
  [Symbol.iterator](): Suspend<T, R>
}

/** A suspending call or an Effect, as a block or a lambda returns it. `Y` is what it yields. */
export interface Yielding<out T, out Y = Instruction> {
  [Symbol.iterator](): { next(): IteratorResult<Y, T> }
  // Empty arrays and Effect's errors are iterable too, but they are data.
  readonly length?: undefined
  readonly message?: undefined
}

/** The Effect services needed by a block that yields `Y`. */
export type ServicesOf<Y> = Y extends Effect<unknown, unknown, infer R> ? R : never

/** The result of a block that does not suspend. A promise is refused: nothing can cancel it. */
export type Plain<T> = T extends PromiseLike<unknown> | Yielding<unknown> | Generator | AsyncGenerator
  ? never
  : T

/** A builder's block whose result is not used: suspending or plain, but never `async`. */
export type Block<Receiver> = (
  receiver: Receiver,
) =>
  | Yielding<unknown>
  | void
  | null
  | string
  | number
  | boolean
  | bigint
  | symbol
  | (object & { readonly then?: undefined; readonly throw?: undefined })

/** What a lambda may return to give a `T`: the value, a suspending call, an Effect or a promise. */
export type Awaitable<T> =
  | T
  | Suspend<T, unknown>
  | Effect<T, unknown, unknown>
  // Not a source of `T`: a string or an array has an iterator too, whose result would be taken for it.
  | Yielding<NoInfer<T>>
  | PromiseLike<T>

/** The value a lambda gives once what it returned has been awaited. */
export type Resolved<V> = V extends Error ? V : V extends Yielding<infer T> ? T : Awaited<V>

/** A call that awaits a lambda which returns `V`, and so needs the same Effect services. */
export type Awaiting<V, Result = Resolved<V>> = Suspend<
  Result,
  V extends Yielding<unknown, infer Y> ? ServicesOf<Y> : never
>
