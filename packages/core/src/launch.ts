import type { ContextInput } from "./context/CoroutineContext.ts"
import type { CoroutineScope } from "./CoroutineScope.ts"
import type { CoroutineStart } from "./coroutine/CoroutineStart.ts"
import type { Deferred } from "./job/Deferred.ts"
import { asyncBuilder, build, launchBuilder } from "./coroutine/builders.ts"
import { currentFrame } from "./support/running.ts"
import type { Job } from "./job/Job.ts"
import type { Block, Plain, Yielding } from "./suspension/Suspend.ts"

/** The named arguments of `launch` and `async`. */
export interface LaunchOptions {
  readonly context?: ContextInput | undefined
  readonly start?: CoroutineStart | undefined
}

type Leading = ContextInput | CoroutineStart | LaunchOptions

/** The forms of `launch(context?, start?, block)`. */
export interface LaunchBuilder {
  (block: Block<CoroutineScope>): Job
  (contextOrStart: Leading, block: Block<CoroutineScope>): Job
  (context: ContextInput | undefined, start: CoroutineStart, block: Block<CoroutineScope>): Job
}

/** The forms of `async(context?, start?, block)`. */
export interface AsyncBuilder {
  <T>(block: (scope: CoroutineScope) => Yielding<T>): Deferred<T>
  <T>(block: (scope: CoroutineScope) => Plain<T>): Deferred<T>
  <T>(contextOrStart: Leading, block: (scope: CoroutineScope) => Yielding<T>): Deferred<T>
  <T>(contextOrStart: Leading, block: (scope: CoroutineScope) => Plain<T>): Deferred<T>
  <T>(
    context: ContextInput | undefined,
    start: CoroutineStart,
    block: (scope: CoroutineScope) => Yielding<T>,
  ): Deferred<T>
  <T>(
    context: ContextInput | undefined,
    start: CoroutineStart,
    block: (scope: CoroutineScope) => Plain<T>,
  ): Deferred<T>
}

/**
 * Starts a child of the running coroutine's innermost scope and returns at once. The scope waits
 * for the child, cancels it when cancelled itself, and fails if it fails.
 *
 * ```ts
 * const job = launch(function* () { yield* delay(100) })
 * yield* job.join()
 * ```
 */
export const launch: LaunchBuilder = (first: unknown, second?: unknown, third?: unknown) => {
  const { environment, owner } = currentFrame("launch").launchScope
  return build(launchBuilder, environment, owner, first, second, third)
}

/**
 * Like `launch`, with a result to await. A failure is thrown by `await`, and also fails the scope,
 * whether anyone awaits or not.
 *
 * ```ts
 * const price = async(() => fetchPrice("tea"))
 * console.log(yield* price.await())
 * ```
 */
export const async: AsyncBuilder = (first: unknown, second?: unknown, third?: unknown) => {
  const { environment, owner } = currentFrame("async").launchScope
  return build(asyncBuilder, environment, owner, first, second, third)
}
