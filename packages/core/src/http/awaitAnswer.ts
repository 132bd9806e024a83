import { awaitPromise } from "../promises/awaitPromise.ts"
import { isThenable, pendingOf } from "../suspension/lambda.ts"
import type { Suspend } from "../suspension/Suspend.ts"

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
