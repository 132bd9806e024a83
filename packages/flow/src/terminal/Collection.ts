import type { Awaitable, Resolved, Suspend } from "@korou/core"
import { badArgument, checkFunction } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import type { AnyFlow, Lambda, Methods } from "../internal/FlowBase.ts"
import { andThen, type Pending } from "../internal/Sink.ts"
import { mapped } from "../operators/Transform.ts"

type Selector<T, R> = (value: T) => Awaitable<R>
type Collection<T> = { readonly push: (value: T) => unknown } | { readonly add: (value: T) => unknown }

/**
 * The operators that gather a flow's elements. The `...To` forms add to the map that they are given.
 * Sets and maps are JavaScript's own, so they compare objects by identity.
 */
export interface CollectionOperators<T> {
  /** All the elements, in a new array or appended to `destination`. */
  toList(): Suspend<T[]>
  toList<S>(this: Flow<NoInfer<S>>, destination: S[]): Suspend<S[]>
  /** The distinct elements, in a new set or added to `destination`. */
  toSet(): Suspend<Set<T>>
  toSet<S>(this: Flow<NoInfer<S>>, destination: Set<S>): Suspend<Set<S>>
  /** Adds the elements to anything that has `push` or `add`, and returns it. */
  toCollection<C extends Collection<T>>(destination: C): Suspend<C>
  /** The map of the `[key, value]` pairs that `transform` gives. The last value for a key wins. */
  associate<K, V>(transform: (value: T) => Awaitable<readonly [K, V]>): Suspend<Map<K, V>>
  /** `associate` into `destination`. */
  associateTo<K, V>(destination: Map<K, V>, transform: Selector<T, readonly [K, V]>): Suspend<Map<K, V>>
  /** The map from each element's key to the element, or to what `valueTransform` makes of it. */
  associateBy<K>(keySelector: (value: T) => K): Suspend<Map<Resolved<K>, T>>
  associateBy<K, V>(
    keySelector: (value: T) => K,
    valueTransform: (value: T) => V,
  ): Suspend<Map<Resolved<K>, Resolved<V>>>
  /** `associateBy` into `destination`. */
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
  /** The map from each element to the value that `valueSelector` gives. */
  associateWith<V>(valueSelector: (value: T) => V): Suspend<Map<T, Resolved<V>>>
  /** `associateWith` into `destination`. */
  associateWithTo<K, V>(
    this: Flow<NoInfer<K>>,
    destination: Map<K, V>,
    valueSelector: Selector<T, V>,
  ): Suspend<Map<K, V>>
  /** The map from each key to the elements that have it, or to what `valueTransform` makes of them. */
  groupBy<K>(keySelector: (value: T) => K): Suspend<Map<Resolved<K>, T[]>>
  groupBy<K, V>(
    keySelector: (value: T) => K,
    valueTransform: (value: T) => V,
  ): Suspend<Map<Resolved<K>, Array<Resolved<V>>>>
  /** `groupBy` into `destination`. */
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

type AnyMap = Map<unknown, unknown>

function* fill<C>(destination: C, upstream: AnyFlow, push: (value: unknown) => Pending): Suspend<C> {
  yield* upstream.collectInto({ push })
  return destination
}

function toCollection(caller: string, upstream: AnyFlow, destination: Collection<unknown>): Suspend<unknown> {
  const target = destination as Partial<unknown[] & Set<unknown>> | null | undefined
  if (typeof target?.push === "function") return fill(target, upstream, (value) => void target.push?.(value))
  if (typeof target?.add === "function") return fill(target, upstream, (value) => void target.add?.(value))
  throw badArgument(caller, "destination", "an array, a Set or anything else with push or add", destination)
}

function checkMap(caller: string, destination: AnyMap): void {
  if (typeof destination?.set !== "function") throw badArgument(caller, "destination", "a Map", destination)
}

function associate(caller: string, upstream: AnyFlow, map: AnyMap, transform: Lambda): Suspend<AnyMap> {
  checkMap(caller, map)
  return fill(map, mapped(caller, upstream, transform), (pair) => {
    if (!Array.isArray(pair)) throw badArgument(caller, "transform's result", "a [key, value] pair", pair)
    map.set(pair[0], pair[1])
    return undefined
  })
}

function associateWith(caller: string, upstream: AnyFlow, map: AnyMap, valueOf: Lambda): Suspend<AnyMap> {
  checkMap(caller, map)
  checkFunction(caller, "valueSelector", valueOf)
  const store = (value: unknown, key: unknown): Pending => void map.set(key, value)
  return fill(map, upstream, (element) => andThen(valueOf(element), store, element))
}

type Store = (map: AnyMap, key: unknown, value: unknown) => void

const replace: Store = (map, key, value) => void map.set(key, value)

const append: Store = (map, key, value) => {
  const group = map.get(key) as unknown[] | undefined
  if (group === undefined) map.set(key, [value])
  else group.push(value)
}

function byKey(
  caller: string,
  upstream: AnyFlow,
  store: Store,
  map: AnyMap,
  keyOf: Lambda,
  valueOf: Lambda | undefined,
): Suspend<AnyMap> {
  checkMap(caller, map)
  checkFunction(caller, "keySelector", keyOf)
  if (valueOf !== undefined) checkFunction(caller, "valueTransform", valueOf)
  const put = (value: unknown, key: unknown): Pending => void store(map, key, value)
  const withKey = (key: unknown, element: unknown): Pending =>
    valueOf === undefined ? put(element, key) : andThen(valueOf(element), put, key)
  return fill(map, upstream, (element) => andThen(keyOf(element), withKey, element))
}

/** Implements `CollectionOperators`. */
export const collectionOperators: Methods<CollectionOperators<unknown>> = {
  toList(destination: unknown[] = []) {
    return toCollection("toList", this, destination)
  },

  toSet(destination: Set<unknown> = new Set()) {
    return toCollection("toSet", this, destination)
  },

  toCollection(destination: Collection<unknown>) {
    return toCollection("toCollection", this, destination)
  },

  associate(transform: Lambda) {
    return associate("associate", this, new Map(), transform)
  },

  associateTo(destination: AnyMap, transform: Lambda) {
    return associate("associateTo", this, destination, transform)
  },

  associateBy(keySelector: Lambda, valueTransform?: Lambda) {
    return byKey("associateBy", this, replace, new Map(), keySelector, valueTransform)
  },

  associateByTo(destination: AnyMap, keySelector: Lambda, valueTransform?: Lambda) {
    return byKey("associateByTo", this, replace, destination, keySelector, valueTransform)
  },

  associateWith(valueSelector: Lambda) {
    return associateWith("associateWith", this, new Map(), valueSelector)
  },

  associateWithTo(destination: AnyMap, valueSelector: Lambda) {
    return associateWith("associateWithTo", this, destination, valueSelector)
  },

  groupBy(keySelector: Lambda, valueTransform?: Lambda) {
    return byKey("groupBy", this, append, new Map(), keySelector, valueTransform)
  },

  groupByTo(destination: AnyMap, keySelector: Lambda, valueTransform?: Lambda) {
    return byKey("groupByTo", this, append, destination, keySelector, valueTransform)
  },
}
