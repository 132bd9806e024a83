import { detectDeadlocks } from "./coroutine/deadlock.ts"
import { allowAtomicTimers } from "./support/host.ts"
import { isServerRuntime } from "./support/hostGlobals.ts"

/** Turns on what only Node and its like can use. Nothing in a bundle for a page calls this, so that drops it all. */
export function setUpServer(): void {
  if (!isServerRuntime) return
  detectDeadlocks()
  allowAtomicTimers()
}
