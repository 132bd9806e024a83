import type { Awaitable, Resolved, Suspend } from "@korou/core"
import { badArgument, checkFunction } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { andThen, type Pending } from "../sink/Sink.ts"

type Selector<T, R> = (value: T) => Awaitable<R>
type Collection<T> = { readonly push: (value: T) => unknown } | { readonly add: (value: T) => unknown }

/**
 * The operators that gather a flow's elements. The `...To` forms add to the map that they are given.
 * Sets and maps are JavaScript's own, so they compare objects by identity.
 */
export interface CollectionOperators<T> {
  /**
   * All the elements, in a new array or appended to `destination`.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 2).toList())
   * // Prints: [ 1, 2, 2 ]
   * ```
   */
  toList(): Suspend<T[]>
  toList<S>(this: Flow<NoInfer<S>>, destination: S[]): Suspend<S[]>
  /**
   * The distinct elements, in a new set or added to `destination`.
   *
   * ```ts
   * console.log(yield* flowOf(1, 2, 2).toSet())
   * // Prints: Set(2) { 1, 2 }
   * ```
   */
  toSet(): Suspend<Set<T>>
  toSet<S>(this: Flow<NoInfer<S>>, destination: Set<S>): Suspend<Set<S>>
  /**
   * Adds the elements to anything that has `push` or `add`, and returns it.
   *
   * ```ts
   * console.log(yield* flowOf(2, 3).toCollection([1]))
   * // Prints: [ 1, 2, 3 ]
   * ```
   */
  toCollection<C extends Collection<T>>(destination: C): Suspend<C>
  /**
   * The map of the `[key, value]` pairs that `transform` gives. The last value for a key wins.
   *
   * ```ts
   * console.log(yield* flowOf("tea", "milk").associate((word) => [word[0], word.length]))
   * // Prints: Map(2) { 't' => 3, 'm' => 4 }
   * ```
   */
  associate<K, V>(transform: (value: T) => Awaitable<readonly [K, V]>): Suspend<Map<K, V>>
  /**
   * `associate` into `destination`.
   *
   * ```ts
   * const lengths = new Map([["egg", 3]])
   * console.log(yield* flowOf("milk").associateTo(lengths, (word) => [word, word.length]))
   * // Prints: Map(2) { 'egg' => 3, 'milk' => 4 }
   * ```
   */
  associateTo<K, V>(destination: Map<K, V>, transform: Selector<T, readonly [K, V]>): Suspend<Map<K, V>>
  /**
   * The map from each element's key to the element, or to what `valueTransform` makes of it.
   *
   * ```ts
   * console.log(yield* flowOf("tea", "milk").associateBy((word) => word.length))
   * // Prints: Map(2) { 3 => 'tea', 4 => 'milk' }
   * ```
   */
  associateBy<K>(keySelector: (value: T) => K): Suspend<Map<Resolved<K>, T>>
  associateBy<K, V>(
    keySelector: (value: T) => K,
    valueTransform: (value: T) => V,
  ): Suspend<Map<Resolved<K>, Resolved<V>>>
  /**
   * `associateBy` into `destination`.
   *
   * ```ts
   * const byLength = new Map([[3, "egg"]])
   * console.log(yield* flowOf("milk").associateByTo(byLength, (word) => word.length))
   * // Prints: Map(2) { 3 => 'egg', 4 => 'milk' }
   * ```
   */
  associateByTo<K, V>(
    this: Flow<NoInfer<V>>,
    destination: Map<K, V>,
    keySelector: Selector<T, K>,
  ): Suspend<Map<K, V>>
  associateByTo<K, V>(
    destination: Map<K, V>,
    keySelector: Selector<T, K>,
    valueTransform: Selector<T, V>,
  ): Suspend<Map<K, V>>
  /**
   * The map from each element to the value that `valueSelector` gives.
   *
   * ```ts
   * console.log(yield* flowOf("tea", "milk").associateWith((word) => word.length))
   * // Prints: Map(2) { 'tea' => 3, 'milk' => 4 }
   * ```
   */
  associateWith<V>(valueSelector: (value: T) => V): Suspend<Map<T, Resolved<V>>>
  /**
   * `associateWith` into `destination`.
   *
   * ```ts
   * const lengths = new Map([["egg", 3]])
   * console.log(yield* flowOf("milk").associateWithTo(lengths, (word) => word.length))
   * // Prints: Map(2) { 'egg' => 3, 'milk' => 4 }
   * ```
   */
  associateWithTo<K, V>(
    this: Flow<NoInfer<K>>,
    destination: Map<K, V>,
    valueSelector: Selector<T, V>,
  ): Suspend<Map<K, V>>
  /**
   * The map from each key to the elements that have it, or to what `valueTransform` makes of them.
   *
   * ```ts
   * console.log(yield* flowOf("tea", "milk", "egg").groupBy((word) => word.length))
   * // Prints: Map(2) { 3 => [ 'tea', 'egg' ], 4 => [ 'milk' ] }
   * ```
   */
  groupBy<K>(keySelector: (value: T) => K): Suspend<Map<Resolved<K>, T[]>>
  groupBy<K, V>(
    keySelector: (value: T) => K,
    valueTransform: (value: T) => V,
  ): Suspend<Map<Resolved<K>, Array<Resolved<V>>>>
  /**
   * `groupBy` into `destination`.
   *
   * ```ts
   * const byLength = new Map([[3, ["egg"]]])
   * console.log(yield* flowOf("tea").groupByTo(byLength, (word) => word.length))
   * // Prints: Map(1) { 3 => [ 'egg', 'tea' ] }
   * ```
   */
  groupByTo<K, V>(
    this: Flow<NoInfer<V>>,
    destination: Map<K, V[]>,
    keySelector: Selector<T, K>,
  ): Suspend<Map<K, V[]>>
  groupByTo<K, V>(
    destination: Map<K, V[]>,
    keySelector: Selector<T, K>,
    valueTransform: Selector<T, V>,
  ): Suspend<Map<K, V[]>>
}

