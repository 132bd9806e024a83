import { effectIteratorPrototype } from "@korou/core/hooks"
import { running } from "@korou/core/kernel"
import type { Records } from "./Records.ts"
import { captureSite } from "./stacks.ts"

/**
 * Notes where each Effect is yielded, until the returned function is called. By the time the
 * runtime sees an Effect the generator has suspended, so only Effect's own iterator sees the user's line.
 */
export function watchEffects(records: Records): () => void {
  const { next } = effectIteratorPrototype
  effectIteratorPrototype.next = function (input?: unknown): IteratorResult<unknown> {
    const step = next.call(this, input)
    if (step.done !== true && running.frame !== undefined)
      records.of(running.frame).suspendedAt = captureSite()
    return step
  }
  return () => void (effectIteratorPrototype.next = next)
}
