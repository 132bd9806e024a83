import type { Suspend } from "@korou/core"
import { currentFrame } from "@korou/core/kernel"
import type { Pending } from "../sink/Sink.ts"
import { newAbort } from "../support/cancellations.ts"
import type { FlowBase } from "./FlowBase.ts"

/**
 * Collects `upstream` with the function that `link` makes, which may call `stop` to end early.
 * Returns whether it did.
 */
export function* collectUntilStopped<T>(
  upstream: FlowBase<T>,
  link: (stop: () => never) => (value: T) => Pending,
): Suspend<boolean> {
  const abort = newAbort()
  const push = link(() => {
    throw abort
  })
  try {
    yield* upstream.collectInto({ push })
    return false
  } catch (error) {
    if (error !== abort) throw error
    return true
  }
}

/** Like `collectUntilStopped`, but a cancellation that the stop has hidden is thrown after all. */
export function* collectWhile<T>(
  upstream: FlowBase<T>,
  link: (stop: () => never) => (value: T) => Pending,
): Suspend<void> {
  if (yield* collectUntilStopped(upstream, link)) currentFrame("collect").ensureActive()
}