function* fill<T, C>(destination: C, upstream: FlowBase<T>, push: (value: T) => Pending): Suspend<C> {
  yield* upstream.collectInto({ push })
  return destination
}

function toCollection<T, C extends Collection<T>>(
  caller: string,
  upstream: FlowBase<T>,
  destination: C,
): Suspend<C> {
  const target = destination as Partial<T[] & Set<T>> | null | undefined
  if (typeof target?.push === "function")
    return fill(destination, upstream, (value) => void target.push?.(value))
  if (typeof target?.add === "function")
    return fill(destination, upstream, (value) => void target.add?.(value))
  throw badArgument(caller, "destination", "an array, a Set or anything else with push or add", destination)
}

function checkMap(caller: string, destination: Map<unknown, unknown>): void {
  if (typeof destination?.set !== "function") throw badArgument(caller, "destination", "a Map", destination)
}

function associate<T, K, V>(
  caller: string,
  upstream: FlowBase<T>,
  map: Map<K, V>,
  transform: Selector<T, readonly [K, V]>,
): Suspend<Map<K, V>> {
  checkMap(caller, map)
  checkFunction(caller, "transform", transform)
  const store = (pair: readonly [K, V]): Pending => {
    if (!Array.isArray(pair)) throw badArgument(caller, "transform's result", "a [key, value] pair", pair)
    return void map.set(pair[0], pair[1])
  }
  return fill(map, upstream, (element) => andThen(transform(element), store))
}

function associateWith<T extends K, K, V>(
  caller: string,
  upstream: FlowBase<T>,
  map: Map<K, V>,
  valueOf: Selector<T, V>,
): Suspend<Map<K, V>> {
  checkMap(caller, map)
  checkFunction(caller, "valueSelector", valueOf)
  const store = (value: V, key: K): Pending => void map.set(key, value)
  return fill(map, upstream, (element) => andThen(valueOf(element), store, element))
}

function replace<K, V>(map: Map<K, V>, key: K, value: V): void {
  map.set(key, value)
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const group = map.get(key)
  if (group === undefined) map.set(key, [value])
  else group.push(value)
}

/** Without `valueOf`, the values are the elements, so `V` is `T`. */
function byKey<T, K, V, Stored>(
  caller: string,
  upstream: FlowBase<T>,
  store: (map: Map<K, Stored>, key: K, value: V) => void,
  map: Map<K, Stored>,
  keyOf: Selector<T, K>,
  valueOf: Selector<T, V> | undefined,
): Suspend<Map<K, Stored>> {
  checkMap(caller, map)
  checkFunction(caller, "keySelector", keyOf)
  if (valueOf !== undefined) checkFunction(caller, "valueTransform", valueOf)
  const put = (value: V, key: K): Pending => void store(map, key, value)
  const withKey = (key: K, element: T): Pending =>
    valueOf === undefined ? put(element as T & V, key) : andThen(valueOf(element), put, key)
  return fill(map, upstream, (element) => andThen(keyOf(element), withKey, element))
}

/** Implements `CollectionOperators`. */
export const collectionOperators = <T>(): Methods<CollectionOperators<T>, T> => ({
  toList(destination: T[] = []) {
    return toCollection("toList", this, destination)
  },

  toSet(destination: Set<T> = new Set()) {
    return toCollection("toSet", this, destination)
  },

  toCollection(destination) {
    return toCollection("toCollection", this, destination)
  },

  associate(transform) {
    return associate("associate", this, new Map(), transform)
  },

  associateTo(destination, transform) {
    return associate("associateTo", this, destination, transform)
  },

  associateBy<K, V>(keySelector: Selector<T, K>, valueTransform?: Selector<T, V>) {
    return byKey("associateBy", this, replace<K, V>, new Map<K, V>(), keySelector, valueTransform)
  },

  associateByTo<K, V>(destination: Map<K, V>, keySelector: Selector<T, K>, valueTransform?: Selector<T, V>) {
    return byKey("associateByTo", this, replace<K, V>, destination, keySelector, valueTransform)
  },

  associateWith<V>(valueSelector: (value: T) => V) {
    return associateWith(
      "associateWith",
      this,
      new Map<T, Resolved<V>>(),
      valueSelector as Selector<T, Resolved<V>>,
    )
  },

  associateWithTo<K, V>(this: FlowBase<T & K>, destination: Map<K, V>, valueSelector: Selector<T, V>) {
    return associateWith("associateWithTo", this, destination, valueSelector)
  },

  groupBy<K, V>(keySelector: Selector<T, K>, valueTransform?: Selector<T, V>) {
    return byKey("groupBy", this, append<K, V>, new Map<K, V[]>(), keySelector, valueTransform)
  },

  groupByTo<K, V>(destination: Map<K, V[]>, keySelector: Selector<T, K>, valueTransform?: Selector<T, V>) {
    return byKey("groupByTo", this, append<K, V>, destination, keySelector, valueTransform)
  },
})
