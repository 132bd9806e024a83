import type { CoroutineContext } from "../context/CoroutineContext.ts"
import { isServerRuntime } from "./hostGlobals.ts"
import { detached } from "./running.ts"

/** Receives a failure that no parent and no `CoroutineExceptionHandler` took. */
export type UncaughtHandler = (context: CoroutineContext, exception: unknown) => void

/** Where uncaught failures go: to the running tests if there are any, else to the default handler. */
export const uncaught: { handler: UncaughtHandler | undefined; readonly tests: Set<UncaughtHandler> } = {
  handler: undefined,
  tests: new Set(),
}

/** The last stop for a failure. It never throws. */
export function reportUncaught(context: CoroutineContext, exception: unknown): void {
  const { handler, tests } = uncaught
  if (tests.size > 0) return tests.forEach((test) => test(context, exception))
  if (handler === undefined) return reportToHost(context, exception)
  try {
    detached((failure) => handler(context, failure), exception)
  } catch (handlerFailure) {
    reportToHost(context, exception)
    if (handlerFailure !== exception) reportToHost(context, handlerFailure)
  }
}

/** A page's `error` listeners hear of it. On Bun and Deno `reportError` would end the process. */
function reportToHost(context: CoroutineContext, exception: unknown): void {
  const { reportError } = globalThis as { reportError?: (exception: unknown) => void }
  if (reportError === undefined || isServerRuntime) printFailure(context, exception)
  else detached(reportError, exception)
}

/** Writes a failure to stderr. */
export function printFailure(context: CoroutineContext, exception: unknown): void {
  console.error("Exception in coroutine %s:", String(context), exception)
}
