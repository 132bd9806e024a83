import { EmptyCoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "../dispatch/CoroutineDispatcher.ts"
import { Deque } from "../support/Deque.ts"
import { reportUncaught } from "../support/uncaught.ts"

/** Deep enough for any tree a person writes, and well within the default stack. */
const DEEPEST_NESTING = 256

const postponed = new Deque<() => void>()
let depth = 0

/**
 * Passes a cancellation, failure or completion on to the next job in the tree. It is a plain call,
 * which gives Kotlin's depth-first order, until the stack gets deep; from there the rest waits for
 * the outermost call to unwind.
 */
export function cascade<Target, Argument>(
  action: (target: Target, argument: Argument) => void,
  target: Target,
  argument: Argument,
): void {
  if (depth >= DEEPEST_NESTING) return postpone(action, target, argument)
  depth++
  try {
    action(target, argument)
  } finally {
    if (depth === 1 && postponed.size > 0) runPostponed()
    depth--
  }
}

/** For when the host has cut the stack short. The returned task runs what was postponed. */
export function restartCascade(): Runnable {
  depth = 0
  return { run: () => cascade(() => {}, undefined, undefined) }
}

function postpone<Target, Argument>(
  action: (target: Target, argument: Argument) => void,
  target: Target,
  argument: Argument,
): void {
  postponed.push(() => action(target, argument))
}

function runPostponed(): void {
  while (postponed.size > 0) {
    try {
      postponed.shift()()
    } catch (failure) {
      reportUncaught(EmptyCoroutineContext, failure)
    }
  }
}
