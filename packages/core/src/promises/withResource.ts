import type { CoroutineScope } from "../CoroutineScope.ts"
import { NonCancellable } from "../job/NonCancellable.ts"
import { type Role, role } from "../job/Role.ts"
import { PlainScopeCall } from "../scopes.ts"
import { checkFunction, checkOptions } from "../support/checks.ts"
import { CancellationException } from "../support/exceptions.ts"
import { currentFrame } from "../support/running.ts"
import { jobIds } from "../support/state.ts"
import type { Awaiting, Resolved, Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { withContext } from "../withContext.ts"
import { acquiring } from "./acquiring.ts"
import { checkWaitOption, lambdasLeftBy } from "./holding.ts"
import { awaitReturned, awaitToEnd } from "./lambdas.ts"

const HOLDING: Role = role("ScopeCoroutine", "thrown", { holdsResource: true })

/** The named arguments of `withResource`. */
export interface WithResourceOptions {
  /**
   * Whether a caller that is cancelled during `acquire` waits until the resource has come and been released. By
   * default it does inside the block of another `withResource` or `withCallback`, whose connection `acquire` may be using.
   */
  readonly waitOnCancellation?: boolean | undefined
}

/**
 * Acquires a resource, runs `block` with it as `coroutineScope` does, and releases it once the block
 * and all that it launched have ended. Each of the three may be plain, suspend or return a promise.
 *
 * A resource that a promise delivers after a cancellation is released then, and `waitOnCancellation`
 * says whether the caller waits for that. `release` runs once and cannot be cancelled; its `failure` is
 * what the block threw, or undefined. If both fail, the block's failure is thrown with the other one suppressed.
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
export function withResource<Acquired, Released, Returned>(
  acquire: () => Acquired,
  release: (resource: Resolved<Acquired>, failure: unknown) => Released,
  options: WithResourceOptions,
  block: (resource: Resolved<Acquired>, scope: CoroutineScope) => Returned,
): Awaiting<Acquired | Released | Returned, Resolved<Returned>>
export function withResource(
  acquire: () => unknown,
  release: (resource: unknown, failure: unknown) => unknown,
  third: unknown,
  fourth?: unknown,
): Suspend<unknown> {
  const caller = "withResource"
  const block = (fourth ?? third) as (resource: unknown, scope: CoroutineScope) => unknown
  const options = (fourth === undefined ? {} : third) as WithResourceOptions
  checkFunction(caller, "acquire", acquire)
  checkFunction(caller, "release", release)
  checkOptions(caller, options, ["waitOnCancellation"])
  checkWaitOption(caller, options.waitOnCancellation)
  checkFunction(caller, "block", block)
  return mustRun(caller, using(acquire, release, options.waitOnCancellation, block))
}

function* using(
  acquire: () => unknown,
  release: (resource: unknown, failure: unknown) => unknown,
  waits: boolean | undefined,
  block: (resource: unknown, scope: CoroutineScope) => unknown,
): Suspend<unknown> {
  const frame = currentFrame("withResource")
  const since = jobIds.last
  function* releaseFully(resource: unknown, failure: unknown): Suspend<void> {
    const lambdas = lambdasLeftBy(frame, since)
    if (lambdas !== undefined) yield* lambdas
    yield* withContext(NonCancellable, () => awaitReturned(release(resource, failure)))
  }
  frame.ensureActive()
  const resource = yield* acquiring(acquire(), releaseFully, waits)
  let result: unknown
  try {
    frame.ensureActive()
    result = yield* new PlainScopeCall(HOLDING, (scope: CoroutineScope) => awaitToEnd(block(resource, scope)))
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
