import type { Coroutine } from "../coroutine/Coroutine.ts"
import { badArgument } from "../support/checks.ts"
import { detached } from "../support/running.ts"
import { isThenable } from "../suspension/lambda.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { PENDING } from "../suspension/Wait.ts"
import { abortWithJob } from "./lastingSignals.ts"
import { promiseWaits } from "../support/state.ts"

/** A promise, or a function that starts the work and stops it when its signal aborts. */
export type PromiseSource<T> = PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)

/** Takes the outcome that a cancelled `frame` did not get. It runs in that frame's async context. */
export type Heir = (failed: boolean, outcome: unknown, frame: Coroutine) => void

/** `awaitPromise`. */
export class AwaitPromiseWait<T> extends PromiseWait<T> {
  heir: Heir | undefined
  /** Whether the coroutine was given its cancellation in place of the outcome. */
  isAbandoned = false
  private readonly source: PromiseSource<T>
  private controller: AbortController | undefined = undefined

  constructor(source: PromiseSource<T>, heir: Heir | undefined) {
    super(undefined)
    this.source = source
    this.heir = heir
  }

  override promiseSettled(failed: boolean, outcome: unknown): void {
    if (this.isAbandoned) return this.bequeath(failed, outcome)
    if (this.controller !== undefined) abortWithJob(this.frame, this.controller, outcome)
    super.promiseSettled(failed, outcome)
  }

  override discard(value: T): void {
    this.isAbandoned = true
    this.bequeath(false, value)
  }

  protected override begin(frame: Coroutine): typeof PENDING {
    const { source } = this
    return this.listenTo(typeof source === "function" ? this.startWork(frame, source) : source)
  }

  protected override withdraw(cause: unknown): void {
    this.isAbandoned = true
    if (this.heir === undefined) super.withdraw(cause)
    else promiseWaits.count--
    const { controller } = this
    if (controller !== undefined) this.frame.runDetached(() => controller.abort(cause))
  }

  private startWork(frame: Coroutine, start: (signal: AbortSignal) => PromiseLike<T>): PromiseLike<T> {
    frame.ensureActive()
    this.controller = new AbortController()
    const promise = detached(start, this.controller.signal)
    if (!isThenable(promise)) throw badArgument("awaitPromise", "the function's result", "a promise", promise)
    return promise
  }

  private bequeath(failed: boolean, outcome: unknown): void {
    const { frame, heir } = this
    if (heir !== undefined) frame.runDetached(() => heir(failed, outcome, frame))
  }
}
