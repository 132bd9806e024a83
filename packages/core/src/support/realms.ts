// Under Jest, and in frames and `vm` contexts, values come with built-in prototypes that are not ours.

const { toString } = Object.prototype

/** Whether `value` is an error, of any realm. */
export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true
  if (typeof value !== "object" || value === null || value instanceof Object) return false
  for (let link = Object.getPrototypeOf(value); link !== null; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, "message") && link.constructor?.name === "Error") return true
  }
  return toString.call(value) === "[object Error]"
}

/** Whether `value` is an object literal of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf")
}
