import { inspect } from "node:util"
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
import { isError } from "@korou/core/utilities"
import { canClone, type Copier } from "./cloning.ts"

/** The error classes that exist on both sides, by name. Any other error arrives as the nearest of these. */
export type SharedClasses = ReadonlyMap<string, { readonly prototype: Error }>

const BUILT_IN = { AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError }

/** The language's and Korou's classes, and `more`. */
export function withSharedClasses(
  more: Readonly<Record<string, { readonly prototype: Error }>>,
): SharedClasses {
  return new Map(
    // Subclasses come first.
    Object.entries({
      ...more,
      TimeoutCancellationException,
      CancellationException,
      IllegalStateException,
      IllegalArgumentException,
      NoSuchElementException,
      UnsupportedOperationException,
      ...BUILT_IN,
    }),
  )
}

const STANDARD_CLASSES = withSharedClasses({})

interface PackedError {
  readonly className: string
  readonly properties: Array<readonly [key: string, value: PackedThrow, enumerable: boolean]>
  readonly suppressed: PackedThrow[]
}

/** A thrown value in a form that can always be cloned. Cloning an error itself loses its name and fields. */
export type PackedThrow = PackedError | { readonly value: unknown } | { readonly list: PackedThrow[] }

/** Packs what was thrown. A part that cannot be cloned is replaced by its description. */
export function packThrow(
  thrown: unknown,
  classes: SharedClasses = STANDARD_CLASSES,
  copy: Copier = structuredClone,
  seen: Map<unknown, PackedThrow> = new Map(),
): PackedThrow {
  const known = seen.get(thrown)
  if (known !== undefined) return known
  if (Array.isArray(thrown) && thrown.some(isError)) {
    const packed = { list: [] as PackedThrow[] }
    seen.set(thrown, packed)
    for (const each of thrown) packed.list.push(packThrow(each, classes, copy, seen))
    return packed
  }
  if (!isError(thrown)) return { value: canClone(thrown, copy) ? thrown : inspect(thrown) }
  const packed: PackedError = { className: classNameOf(thrown, classes), properties: [], suppressed: [] }
  seen.set(thrown, packed)
  for (const key of new Set(["name", "message", "stack", ...Object.getOwnPropertyNames(thrown)])) {
    if (key === "suppressed" && Array.isArray(Reflect.get(thrown, key))) continue
    const enumerable = key !== "name" && Object.prototype.propertyIsEnumerable.call(thrown, key)
    packed.properties.push([key, packThrow(readSafely(thrown, key), classes, copy, seen), enumerable])
  }
  for (const later of getSuppressed(thrown)) packed.suppressed.push(packThrow(later, classes, copy, seen))
  return packed
}

/** Rebuilds what `packThrow` packed. */
export function unpackThrow(
  packed: PackedThrow,
  classes: SharedClasses = STANDARD_CLASSES,
  seen: Map<PackedThrow, unknown> = new Map(),
): unknown {
  if ("value" in packed) return packed.value
  if (seen.has(packed)) return seen.get(packed)
  if ("list" in packed) {
    const list: unknown[] = []
    seen.set(packed, list)
    for (const each of packed.list) list.push(unpackThrow(each, classes, seen))
    return list
  }
  const error: Error = Object.setPrototypeOf(new Error(), (classes.get(packed.className) ?? Error).prototype)
  seen.set(packed, error)
  for (const [key, part, enumerable] of packed.properties) {
    const value = unpackThrow(part, classes, seen)
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  for (const later of packed.suppressed) addSuppressed(error, unpackThrow(later, classes, seen))
  return error
}

function classNameOf(error: Error, classes: SharedClasses): string {
  for (const [name, { prototype }] of classes) if (prototype.isPrototypeOf(error)) return name
  // Another realm has built-in classes of its own, which only their names give away.
  for (let type = Object.getPrototypeOf(error); type !== null; type = Object.getPrototypeOf(type)) {
    const name: unknown = Object.getOwnPropertyDescriptor(type, "name")?.value
    if (typeof name === "string" && Object.hasOwn(BUILT_IN, name)) return name
  }
  return "Error"
}

function readSafely(error: Error, key: string): unknown {
  try {
    return Reflect.get(error, key)
  } catch {
    return "[a getter that throws]"
  }
}
