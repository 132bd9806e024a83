import { deserialize, serialize } from "node:v8"
import { checkWhole } from "@korou/remote"

/** What V8's format begins with, and no JSON does. */
const V8_TAG = 0xff
const DEEPEST_JSON = 2

/**
 * Writes `value` after `offset` free bytes, so that `readBody` gives what `structuredClone` would. Where JSON
 * gives the same it is used: each of V8's serializers is a native object, and collecting it costs more than a call.
 */
export function writeBody(value: unknown, offset: number): Uint8Array {
  if (survivesJson(value, DEEPEST_JSON, [])) return Buffer.from(" ".repeat(offset) + JSON.stringify(value))
  const bytes = serialize(value)
  checkWhole(value, copyAsBody)
  return Buffer.concat([new Uint8Array(offset), bytes])
}

/** What arrives of `value`. Unlike `structuredClone`, V8's serializer knows nothing of a `URL` or a `Blob`. */
export function copyAsBody(value: unknown): unknown {
  return deserialize(serialize(value))
}

export function readBody({ buffer, byteOffset, length }: Uint8Array, offset: number): unknown {
  const bytes = Buffer.from(buffer, byteOffset + offset, length - offset)
  // Typed arrays come out as views of the input, which must not be memory that others share.
  return bytes[0] === V8_TAG ? deserialize(new Uint8Array(bytes)) : JSON.parse(bytes.toString())
}

/** True for most primitives, and for short, dense arrays of them that occur once. */
function survivesJson(value: unknown, depth: number, seen: unknown[]): boolean {
  if (typeof value === "string") return value.length < 1000
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value === "boolean" || value === null) return true
  if (depth === 0 || !Array.isArray(value) || value.length > 16 || seen.includes(value)) return false
  if (Object.getPrototypeOf(value) !== Array.prototype || Object.keys(value).length !== value.length)
    return false
  seen.push(value)
  for (const each of value) if (!survivesJson(each, depth - 1, seen)) return false
  return true
}
