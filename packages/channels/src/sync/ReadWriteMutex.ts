import type { Awaiting, Suspend } from "@korou/core"
import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { FairReadWriteMutex } from "./locks.ts"

/**
 * A lock for many readers or one writer. It is fair: a waiting writer holds back the readers that
 * come after it. Neither side is reentrant. Cancellation works as for `Mutex.lock`.
 */
export interface ReadWriteMutex {
  /** How many read locks are held. */
  readonly readers: number
  readonly isWriteLocked: boolean
  /** Runs `action` with a read lock, and unlocks once it has ended, as `Mutex.withLock` does. */
  withReadLock<R>(action: () => R): Awaiting<R>
  /** Runs `action` with the write lock, and unlocks once it has ended, as `Mutex.withLock` does. */
  withWriteLock<R>(action: () => R): Awaiting<R>
  /** Takes a read lock, after any writer that holds the mutex or waits for it. */
  readLock(): Suspend<void>
  /** Takes a read lock if that needs no waiting. */
  tryReadLock(): boolean
  /** Gives back a read lock. `IllegalStateException` if none is held. */
  readUnlock(): void
  /** Takes the write lock, after everyone who holds the mutex or waits for it. */
  writeLock(): Suspend<void>
  /** Takes the write lock if that needs no waiting. */
  tryWriteLock(): boolean
  /** Gives back the write lock. `IllegalStateException` if it is not held. */
  writeUnlock(): void
}

/**
 * Makes an unlocked read-write mutex.
 *
 * ```ts
 * const mutex = ReadWriteMutex()
 * const page = yield* mutex.withReadLock(() => index.search(query))
 * ```
 */
export const ReadWriteMutex: (() => ReadWriteMutex) & InstanceCheck<ReadWriteMutex> =
  /* @__PURE__ */ recognizing(
    function ReadWriteMutex(): ReadWriteMutex {
      return new FairReadWriteMutex()
    },
    (value): value is ReadWriteMutex => value instanceof FairReadWriteMutex,
  )
