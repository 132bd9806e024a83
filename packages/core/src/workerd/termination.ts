// `abort()` and the CPU limit stop a request in the middle of a step, and run no `finally`. What the
// runtime had noted about the stack is then still there when the next request comes.
import type { EventLoop } from "../dispatch/eventLoop.ts"
import { restartUnconfined } from "../dispatch/unconfined.ts"
import { restartCascade } from "../job/cascade.ts"
import { jobCancellation } from "../support/cancellation.ts"
import type { CancellationException } from "../support/exceptions.ts"
import { running } from "../support/state.ts"
import { RESUME_THROWING } from "../suspension/Wait.ts"

/** The request whose coroutines or callbacks are on the stack. */
let entered: { readonly isHere: boolean } | undefined

/** What cancels the coroutines of a request that workerd has dropped. */
export function requestEnded(): CancellationException {
  return jobCancellation("The host has ended its request")
}

/** Runs a user's code in the running `request`. */
export function runIn<T>(request: typeof entered, action: () => T): T {
  const outer = entered
  entered = request
  try {
    return action()
  } finally {
    entered = outer
  }
}

/** Clears up after a request that was stopped in `runIn`. `loopHere` gives the loop of the running one. */
export function recoverFromTermination(loopHere: () => EventLoop): void {
  if (entered === undefined || entered.isHere) return
  const { frame } = running
  entered = running.frame = undefined
  const loop = loopHere()
  loop.enqueue(restartUnconfined())
  loop.enqueue(restartCascade())
  if (frame === undefined) return
  // Its generator can never go on, but the scopes around it can.
  frame.steps = undefined
  loop.enqueue(frame.continueWith(RESUME_THROWING, requestEnded()))
}
