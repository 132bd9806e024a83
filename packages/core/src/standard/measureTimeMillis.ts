import { checkFunction } from "../support/checks.ts"
import { now } from "../support/host.ts"
import { currentFrame } from "../support/running.ts"
import { awaitReturned } from "../promises/lambdas.ts"
import type { Awaiting, Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"

/**
 * Runs `block`, awaiting what it returns, and gives the whole milliseconds that it took. As in Kotlin
 * this is real time, even in `runTest`, whose `testTimeSource.measureTime` gives the virtual time.
 *
 * ```ts
 * const took = yield* measureTimeMillis(() => refresh())
 * ```
 */
export function measureTimeMillis<V>(block: () => V): Awaiting<V, number>
export function measureTimeMillis(block: () => unknown): Suspend<number> {
  checkFunction("measureTimeMillis", "block", block)
  return mustRun("measureTimeMillis", measure(block))
}

function* measure(block: () => unknown): Suspend<number> {
  currentFrame("measureTimeMillis")
  const start = now()
  yield* awaitReturned(block())
  return Math.floor(now() - start)
}
