import * as Duration from "effect/Duration"
import { IllegalArgumentException } from "./exceptions.ts"
import { describeCopies } from "./copies.ts"
import { isPlainObject } from "./realms.ts"

/** A short description of any value, for error messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value)
  if (typeof value === "function") return "a function"
  if (typeof value !== "object" || value === null) return String(value)
  const type: unknown = (value as Record<symbol, unknown>)[Symbol.toStringTag] ?? value.constructor?.name
  return typeof type === "string" && type !== "Object" ? `an instance of ${type}` : "an object"
}

/** The error for a bad argument: who got it, its name, what it must be and what it was. */
export function badArgument(
  caller: string,
  name: string,
  expected: string,
  got: unknown,
): IllegalArgumentException {
  const message = `${caller}: ${name} must be ${expected}, but got ${show(got)}.`
  const copies = typeof got === "object" && got !== null && !isPlainObject(got) ? describeCopies() : undefined
  return new IllegalArgumentException(copies === undefined ? message : `${message} ${copies}`)
}

/** Throws unless `value` is a function. */
export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw badArgument(caller, name, "a function", value)
}

/** Throws unless `value` is a whole number of at least `minimum`. */
export function checkCount(caller: string, name: string, value: number, minimum: number): void {
  if (!Number.isInteger(value) || value < minimum) {
    throw badArgument(caller, name, `a whole number of at least ${minimum}`, value)
  }
}

/** Throws when `options` is not an object or has a key outside `known`, which catches typos. */
export function checkOptions(caller: string, options: object, known: readonly string[]): void {
  const expected = `an object with any of: ${known.join(", ")}`
  if (typeof options !== "object" || options === null) throw badArgument(caller, "options", expected, options)
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw new IllegalArgumentException(`${caller}: unknown option "${key}". Pass ${expected}.`)
    }
  }
}

const DURATION_UNITS = new Set([
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
])

/** A duration in whole milliseconds, rounded up as Kotlin does. It may be negative or infinite. */
export function toMillis(caller: string, name: string, time: Duration.Input): number {
  const millis = typeof time === "number" ? time : decodeDuration(time)
  if (Number.isNaN(millis)) {
    throw badArgument(caller, name, 'a number of milliseconds or a duration such as "5 seconds"', time)
  }
  return Math.ceil(millis)
}

function decodeDuration(time: Duration.Input): number {
  // Effect reads any object, and NaN in one, as zero, which would hide a mistake.
  if (typeof time === "object" && time !== null && !Duration.isDuration(time)) {
    const parts = Array.isArray(time) ? time : [...DURATION_UNITS].map((unit) => Reflect.get(time, unit))
    const given = parts.filter((part) => part !== undefined)
    if (given.length === 0 || given.some((part) => typeof part !== "number" || Number.isNaN(part))) return NaN
  }
  const duration = Duration.fromInput(time)
  return duration._tag === "Some" ? Duration.toMillis(duration.value) : NaN
}
