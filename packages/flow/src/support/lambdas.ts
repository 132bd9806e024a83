import type { Awaitable, Resolved } from "@korou/core"
import { checkFunction } from "@korou/core/utilities"

/** A user's lambda that gives an `R`, at once or when what it returns has been awaited. */
export type Lambda<Values extends unknown[], R> = (...values: Values) => Awaitable<R>

/** Checks the argument `name`, a lambda whose result is awaited, and types it by what it gives then. */
export function awaitedLambda<Values extends unknown[], R>(
  caller: string,
  name: string,
  lambda: (...values: Values) => R,
): Lambda<Values, Resolved<R>> {
  checkFunction(caller, name, lambda)
  return lambda as Lambda<Values, Resolved<R>>
}
