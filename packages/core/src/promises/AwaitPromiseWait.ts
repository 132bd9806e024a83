import type { Coroutine } from "../coroutine/Coroutine.ts"
import { badArgument } from "../support/checks.ts"
import { detached } from "../support/running.ts"
import { isThenable } from "../suspension/lambda.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { PENDING } from "../suspension/Wait.ts"
import { abortWithJob, CallSignal } from "./lastingSignals.ts"
import { type Acquiring, giveLater, giveNow, type OnCancellation } from "./lateValues.ts"

type Start<T> = (signal: AbortSignal) => PromiseLike<T>

/** `awaitPromise`. */
export class AwaitPromiseWait<T> extends PromiseWait<T> implements Acquiring {
  undelivered: PromiseLike<T> | undefined = undefined
  private readonly start: Start<T> | undefined
  private readonly onCancellation: OnCancellation | undefined
  private signal: CallSignal | undefined = undefined

  constructor(source: PromiseLike<T> | Start<T>, onCancellation: OnCancellation | undefined) {
    super(typeof source === "function" ? undefined : source)
    this.start = typeof source === "function" ? source : undefined
    this.onCancellation = onCancellation
  }

  override discard(value: T): void {
    if (this.onCancellation === undefined) this.undelivered = this.promise
    else giveNow(this.frame, this.name, this.onCancellation, value)
  }

  protected override deliver(failed: boolean, outcome: unknown): void {
    if (this.signal !== undefined) abortWithJob(this.frame, this.signal, outcome)
    super.deliver(failed, outcome)
  }

  protected override begin(frame: Coroutine): typeof PENDING {
    if (this.start === undefined) return super.begin(frame)
    frame.ensureActive()
    this.signal = new CallSignal(frame.asyncScope)
    const promise = detached(this.start, this.signal.controller.signal)
    if (!isThenable(promise)) throw badArgument("awaitPromise", "the function's result", "a promise", promise)
    return this.listenTo(promise)
  }

  protected override withdraw(cause: unknown): void {
    super.withdraw(cause)
    const promise = this.promise as PromiseLike<T>
    if (this.onCancellation === undefined) this.undelivered = promise
    else giveLater(this.frame, this.name, this.onCancellation, promise)
    this.signal?.abort(cause)
  }
}
