import { holdProcess } from "../dispatch/eventLoop.ts"
import { DeadlockException } from "../support/exceptions.ts"
import { afterHostTurn, hostProcess } from "../support/host.ts"
import { type Linked, LinkedList } from "../support/LinkedList.ts"
import { announceSignalsTo } from "../job/abortSignals.ts"
import type { JobNode } from "../job/JobNode.ts"
import {
  expectTimeout,
  isTimeoutExpected,
  stopWaitingForTimeout,
  waitForTimeout,
} from "../job/timeoutSignals.ts"
import { describeStuck } from "./stuck.ts"

class Watch implements Linked<Watch> {
  before: Watch | undefined = undefined
  after: Watch | undefined = undefined
  failure: DeadlockException | undefined = undefined
  readonly root: JobNode
  readonly caller: string
  readonly reject: (error: unknown) => void

  constructor(root: JobNode, caller: string, reject: (error: unknown) => void) {
    this.root = root
    this.caller = caller
    this.reject = reject
  }
}

// Not a Map: the tables that one outgrows would carry every short-lived root into the old generation.
const watched = /* @__PURE__ */ new LinkedList<Watch>()
let onIdle: (() => void) | undefined
let listening = false

/** From now on, `awaitOrDeadlock` listens for the event loop to empty. */
export function detectDeadlocks(): void {
  onIdle = failNewestRoot
  announceSignalsTo(expectTimeout)
}

/** The outcome of `root`, or a `DeadlockException` if the event loop empties first. */
export function awaitOrDeadlock<T>(root: JobNode<T>, caller: string): Promise<T> {
  if (!listening && onIdle !== undefined) {
    hostProcess?.on?.("beforeExit", onIdle)
    listening = true
  }
  // Not `root.asPromise()`, which would cost every root a second listener.
  const outcome = new Promise<T>((resolve, reject) => {
    const release = holdProcess()
    const watch = new Watch(root, caller, reject)
    watched.append(watch)
    root.whenCompleted(() => {
      watched.remove(watch)
      stopWaitingForTimeout()
      release()
      if (root.isCancelled) reject(root.outcome)
      else resolve(root.outcome as T)
    })
  })
  // The caller goes on a microtask after those who await `root.asPromise()`.
  return outcome.then()
}

/** The unfinished coroutines of `runBlocking` and `runMain`. */
export function blockingRoots(): JobNode[] {
  return watched.toArray().map(({ root }) => root)
}

/** The newest goes first, because an older root may only be waiting for it. */
function failNewestRoot(): void {
  const watch = watched.last
  if (watch === undefined) return
  if (isTimeoutExpected()) return waitForTimeout()
  const { root } = watch
  // Keeps the loop alive for one more turn, so that `beforeExit` comes again for what is still stuck.
  afterHostTurn(() => {})
  if (watch.failure === undefined) {
    watch.failure = new DeadlockException(
      `${watch.caller} can never finish: nothing is left that could resume it.\n${describeStuck(root)}`,
    )
    root.cancelWith(watch.failure)
  } else {
    watched.remove(watch)
    watch.reject(watch.failure)
  }
}
