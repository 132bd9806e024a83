import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { World } from "./World.ts"

/**
 * Notes the two moments at which an interruption of the fiber that runs `body` acts differently on
 * `toEffect`. While the fiber is on the stack, Effect holds it back until the block first suspends.
 * After the body, while its forks end, `toEffect` is still running, where `Effect.gen` has its exit.
 */
export function watchInterruptions<A, E, R>(
  { trace, partings }: World,
  body: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, R> {
  return Effect.withFiber((fiber) => {
    let isOver = false
    const interrupt = fiber.interruptUnsafe.bind(fiber)
    const interruptUnsafe: typeof interrupt = (...args) => {
      const isOnStack = Reflect.get(fiber, "_running") === true
      if (fiber.pollUnsafe() === undefined && (isOver || isOnStack)) partings.push(trace.length)
      interrupt(...args)
    }
    Object.assign(fiber, { interruptUnsafe })
    return Effect.ensuring(
      body,
      Effect.sync(() => (isOver = true)),
    )
  })
}

/** Notes when the `Scope` closes under a running fiber. Its annotations leave that fiber, but not the jobs that inherited them. */
export function watchScope({ trace, partings }: World): Effect.Effect<void, never, Scope> {
  return Effect.withFiber((fiber) =>
    Effect.addFinalizer(() => Effect.sync(() => fiber.pollUnsafe() ?? partings.push(trace.length))),
  )
}
