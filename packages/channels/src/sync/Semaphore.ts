import type { Awaiting, Suspend } from "@korou/core"
import {
  badArgument,
  checkCount,
  checkOptions,
  type InstanceCheck,
  isOptionsObject,
  recognizing,
} from "@korou/core/utilities"
import { FairSemaphore } from "./locks.ts"

/** A fixed number of permits, given out in the order in which they were asked for. */
export interface Semaphore {
  readonly availablePermits: number
  /**
   * Takes a permit, waiting for one if need be. It notices cancellation only if it has to wait, and
   * then throws without a permit.
   */
  acquire(): Suspend<void>
  /** Takes a permit if one is free. */
  tryAcquire(): boolean
  /** Passes a permit to the next waiter. `IllegalStateException` if none is taken. */
  release(): void
  /** Runs `action` with a permit, and releases it once the action, even an `async` one, has ended. */
  withPermit<R>(action: () => R): Awaiting<R>
}

interface SemaphoreOptions {
  readonly permits: number
  readonly acquiredPermits?: number | undefined
}

/**
 * Makes a semaphore with `permits`, of which `acquiredPermits` are taken at the start.
 *
 * ```ts
 * const slots = Semaphore(4)
 * for (const url of urls) launch(() => slots.withPermit(() => download(url)))
 * ```
 */
export const Semaphore: {
  (permits: number, acquiredPermits?: number): Semaphore
  (options: SemaphoreOptions): Semaphore
} & InstanceCheck<Semaphore> = /* @__PURE__ */ recognizing(
  function Semaphore(permits: number | SemaphoreOptions, acquiredPermits: number = 0): Semaphore {
    if (isOptionsObject(permits)) {
      checkOptions("Semaphore", permits, ["permits", "acquiredPermits"])
      return Semaphore(permits.permits, permits.acquiredPermits)
    }
    checkCount("Semaphore", "permits", permits, 1)
    checkCount("Semaphore", "acquiredPermits", acquiredPermits, 0)
    if (permits > Number.MAX_SAFE_INTEGER) throw badArgument("Semaphore", "permits", "below 2 ** 53", permits)
    if (acquiredPermits > permits) {
      throw badArgument("Semaphore", "acquiredPermits", `at most permits (${permits})`, acquiredPermits)
    }
    return new FairSemaphore(permits, acquiredPermits)
  },
  (value): value is Semaphore => value instanceof FairSemaphore,
)
