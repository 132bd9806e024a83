import { awaitToEnd } from "../promises/lambdas.ts"
import { checkFunction } from "../support/checks.ts"
import { currentFrame } from "../support/running.ts"
import type { Awaitable, Awaiting, Plain, Suspend, Yielding } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"

/**
 * Calls `lambda` with `parameters`, and awaits what it returns: a value, a suspending call, an Effect
 * or a promise. It is for your own functions that take a lambda. Nothing can stop an `async` lambda,
 * so a cancelled caller waits until its promise has settled, and a `finally` never runs beside it.
 *
 * ```ts
 * function* logged<T>(name: string, block: () => Awaitable<T>): Suspend<T> {
 *   try { return yield* invoke(block) } finally { console.log(`${name} ended`) }
 * }
 * ```
 */
export function invoke<P extends unknown[], V extends Yielding<unknown>>(
  lambda: (...parameters: P) => V,
  ...parameters: P
): Awaiting<V>
export function invoke<P extends unknown[], T>(
  lambda: (...parameters: P) => Plain<T>,
  ...parameters: P
): Suspend<T>
export function invoke<P extends unknown[], T>(
  lambda: (...parameters: P) => Awaitable<T>,
  ...parameters: P
): Suspend<T>
export function invoke(
  lambda: (...parameters: unknown[]) => unknown,
  ...parameters: unknown[]
): Suspend<unknown> {
  checkFunction("invoke", "lambda", lambda)
  return mustRun("invoke", call(lambda, parameters))
}

function* call(lambda: (...parameters: unknown[]) => unknown, parameters: unknown[]): Suspend<unknown> {
  currentFrame("invoke")
  return yield* awaitToEnd(lambda(...parameters))
}
