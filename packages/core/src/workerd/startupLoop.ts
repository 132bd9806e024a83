import { EmptyCoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "../dispatch/CoroutineDispatcher.ts"
import type { EventLoop } from "../dispatch/eventLoop.ts"
import { TimerQueue } from "../dispatch/TimerQueue.ts"
import { reportUncaught } from "../support/uncaught.ts"

/** The timers that were set at a module's top level, where workerd allows none. The first request takes them over. */
export const startupTimers: TimerQueue = new TimerQueue()

/** The loop of a module's top level. */
export const startupLoop: EventLoop = {
  enqueue: (task) => void Promise.resolve(task).then(runGuarded),
  schedule: (timer, millis) => startupTimers.add(timer, 0, millis, false),
  hold: () => {},
  hasPendingWork: false,
}

/** Runs `task`, and reports what it throws. */
export function runGuarded(task: Runnable): void {
  try {
    task.run()
  } catch (failure) {
    reportUncaught(EmptyCoroutineContext, failure)
  }
}
