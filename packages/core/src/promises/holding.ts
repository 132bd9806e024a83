// What a block holds, such as a transaction or a lock, must outlast all that may still use it.
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { joinLeftBehind, leftBehindIn } from "../coroutine/leftBehind.ts"
import type { JobNode } from "../job/JobNode.ts"
import { NonCancellable } from "../job/NonCancellable.ts"
import { badArgument } from "../support/checks.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { withContext } from "../withContext.ts"

/** Whether `frame` runs within the block of a `withCallback` or a `withResource`. */
export function isInsideHolder(frame: Coroutine): boolean {
  let job = frame.job as JobNode | undefined
  while (job !== undefined && !job.role.holdsResource) job = job.enclosing
  return job !== undefined
}

/** The call that waits for the `async` lambdas that `frame` has left running since the job id `since`, if there are any. */
export function lambdasLeftBy(frame: Coroutine, since: number): Suspend<void> | undefined {
  const job = frame.job as JobNode
  return leftBehindIn(job, since) && withContext(NonCancellable, () => joinLeftBehind(job, since))
}

/** Throws unless `value` will do for the option `waitOnCancellation`. */
export function checkWaitOption(caller: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean")
    throw badArgument(caller, "waitOnCancellation", "true or false", value)
}
