import type { Runnable } from "./CoroutineDispatcher.ts"
import { Deque } from "../support/Deque.ts"

const nested = new Deque<Runnable>()
let active = false

/**
 * Runs `task` on the caller's stack. A task that arrives while another is running this way waits
 * for it to suspend, so that a chain of resumes never deepens the stack.
 */
export function runUnconfined(task: Runnable): void {
  if (active) return nested.push(task)
  active = true
  try {
    task.run()
    while (nested.size > 0) nested.shift().run()
  } finally {
    active = false
  }
}

/** Whether an unconfined task is on the stack, so that another would have to wait. */
export function isRunningUnconfined(): boolean {
  return active
}

/** Whether another unconfined task is waiting for its turn. */
export function hasUnconfinedTasks(): boolean {
  return nested.size > 0
}

/** For when the host has cut the stack short. The returned task runs those that were waiting. */
export function restartUnconfined(): Runnable {
  active = false
  return { run: () => runUnconfined({ run() {} }) }
}
