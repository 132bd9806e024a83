import { inspect, types } from "node:util"
import {
  addSuppressed,
  CancellationException,
  getSuppressed,
  IllegalArgumentException,
  IllegalStateException,
  NoSuchElementException,
  TimeoutCancellationException,
  UnsupportedOperationException,
} from "@korou/core"

/** The classes that exist on both sides, subclasses first. Any other error arrives as the nearest of these. */
const SHARED_CLASSES: ReadonlyArray<{ readonly prototype: Error }> = [
  TimeoutCancellationException,
  CancellationException,
  IllegalStateException,
  IllegalArgumentException,
  NoSuchElementException,
  UnsupportedOperationException,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
]

interface PackedError {
  readonly classIndex: number
  readonly properties: Array<readonly [key: string, value: PackedThrow, enumerable: boolean]>
  readonly suppressed: PackedThrow[]
}

/** A thrown value in a form that can always be cloned. Cloning an error itself loses its name and fields. */
export type PackedThrow = PackedError | { readonly value: unknown } | { readonly list: PackedThrow[] }

/** Packs what a task threw. A part that cannot be cloned is replaced by its description. */
export function packThrow(thrown: unknown, seen: Map<unknown, PackedThrow> = new Map()): PackedThrow {
  const known = seen.get(thrown)
  if (known !== undefined) return known
  if (Array.isArray(thrown) && thrown.some(isError)) {
    const packed = { list: [] as PackedThrow[] }
    seen.set(thrown, packed)
    for (const each of thrown) packed.list.push(packThrow(each, seen))
    return packed
  }
  if (!isError(thrown)) return { value: canClone(thrown) ? thrown : inspect(thrown) }
  const classIndex = SHARED_CLASSES.findIndex(({ prototype }) => prototype.isPrototypeOf(thrown))
  const packed: PackedError = { classIndex, properties: [], suppressed: [] }
  seen.set(thrown, packed)
  for (const key of new Set(["name", "message", "stack", ...Object.getOwnPropertyNames(thrown)])) {
    if (key === "suppressed" && Array.isArray(Reflect.get(thrown, key))) continue
    const enumerable = key !== "name" && Object.prototype.propertyIsEnumerable.call(thrown, key)
    packed.properties.push([key, packThrow(readSafely(thrown, key), seen), enumerable])
  }
  for (const later of getSuppressed(thrown)) packed.suppressed.push(packThrow(later, seen))
  return packed
}

/** Rebuilds what `packThrow` packed. */
export function unpackThrow(packed: PackedThrow, seen: Map<PackedThrow, unknown> = new Map()): unknown {
  if ("value" in packed) return packed.value
  if (seen.has(packed)) return seen.get(packed)
  if ("list" in packed) {
    const list: unknown[] = []
    seen.set(packed, list)
    for (const each of packed.list) list.push(unpackThrow(each, seen))
    return list
  }
  const error: Error = Object.setPrototypeOf(
    new Error(),
    (SHARED_CLASSES[packed.classIndex] ?? Error).prototype,
  )
  seen.set(packed, error)
  for (const [key, part, enumerable] of packed.properties) {
    const value = unpackThrow(part, seen)
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  for (const later of packed.suppressed) addSuppressed(error, unpackThrow(later, seen))
  return error
}

/** Whether `value` can be sent to another thread. */
export function canClone(value: unknown): boolean {
  try {
    structuredClone(value)
    return true
  } catch {
    return false
  }
}

/** The error for a value that cannot be sent. `subject` says which value, as in `argument 1 of "hash"`. */
export function notCloneable(subject: string, failure: unknown): IllegalArgumentException {
  const reason = isError(failure) ? failure.message : inspect(failure)
  return new IllegalArgumentException(
    `WorkerPool: ${subject} cannot be sent between threads. Use data that structuredClone accepts, with no functions or symbols. (${reason})`,
    failure,
  )
}

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value)
}

function readSafely(error: Error, key: string): unknown {
  try {
    return Reflect.get(error, key)
  } catch {
    return "[a getter that throws]"
  }
}
