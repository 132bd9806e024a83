import { Scope } from "../coroutine/Scope.ts"
import type { CancellationException } from "../support/exceptions.ts"
import { currentFrame } from "../support/running.ts"

/**
 * Cancels the scope in which the free `launch` would start a child: Kotlin's `cancel()` on the implicit
 * scope. It returns, and the next suspension point throws.
 *
 * ```ts
 * launch(() => ticks.collect((tick) => { if (tick === 3) cancel() }))
 * ```
 */
export function cancel(cause?: CancellationException | null): void
/** Cancels with a `CancellationException` made of `message` and `cause`. */
export function cancel(message: string, cause?: unknown): void
export function cancel(reason?: CancellationException | string | null, cause?: unknown): void {
  new Scope(currentFrame("cancel()").launchScope.owner).cancel(reason, cause)
}
