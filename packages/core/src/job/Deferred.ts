import type { Fiber } from "effect/Fiber"
import { type InstanceCheck, recognizing } from "../support/instanceCheck.ts"
import { JobNode } from "./JobNode.ts"
import { ManualDeferred } from "./ManualJob.ts"
import type { Job } from "./Job.ts"
import type { SelectClause } from "../suspension/SelectClause.ts"
import type { Resolved, Suspend } from "../suspension/Suspend.ts"

/** A job with a result. */
export interface Deferred<out T> extends Job {
  readonly fiber: Fiber<T, unknown>
  /**
   * Waits for the result, starting the job if lazy, and throws if it failed or was cancelled.
   * Cancelling the caller does not cancel this job.
   */
  await(): Suspend<T>
  /** A `select` clause that wins with the result. If the job failed, the `select` throws. */
  onAwait<R>(block: (value: T) => R): SelectClause<Resolved<R>>
  /** The result, or throws the failure. `IllegalStateException` if the job has not completed. */
  getCompleted(): T
  /** The failure, or null. `IllegalStateException` if the job has not completed. */
  getCompletionExceptionOrNull(): unknown
  /** The result as a promise, for code outside coroutines. It starts a lazy job. */
  asPromise(): Promise<T>
}

/** For `value instanceof Deferred`: true of what `async` and `CompletableDeferred()` make. */
export const Deferred: InstanceCheck<Deferred<unknown>> = /* @__PURE__ */ recognizing(
  {},
  (value): value is Deferred<unknown> =>
    value instanceof ManualDeferred || (value instanceof JobNode && value.role.isDeferred),
)

/** A deferred value that is completed by hand. The first completion or cancellation wins. */
export interface CompletableDeferred<T> extends Deferred<T> {
  /** Sets the result. False if there already was an outcome. */
  complete(value: T): boolean
  /** Sets the failure. False if there already was an outcome. */
  completeExceptionally(exception: unknown): boolean
  /** Sets the value or the failure of a `Result`. */
  completeWith(result: { getOrThrow(): T }): boolean
  /** A view that cannot complete it. */
  asDeferred(): Deferred<T>
}

type CompletableDeferredFactory = {
  /** Makes a deferred with no result yet, as a child of `parent` if one is given. */
  <T = void>(parent?: Job | null): CompletableDeferred<T>
  /** Makes a deferred that has already completed with `value`. For a value that may be null, use `completedDeferred`. */
  <T>(value: T): CompletableDeferred<T>
} & InstanceCheck<CompletableDeferred<unknown>>

/** Makes a deferred that is completed by hand. */
export const CompletableDeferred: CompletableDeferredFactory = /* @__PURE__ */ recognizing(
  function CompletableDeferred<T>(argument?: T | Job | null): CompletableDeferred<T> {
    const deferred = new ManualDeferred<T>()
    if (argument instanceof JobNode) return deferred.attach(argument, true)
    deferred.attach(undefined, true)
    if (argument !== undefined && argument !== null) deferred.complete(argument as T)
    return deferred
  },
  // The view that `asDeferred` gives has no `complete`.
  (value): value is CompletableDeferred<unknown> =>
    value instanceof ManualDeferred && value.complete !== undefined,
)
