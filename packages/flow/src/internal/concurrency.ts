import { FairSemaphore, NEW_FUNCTION, PermitWait } from "@korou/channels/internal"
import { checkCount } from "@korou/core/internal"
import type { Pending } from "./Sink.ts"

/** Throws unless `concurrency` is a positive whole number or `Infinity`. */
export function checkConcurrency(caller: string, concurrency: number): void {
  if (concurrency !== Infinity) checkCount(caller, "concurrency", concurrency, 1)
}

/** One permit for each element that an operator may have in progress. */
export function permitsFor(concurrency: number): FairSemaphore {
  return new FairSemaphore(Math.min(concurrency, Number.MAX_SAFE_INTEGER), 0)
}

/** Takes a permit, in a sink's `push`. */
export function acquire(permits: FairSemaphore): Pending {
  return permits.tryAcquire() ? undefined : new PermitWait("acquire", permits, undefined).madeBy(NEW_FUNCTION)
}
