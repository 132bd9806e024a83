import { FairSemaphore } from "@korou/channels/internal"
import { checkCount } from "@korou/core/utilities"

/** Throws unless `concurrency` is a positive whole number or `Infinity`. */
export function checkConcurrency(caller: string, concurrency: number): void {
  if (concurrency !== Infinity) checkCount(caller, "concurrency", concurrency, 1)
}

/** One permit for each element that an operator may have in progress. */
export function permitsFor(concurrency: number): FairSemaphore {
  return new FairSemaphore(Math.min(concurrency, Number.MAX_SAFE_INTEGER), 0)
}
