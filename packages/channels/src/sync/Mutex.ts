import type { Awaiting, Suspend } from "@korou/core"
import {
  badArgument,
  checkOptions,
  type InstanceCheck,
  isOptionsObject,
  recognizing,
} from "@korou/core/utilities"
import { FairMutex } from "./locks.ts"

/**
 * A lock that can be held across suspension points. It is fair, and it is not reentrant: locking it
 * again while holding it waits for ever. An `owner` token turns that mistake into an error.
 */
export interface Mutex {
  readonly isLocked: boolean
  /**
   * Takes the lock, waiting for it if need be. It notices cancellation only if it has to wait, and
   * then throws without the lock. `IllegalStateException` if `owner` holds it already.
   */
  lock(owner?: unknown): Suspend<void>
  /** Takes the lock if it is free. `IllegalStateException` if `owner` holds it already. */
  tryLock(owner?: unknown): boolean
  /** Passes the lock to the next waiter. `IllegalStateException` if it is free, or `owner` does not hold it. */
  unlock(owner?: unknown): void
  /** Whether the lock was taken with this `owner`. */
  holdsLock(owner: NonNullable<unknown>): boolean
  /**
   * Runs `action` with the lock, and unlocks however it ends. An `async` action cannot be stopped, so
   * a cancelled caller waits, with the lock, until its promise has settled.
   */
  withLock<R>(action: () => R): Awaiting<R>
  /** The same, with an `owner`. */
  withLock<R>(owner: unknown, action: () => R): Awaiting<R>
}

function createMutex(locked: boolean | { readonly locked?: boolean | undefined } = false): Mutex {
  if (isOptionsObject(locked)) {
    checkOptions("Mutex", locked, ["locked"])
    return Mutex(locked.locked)
  }
  if (typeof locked !== "boolean") throw badArgument("Mutex", "locked", "true or false", locked)
  return new FairMutex(locked ? 0 : 1)
}

/**
 * Makes a mutex, which starts locked if `locked` is true.
 *
 * ```ts
 * const mutex = Mutex()
 * yield* mutex.withLock(function* () { yield* save((yield* load()) + 1) })
 * ```
 */
export const Mutex: typeof createMutex & InstanceCheck<Mutex> = /* @__PURE__ */ recognizing(
  createMutex,
  (value): value is Mutex => value instanceof FairMutex,
)
