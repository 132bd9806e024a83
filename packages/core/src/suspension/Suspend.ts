import type { Effect } from "effect/Effect"
import type { CoroutineScope } from "../CoroutineScope.ts"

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

/** A type that is a sentence stands where a mistake is refused, so that the compiler's message names the fix. */
export type NotAsync =
  "A block cannot be async. Write function* () { ... }, with yield* awaitPromise(promise) in place of await."
type NotYield =
  "A block cannot use yield without the star. Write yield* call(), or yield* awaitPromise(promise)."
type NotAsyncOrYield =
  "A block is a function* that is not async. Write yield* call() or yield* awaitPromise(promise), never await or yield."

type Refusal<T> = T extends Yielding<unknown> ? never : T extends Generator ? NotYield : NotAsync

/** The result of a block that does not suspend. A promise is refused: nothing can cancel it. */
export type Plain<T> = T extends PromiseLike<unknown> | Yielding<unknown> | Generator | AsyncGenerator
  ? Refusal<T>
  : T

// Each part has a name, so that the compiler prints the sentence once and little else.
type NoPromise = {
  readonly then?: NotAsync | undefined
  readonly throw?: NotAsyncOrYield | undefined
  // The compiler explains the alternative that shares the most members. For a generator it must be this one.
  readonly next?: unknown
}
type Data = object & NoPromise

/** What a builder's block may return: anything but a promise. */
export type BlockResult = Yielding<unknown> | Data | void | null | string | number | boolean | bigint | symbol

/** A builder's block whose result is not used: suspending or plain, but never `async`. */
export type Block<Receiver> = (receiver: Receiver) => BlockResult

/**
 * The block of a scope function: suspending or plain, but never `async`. `V` is what it returns, from
 * which `Awaiting<V>` has the result and the Effect services.
 *
 * ```ts
 * function withDeadline<V>(deadline: Date, block: ScopeBlock<V>): Awaiting<V> {
 *   return withTimeout(deadline.getTime() - Date.now(), block)
 * }
 * ```
 */
// With a bare `V` for a call, this would win over the overloads that take the result's type, `withContext<T>`.
export type ScopeBlock<V> = (
  scope: CoroutineScope,
) => V extends Yielding<unknown> ? V & Yielding<unknown> : Plain<V>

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
