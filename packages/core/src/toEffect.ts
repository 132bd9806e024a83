import type * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { CoroutineScope } from "./CoroutineScope.ts"
import { checkBlock } from "./suspension/block.ts"
import { LaunchedCoroutine } from "./coroutine/LaunchedCoroutine.ts"
import { EffectSchedulerDispatcher, hasCustomClock } from "./dispatch/effectClock.ts"
import { Environment } from "./dispatch/Environment.ts"
import { callerOf, ServicesElement } from "./dispatch/ServicesElement.ts"
import { EFFECT_ROOT, runAsEffect } from "./coroutine/runAsEffect.ts"
import { blockingDispatcher } from "./runBlocking.ts"
import type { Instruction, Plain, ServicesOf, Yielding } from "./suspension/Suspend.ts"

/**
 * Describes `block` as an Effect that needs the services the block yields. Each run starts a
 * coroutine with the fiber's services, span, logger and clock. What the block throws is the
 * Effect's failure, and a yielded Effect's `Cause` comes out as it went in. Interruption
 * cancels the coroutine and waits for its cleanup.
 *
 * ```ts
 * const program = toEffect(function* () {
 *   yield* delay("1 second")
 *   yield* Effect.log("done")
 * })
 * ```
 */
export function toEffect<T, Y extends Instruction = never>(
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Effect.Effect<T, unknown, ServicesOf<Y>>
export function toEffect<T>(
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Effect.Effect<T, unknown>
export function toEffect<T>(block: (scope: CoroutineScope) => Plain<T>): Effect.Effect<T, unknown>
export function toEffect(block: unknown): Effect.Effect<unknown, unknown> {
  checkBlock("toEffect", block)
  return runAsEffect((fiber) =>
    new LaunchedCoroutine(EFFECT_ROOT, environmentOf(fiber), block).attach(undefined, true),
  )
}

/** The environment of a root coroutine that `fiber` starts. */
export function environmentOf(fiber: Fiber<unknown, unknown>): Environment {
  const dispatcher = hasCustomClock(fiber.context)
    ? new EffectSchedulerDispatcher(fiber.currentDispatcher)
    : blockingDispatcher
  return new Environment([new ServicesElement(fiber.context, undefined, callerOf(fiber)), dispatcher])
}
