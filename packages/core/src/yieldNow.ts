import { answerProbe, Call, FINISHED, PROBE, type Step, YIELDING } from "./suspension/Call.ts"
import { currentFrame } from "./support/running.ts"
import { hasUnconfinedTasks } from "./dispatch/unconfined.ts"
import { mustRun } from "./suspension/unrun.ts"
import type { Suspend } from "./suspension/Suspend.ts"

const GIVING_WAY: Step<never> = { value: YIELDING, done: false }

/** It keeps no state: the driver passes `YIELDING` back to tell a resume from a start. */
class YieldCall extends Call<void> {
  next(input?: unknown): Step<void> {
    if (input === YIELDING) return FINISHED
    if (input === PROBE) return answerProbe()
    const frame = currentFrame("yieldNow")
    if (frame.isCancelled) throw frame.cancellation
    return frame.environment.executor.isUnconfined && !hasUnconfinedTasks() ? FINISHED : GIVING_WAY
  }
}

const yieldCall = /* @__PURE__ */ new YieldCall()

/**
 * Kotlin's `yield()`: goes to the back of the dispatcher's queue, and throws if the coroutine is
 * cancelled. On `Dispatchers.Unconfined` it gives way only to other unconfined coroutines.
 */
export function yieldNow(): Suspend<void> {
  return mustRun("yieldNow", yieldCall)
}
