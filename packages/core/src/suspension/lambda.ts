import * as Effect from "effect/Effect"
import type { Suspend } from "./Suspend.ts"
import { isError } from "../support/realms.ts"

/** The prototype of every generator object. */
export const generatorPrototype: Generator<unknown, unknown, unknown> = Object.getPrototypeOf(
  function* () {},
).prototype

const { isPrototypeOf } = Object.prototype

/** Whether `value` is a native generator of this realm, which `generatorPrototype`'s methods can drive. */
export function isGenerator(value: unknown): value is Generator<unknown, unknown, unknown> {
  return isPrototypeOf.call(generatorPrototype, value as object)
}

/**
 * Whether `value` is a suspending call. It goes by shape, because a generator may have been lowered
 * by a compiler or made in another realm, and a built-in call by another copy of Korou.
 */
export function isCall(value: unknown): value is Suspend<unknown> {
  return typeof value === "object" && value !== null && hasCallShape(value)
}

function hasCallShape(value: Partial<Suspend<unknown>>): boolean {
  return Symbol.iterator in value && typeof value.throw === "function" && typeof value.next === "function"
}

/** Whether `value` is no primitive. Functions count, because an Effect service's key is one. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function"
}

/** Whether `value` is a promise or acts as one. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function"
}

/** Whether `value` is an Effect to run. Effect's errors can be yielded too, but are data. */
export function isRunnableEffect(value: object): boolean {
  return Effect.TypeId in value && !isError(value)
}

/** Any suspending call or Effect as a real generator. */
export function* delegateTo<T>(call: Suspend<T>): Generator<unknown, T, unknown> {
  return yield* call
}
