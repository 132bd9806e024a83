import {
  async,
  awaitPromise,
  CancellationException,
  type CoroutineScope,
  Dispatchers,
  supervisorScope,
  type Suspend,
  withContext,
  withTimeoutOrNull,
} from "@korou/core"
import { awaitReturned, jobNodeOf, joinLeftBehind } from "@korou/core/kernel"
import type { StepWatcher } from "./StepWatcher.ts"

/** A promise that the block stopped waiting for may still write, but it may also never settle. */
const FORGOTTEN_PROMISE_MILLIS = 1000

/** What `exploreCancellations` was given. */
export interface Subject {
  readonly setUp: () => unknown
  readonly block: (state: unknown, scope: CoroutineScope) => void
  readonly check: (state: unknown) => unknown
  readonly realTime: boolean
}

/** One run of `exploreCancellations`, from `setUp` to `check`. */
export function cancellingRun(subject: Subject, watcher: StepWatcher): Suspend<void> {
  const run = (): Suspend<void> => supervisorScope(() => runOnce(subject, watcher))
  return subject.realTime ? withContext(Dispatchers.Default, run) : run()
}

function* runOnce({ setUp, block, check }: Subject, watcher: StepWatcher): Suspend<void> {
  const state = yield* awaitReturned(setUp())
  const job = jobNodeOf(
    "exploreCancellations",
    "block",
    async((scope) => block(state, scope)),
  )
  job.whenCompleted(watcher.watch(job))
  yield* job.join()
  yield* withTimeoutOrNull(FORGOTTEN_PROMISE_MILLIS, () => awaitPromise(Promise.allSettled(watcher.promises)))
  yield* joinLeftBehind(job)
  if (job.isCancelled && !(job.outcome instanceof CancellationException)) throw job.outcome
  yield* awaitReturned(check(state))
}
