import { BlockList, SocketAddress } from "node:net"
import { inspect, types } from "node:util"
import { IllegalArgumentException } from "@korou/core"
import { isError } from "@korou/core/utilities"

const SMALL = 16
/** What is left of an object that the copier does not know, and of such an error. */
const EMPTIED = ["Object", "Error"]

/** Copies a value as the way to the other side does. */
export type Copier = (value: unknown) => unknown

/** Whether `value` would arrive whole in another thread or process. */
export function canClone(value: unknown, copy: Copier = structuredClone): boolean {
  try {
    copy(value)
    checkWhole(value, copy)
    return true
  } catch {
    return false
  }
}

/** Throws if `value` holds an object of the platform's, such as an `AbortSignal`, of which `copy` would make `{}`. */
export function checkWhole(value: unknown, copy: Copier = structuredClone, seen?: Set<object>): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || seen?.has(value)) return
  const parts = partsOf(value)
  if (
    (parts.length === 0 || types.isNativeError(value)) &&
    isOfPlatform(value) &&
    EMPTIED.includes((copy(value) as object).constructor.name)
  )
    throw new Error(`#<${value.constructor.name}> would arrive empty. Send what it holds, as text or bytes.`)
  // Most objects are small leaves, which are quicker to look at again than to remember.
  if (parts.length > SMALL) seen?.add(value)
  for (const part of parts)
    if (typeof part === "object" && part !== null) checkWhole(part, copy, (seen ??= new Set()).add(value))
}

function partsOf(value: object): unknown[] {
  if (types.isMap(value)) return [...value.keys(), ...value.values()]
  if (types.isSet(value)) return [...value]
  return types.isNativeError(value) ? [value.cause] : Object.values(value)
}

/** An instance of the program's own class is copied as its fields, even if it has none. */
function isOfPlatform(value: object): boolean {
  const tag: unknown = Reflect.get(value, Symbol.toStringTag)
  if (typeof tag !== "string") return value instanceof BlockList || value instanceof SocketAddress
  return Object.hasOwn(globalThis, tag) && !types.isAnyArrayBuffer(value)
}

/** The error for a value that cannot be sent. `subject` says which value, as in `argument 1 of "hash"`. */
export function notCloneable(subject: string, between: string, failure: unknown): IllegalArgumentException {
  const reason = isError(failure) ? failure.message : inspect(failure)
  return new IllegalArgumentException(
    `${subject} cannot be sent between ${between}. Use data that structuredClone accepts, with no functions or symbols. (${reason})`,
    failure,
  )
}
