import type { CompletableDeferred } from "../job/Deferred.ts"
import { ManualDeferred } from "../job/ManualJob.ts"

/**
 * A deferred that has already completed with `value`. Unlike `CompletableDeferred(value)`, it takes
 * `null`, `undefined` and a job for values too, and not for the parent.
 */
export function completedDeferred<T>(value: T): CompletableDeferred<T> {
  const deferred = new ManualDeferred<T>().attach(undefined, true)
  deferred.complete(value)
  return deferred
}
