import { awaitPromise } from "@korou/core"
import type { Suspend } from "@korou/core"
import { pendingOf } from "@korou/core/kernel"
import { isThenable } from "@korou/core/utilities"

/**
 * Runs what a handler returned until only a value is left, as `async` does with `return promise`.
 * `reply` counts as a value, though Fastify's looks like a promise. `listener` gets the value at once,
 * while the coroutine's children may still run.
 */
export function* awaitAnswer(
  returned: unknown,
  listener?: { onAnswer(answer: unknown): void },
  reply?: object,
): Suspend<unknown> {
  let answer = returned
  while (answer !== undefined && answer !== reply) {
    const pending = isThenable(answer) ? awaitPromise(answer) : pendingOf(answer)
    if (pending === undefined) break
    answer = yield* pending
  }
  listener?.onAnswer(answer)
  return answer
}
