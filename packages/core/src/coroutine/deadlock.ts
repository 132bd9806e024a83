import { DeadlockException } from "../support/exceptions.ts"
import { afterHostTurn, hostProcess } from "../support/host.ts"
import type { JobNode } from "../job/JobNode.ts"
import { isTimeoutExpected, stopWaitingForTimeout, waitForTimeout } from "../job/timeoutSignals.ts"
import { describeStuck } from "./stuck.ts"

interface Watch {
  readonly caller: string
  readonly reject: (error: unknown) => void
  failure: DeadlockException | undefined
}

const watched = new Map<JobNode, Watch>()
let onIdle: (() => void) | undefined
let listening = false

/** From now on, `awaitOrDeadlock` listens for the event loop to empty. */
export function detectDeadlocks(): void {
  onIdle = failNewestRoot
}

/** The outcome of `root`, or a `DeadlockException` if the event loop empties first. */
export function awaitOrDeadlock<T>(root: JobNode<T>, caller: string): Promise<T> {
  if (!listening && onIdle !== undefined) {
    hostProcess?.on?.("beforeExit", onIdle)
    listening = true
  }
  return new Promise((resolve, reject) => {
    watched.set(root, { caller, reject, failure: undefined })
    root.whenCompleted(() => {
      watched.delete(root)
      stopWaitingForTimeout()
    })
    root.asPromise().then(resolve, reject)
  })
}

/** The unfinished coroutines of `runBlocking` and `runMain`. */
export function blockingRoots(): JobNode[] {
  return [...watched.keys()]
}

/** The newest goes first, because an older root may only be waiting for it. */
function failNewestRoot(): void {
  const newest = [...watched].at(-1)
  if (newest === undefined) return
  if (isTimeoutExpected()) return waitForTimeout()
  const [root, watch] = newest
  // Keeps the loop alive for one more turn, so that `beforeExit` comes again for what is still stuck.
  afterHostTurn(() => {})
  if (watch.failure === undefined) {
    watch.failure = new DeadlockException(
      `${watch.caller} can never finish: nothing is left that could resume it.\n${describeStuck(root)}`,
    )
    root.cancelWith(watch.failure)
  } else {
    watched.delete(root)
    watch.reject(watch.failure)
  }
}
