import { HiddenElement } from "../context/CoroutineContext.ts"
import { joinLeftBehind, LEFT_BEHIND_MILLIS, leftBehindIn } from "../coroutine/leftBehind.ts"
import { Environment } from "../dispatch/Environment.ts"
import { ManualJob, SUPERVISOR_JOB } from "../job/ManualJob.ts"
import { jobCancellation } from "../support/cancellation.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { withTimeoutOrNull } from "../withTimeout.ts"

/** How a handler that is given no server finds the one that it runs under. `korou/node` supplies it. */
export const servingFinder: { current: (() => Serving | undefined) | undefined } = { current: undefined }

/** What one server shares with the calls that a library makes into it. It is in the context of each. */
export class Serving extends HiddenElement {
  readonly environment: Environment
  /** The parent of every call. It has none itself, so that calls outlive the cancellation of the server. */
  readonly calls: ManualJob = new ManualJob(undefined, SUPERVISOR_JOB)
  /** Completes when shutdown begins. */
  readonly stopping: ManualJob = new ManualJob(undefined)

  constructor({ elements }: Environment) {
    super(Serving)
    this.environment = new Environment([...elements.filter((each) => !(each instanceof Serving)), this])
  }

  /** Waits for the calls, and refuses any that come once they have ended. */
  finishCalls(): Suspend<void> {
    this.calls.complete()
    return this.calls.join()
  }

  /** Cancels the calls that have outlasted the drain. */
  cancelCalls(): void {
    this.calls.cancelWith(jobCancellation("The server is shutting down"))
  }

  /** Waits, for a bounded time, for the releases and rollbacks that cancelled calls have left behind. */
  *awaitLeftBehind(): Suspend<void> {
    if (leftBehindIn(this.calls) !== undefined)
      yield* withTimeoutOrNull(LEFT_BEHIND_MILLIS, () => joinLeftBehind(this.calls))
  }
}
