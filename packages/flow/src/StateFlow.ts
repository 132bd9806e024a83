import { recognizing } from "@korou/core/utilities"
import type { Flow } from "./Flow.ts"
import type { BlockResult, FlowCollector } from "./FlowCollector.ts"
import { DerivedState } from "./hot/DerivedState.ts"
import { equalityFrom } from "./support/equality.ts"
import { readSources } from "./cold/sources.ts"
import { isState } from "./hot/HotFlow.ts"
import { StateFlowImpl } from "./hot/StateFlowImpl.ts"
import type { ValuesOf } from "./operators/Zip.ts"
import type { MutableSharedFlow, SharedFlow } from "./SharedFlow.ts"

/** Replaces the comparison of values. */
export interface EqualityOptions<in T> {
  /**
   * Whether `next` is no change. By default plain objects and arrays are compared by content,
   * values that implement Effect's `Equal` by that, and anything else by identity.
   */
  readonly equals?: ((previous: T, next: T) => boolean) | undefined
}

/**
 * A `SharedFlow` that always has a value. A subscriber gets the current value and then changes; a
 * slow one skips to the latest, and none gets the same value twice in a row.
 */
export interface StateFlow<out T> extends SharedFlow<T> {
  readonly value: T
  /**
   * For code outside coroutines: calls `listener` with the value now, and as it changes, until the
   * returned function is called. That makes a state a Svelte store. A throw is reported, and ends the subscription.
   */
  subscribe(listener: (value: T) => void): () => void
  /**
   * Runs `action` once the subscription is in place, before the current value is emitted.
   *
   * ```ts
   * const state = MutableStateFlow("ready")
   * console.log(yield* state.onSubscription(() => console.log("subscribed")).first())
   * // Prints: subscribed, ready
   * ```
   */
  onSubscription<R = never>(action: (collector: FlowCollector<T | R>) => BlockResult): StateFlow<T | R>
  /**
   * A state whose value is always `transform` of this one's. It needs no scope, and subscribes to
   * this state only while it is collected. `transform` cannot suspend.
   *
   * ```ts
   * const count = MutableStateFlow(1)
   * const label = count.mapState((n) => `${n} items`)
   * count.value = 3
   * console.log(label.value)
   * // Prints: 3 items
   * ```
   */
  mapState<R>(transform: (value: T) => R, options?: EqualityOptions<R>): StateFlow<R>
}

/** For `value instanceof StateFlow`: true of every state, mutable or not. */
export const StateFlow: {
  [Symbol.hasInstance]<T>(value: Flow<T>): value is StateFlow<T>
  [Symbol.hasInstance](value: unknown): value is StateFlow<unknown>
} = /* @__PURE__ */ recognizing({}, isState)

/** A `StateFlow` that can be set. `emit` and `tryEmit` set it too, and never wait. */
export interface MutableStateFlow<in out T>
  extends StateFlow<T>, Pick<MutableSharedFlow<T>, Exclude<keyof MutableSharedFlow<T>, keyof SharedFlow<T>>> {
  /** Setting a value that equals the current one does nothing. */
  value: T
  /** Sets the value. With `subscribe` and `update`, this makes it a writable Svelte store. */
  set(value: T): void
  /** Sets the value to `update` if it equals `expect`, and says whether it did. */
  compareAndSet(expect: T, update: T): boolean
  /** Sets the value to what `transform`, which cannot suspend, makes of it. Return a copy; a mutation goes unnoticed. */
  update(transform: (value: T) => T): void
  /** Like `update`, and returns the old value. */
  getAndUpdate(transform: (value: T) => T): T
  /** Like `update`, and returns the new value. */
  updateAndGet(transform: (value: T) => T): T
  /** A read-only view. */
  asStateFlow(): StateFlow<T>
}

/**
 * Makes a state with an initial value.
 *
 * ```ts
 * const count = MutableStateFlow(0)
 * count.onEach(render).launchIn(scope)
 * count.update((n) => n + 1)
 * ```
 */
export const MutableStateFlow: {
  <T>(value: T, options?: EqualityOptions<T>): MutableStateFlow<T>
  [Symbol.hasInstance]<T>(value: Flow<T>): value is MutableStateFlow<T>
  [Symbol.hasInstance](value: unknown): value is MutableStateFlow<unknown>
} = /* @__PURE__ */ recognizing(
  function MutableStateFlow<T>(value: T, options?: EqualityOptions<T>): MutableStateFlow<T> {
    return new StateFlowImpl(value, equalityFrom("MutableStateFlow", options))
  },
  (value) => value instanceof StateFlowImpl,
)

/**
 * A state whose value is always `transform` of the given states' values. It needs no scope, and
 * subscribes to them only while it is collected. `transform` cannot suspend.
 *
 * ```ts
 * const [price, quantity] = [MutableStateFlow(5), MutableStateFlow(1)]
 * const total = combineStates(price, quantity, (each, count) => each * count)
 * quantity.value = 3
 * console.log(total.value)
 * // Prints: 15
 * ```
 */
export function combineStates<States extends ReadonlyArray<StateFlow<unknown>>, R>(
  ...parameters: [...states: States, transform: (...values: ValuesOf<States>) => R]
): StateFlow<R>
export function combineStates<States extends ReadonlyArray<StateFlow<unknown>>, R>(
  states: readonly [...States],
  transform: (values: ValuesOf<States>) => R,
  options?: EqualityOptions<R>,
): StateFlow<R>
export function combineStates(...parameters: unknown[]): StateFlow<unknown> {
  const hasOptions = typeof parameters.at(-2) === "function"
  const options = hasOptions ? (parameters.pop() as EqualityOptions<unknown> | undefined) : undefined
  const { sources, transform } = readSources("combineStates", parameters)
  return new DerivedState("combineStates", sources, transform, equalityFrom("combineStates", options))
}
