import type { CoroutineScope } from "../CoroutineScope.ts"
import { NonCancellable } from "../job/NonCancellable.ts"
import { coroutineScope } from "../scopes.ts"
import { checkFunction } from "../support/checks.ts"
import { CancellationException } from "../support/exceptions.ts"
import { currentFrame } from "../support/running.ts"
import { awaitReturned } from "../suspension/lambda.ts"
import type { Awaiting, Resolved, Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { withContext } from "../withContext.ts"
import { acquiring } from "./acquiring.ts"
import { awaitToEnd } from "./awaitToEnd.ts"

/**
 * Acquires a resource, runs `block` with it as `coroutineScope` does, and releases it once the block
 * and all that it launched have ended. Each of the three may be plain, suspend or return a promise.
 *
 * Cancellation during `acquire` throws at once, and a resource that a promise delivers later is
 * released then. `release` runs once and cannot be cancelled; its `failure` is what the block threw,
 * or undefined. If both fail, the block's failure is thrown with the other one suppressed.
 *
 * ```ts
 * const { rows } = yield* withResource(
 *   () => pool.connect(),
 *   (client) => client.release(),
 *   (client) => client.query("select 1"),
 * )
 * ```
 */
export function withResource<Acquired, Released, Returned>(
  acquire: () => Acquired,
  release: (resource: Resolved<Acquired>, failure: unknown) => Released,
  block: (resource: Resolved<Acquired>, scope: CoroutineScope) => Returned,
): Awaiting<Acquired | Released | Returned, Resolved<Returned>>
export function withResource(
  acquire: () => unknown,
  release: (resource: unknown, failure: unknown) => unknown,
  block: (resource: unknown, scope: CoroutineScope) => unknown,
): Suspend<unknown> {
  checkFunction("withResource", "acquire", acquire)
  checkFunction("withResource", "release", release)
  checkFunction("withResource", "block", block)
  return mustRun("withResource", using(acquire, release, block))
}

function* using(
  acquire: () => unknown,
  release: (resource: unknown, failure: unknown) => unknown,
  block: (resource: unknown, scope: CoroutineScope) => unknown,
): Suspend<unknown> {
  function* releaseFully(resource: unknown, failure: unknown): Suspend<void> {
    yield* withContext(NonCancellable, () => awaitReturned(release(resource, failure)))
  }
  const frame = currentFrame("withResource")
  frame.ensureActive()
  const resource = yield* acquiring(acquire(), releaseFully)
  let result: unknown
  try {
    frame.ensureActive()
    result = yield* coroutineScope((scope) => awaitToEnd(block(resource, scope)))
  } catch (failure) {
    try {
      yield* releaseFully(resource, failure)
    } catch (releaseFailure) {
      // Nobody looks at a cancellation, so it cannot carry a failure.
      if (failure instanceof CancellationException) throw releaseFailure
      frame.suppress(failure, releaseFailure)
    }
    throw failure
  }
  yield* releaseFully(resource, undefined)
  return result
}
