import { Semaphore } from "../../../channels/src/index.ts"
import { NEW_FUNCTION, type QueueWait } from "../../../channels/src/internal.ts"
import { checkCount } from "../../../core/src/internal.ts"
import type { Pending } from "./Sink.ts"

/** Throws unless `concurrency` is a positive whole number or `Infinity`. */
export function checkConcurrency(caller: string, concurrency: number): void {
  if (concurrency !== Infinity) checkCount(caller, "concurrency", concurrency, 1)
}

/** One permit for each element that an operator may have in progress. */
export function permitsFor(concurrency: number): Semaphore {
  return Semaphore(Math.min(concurrency, Number.MAX_SAFE_INTEGER))
}

/** Takes a permit, in a sink's `push`. */
export function acquire(permits: Semaphore): Pending {
  return permits.tryAcquire() ? undefined : (permits.acquire() as QueueWait<void>).madeBy(NEW_FUNCTION)
}
