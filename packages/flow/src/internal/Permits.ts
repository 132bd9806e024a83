import { checkCount } from "../../../core/src/internal.ts"
import type { Pending } from "./Sink.ts"
import { Pause, Subscriber } from "./Subscribers.ts"

/** Throws unless `concurrency` is a positive whole number or `Infinity`. */
export function checkConcurrency(caller: string, concurrency: number): void {
  if (concurrency !== Infinity) checkCount(caller, "concurrency", concurrency, 1)
}

/** Limits how many elements an operator has in progress. Only its upstream acquires, so at most one waits. */
export class Permits {
  private free: number
  private readonly upstream = new Subscriber()
  private readonly description: { readonly text: string }

  constructor(count: number) {
    this.free = count
    this.description = { text: `for one of ${count} elements in progress to finish` }
  }

  acquire(): Pending {
    if (this.free === 0) return new Pause(this.upstream, this.description)
    this.free--
    return undefined
  }

  release(): void {
    const pause = this.upstream.takePause()
    if (pause === undefined) this.free++
    else pause.end()
  }
}
