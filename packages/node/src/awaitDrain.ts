import { awaitCancellation, type Suspend } from "@korou/core"
import { currentFrame, mustRun } from "@korou/core/kernel"
import { servingIn } from "./internal/servings.ts"

/**
 * Suspends until the `serve`, `serveRouter` or `serveWith` whose call this is begins to drain, and returns
 * at once if it has. A long-lived handler uses it to end in good order, instead of being cancelled at
 * `drainTimeout`. Anywhere else no drain can come, and it waits until it is cancelled.
 *
 * ```ts
 * const news = yield* race(() => feed.first(), function* () {
 *   yield* awaitDrain()
 *   return null
 * })
 * ```
 */
export function awaitDrain(): Suspend<void> {
  return mustRun("awaitDrain", joinStopping())
}

function* joinStopping(): Suspend<void> {
  const serving = servingIn(currentFrame("awaitDrain").environment)
  yield* serving === undefined ? awaitCancellation() : serving.stopping.join()
}
