import { badArgument } from "../support/checks.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { detached } from "../support/running.ts"
import { PENDING, Wait, type WaitDescription } from "./Wait.ts"

/** A promise, or a function that starts the work and stops it when its signal aborts. */
export type PromiseSource<T> = PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)

/** How many coroutines are waiting for a promise. Virtual time lets promises settle before it moves. */
export const promiseWaits = { count: 0 }

/** Waits for a promise. */
export class PromiseWait<T> extends Wait<T> {
  private readonly source: PromiseSource<T>
  private controller: AbortController | undefined = undefined

  constructor(source: PromiseSource<T>) {
    super()
    this.source = source
  }

  get name(): string {
    return "awaitPromise"
  }

  describe(): WaitDescription {
    return { text: "for a promise", external: true }
  }

  protected begin(frame: Coroutine): typeof PENDING {
    const promise = typeof this.source === "function" ? this.startWork(frame, this.source) : this.source
    promiseWaits.count++
    Promise.resolve(promise).then(
      (value) => this.stopCounting() && this.resume(value),
      (error: unknown) => this.stopCounting() && this.fail(error),
    )
    return PENDING
  }

  protected withdraw(cause: unknown): void {
    promiseWaits.count--
    const controller = this.controller
    if (controller !== undefined) this.frame.runDetached(() => controller.abort(cause))
  }

  private startWork(frame: Coroutine, start: (signal: AbortSignal) => PromiseLike<T>): PromiseLike<T> {
    frame.ensureActive()
    this.controller = new AbortController()
    const promise = detached(start, this.controller.signal)
    if (typeof promise?.then !== "function")
      throw badArgument("awaitPromise", "the function's result", "a promise", promise)
    return promise
  }

  private stopCounting(): boolean {
    if (this.isWaiting) promiseWaits.count--
    return this.isWaiting
  }
}
