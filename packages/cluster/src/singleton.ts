import type { Block, CoroutineScope } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { checkName, type Hosted, hosted } from "./definitions.ts"

/**
 * Defines a coroutine that runs on one of the runners that host it. It is cancelled when it moves,
 * and starts afresh on the next runner. If it fails, the failure is reported and it starts again after
 * a backoff. It is not a lock: a runner that was paused may go on for a moment beside its successor.
 *
 * ```ts
 * const sweeper = singleton("sweeper", function* () {
 *   while (true) {
 *     yield* sweep()
 *     yield* delay("1 minute")
 *   }
 * })
 * ```
 */
export function singleton(name: string, block: Block<CoroutineScope>): Hosted {
  checkName("singleton", name)
  checkBlock("singleton", block)
  return hosted({}, { kind: "singleton", name, block })
}
