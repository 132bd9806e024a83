import type { Awaiting } from "@korou/core"
import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { NestingMutex } from "./NestingMutex.ts"

/** A fair lock that code inside `withLock` may take again. */
export interface ReentrantMutex {
  readonly isLocked: boolean
  /**
   * Runs `action` with the lock, in a scope as `coroutineScope` does, and unlocks once that has
   * completed. The action and the coroutines that it launches may all call `withLock` again, and
   * those inner calls take turns. A cancelled caller throws without running `action`.
   */
  withLock<R>(action: () => R): Awaiting<R>
}

/**
 * Makes an unlocked reentrant mutex.
 *
 * ```ts
 * const mutex = ReentrantMutex()
 * const deposit = (amount: number) => mutex.withLock(() => ledger.add(amount))
 * yield* mutex.withLock(function* () { yield* deposit(5); yield* deposit(-5) })
 * ```
 */
export const ReentrantMutex: (() => ReentrantMutex) & InstanceCheck<ReentrantMutex> =
  /* @__PURE__ */ recognizing(
    function ReentrantMutex(): ReentrantMutex {
      return new NestingMutex()
    },
    (value): value is ReentrantMutex => value instanceof NestingMutex,
  )
