import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import { checkFunction, checkOptions, isPlainObject } from "@korou/core/utilities"
import type { EqualityOptions } from "../StateFlow.ts"

/** Says whether two values are the same. */
export type Equality<T> = (previous: T, next: T) => boolean

/** After this many pairs of objects the rest are remembered, so that cyclic data ends. */
const UNTRACKED_PAIRS = 1000

/**
 * Kotlin's `==`: plain objects and arrays by content, as data classes and lists are, `Equal` for
 * values that implement it, and anything else by identity.
 */
export function sameValue(left: unknown, right: unknown): boolean {
  return Object.is(left, right) || (isObject(left) && isObject(right) && sameContent(left, right))
}

/** Works through a stack of its own, so that the depth of the data does not matter. */
function sameContent(first: object, second: object): boolean {
  const stack: unknown[] = [first, second]
  let visited: Map<object, Set<object>> | undefined
  for (let pairs = 0; stack.length > 0;) {
    const right = stack.pop()
    const left = stack.pop()
    if (Object.is(left, right)) continue
    if (!isObject(left) || !isObject(right)) return false
    if (++pairs > UNTRACKED_PAIRS && seenBefore((visited ??= new Map()), left, right)) continue
    if (!sameShape(left, right, stack)) return false
  }
  return true
}

/** Compares one level, and puts the pairs of members on `stack`. */
function sameShape(left: object, right: object, stack: unknown[]): boolean {
  // `Equal.equals` would cache its answer, which goes stale when a value is mutated.
  if (Equal.isEqual(left)) return Equal.isEqual(right) && left[Equal.symbol](right)
  if (Array.isArray(left)) {
    if (!Array.isArray(right) || left.length !== right.length) return false
    for (let index = 0; index < left.length; index++)
      if (!Object.is(left[index], right[index])) stack.push(left[index], right[index])
    return true
  }
  if (!isPlainObject(left) || !isPlainObject(right)) return false
  const keys = Reflect.ownKeys(left)
  for (const key of keys) {
    if (!Object.hasOwn(right, key)) return false
    stack.push(left[key], right[key])
  }
  return keys.length === Reflect.ownKeys(right).length
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

function seenBefore(visited: Map<object, Set<object>>, left: object, right: object): boolean {
  const partners = visited.get(left) ?? new Set()
  if (partners.has(right)) return true
  visited.set(left, partners.add(right))
  return false
}

/** A number that any two values share if they are the `sameValue`. It looks `depth` levels deep. */
export function hashOf(value: unknown, depth = 4): number {
  if (!isObject(value)) return Hash.hash(value)
  if (Equal.isEqual(value)) return value[Hash.symbol]?.() ?? 0
  if (!Array.isArray(value) && !isPlainObject(value)) return Hash.random(value)
  let sum = 0
  for (const [key, member] of depth === 0 ? [] : Object.entries(value))
    if (member !== undefined) sum = (sum + Math.imul(Hash.string(key) | 1, hashOf(member, depth - 1) + 1)) | 0
  return sum
}

/** The comparison that `options` asks for. */
export function equalityFrom<T>(caller: string, options: EqualityOptions<T> = {}): Equality<T> {
  checkOptions(caller, options, ["equals"])
  const { equals = sameValue } = options
  checkFunction(caller, "equals", equals)
  return equals
}
