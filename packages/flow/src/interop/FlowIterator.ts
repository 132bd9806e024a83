import { type Environment, jobCancellation, type Serving } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { NONE } from "../sink/Sink.ts"
import { asEarlyStop } from "../support/cancellations.ts"
import { hasFailed, Puller } from "./Puller.ts"

type Step<T> = IteratorResult<T, undefined>

const DONE: Step<never> = Object.freeze({ value: undefined, done: true })

/** `for await (const element of flow)`. */
export class FlowIterator<T> implements AsyncIterableIterator<T, undefined> {
  private readonly puller: Puller<T>
  /** The calls of `next` that have no answer yet, oldest first. */
  private readonly calls: Array<{ resolve(step: Step<T>): void; reject(failure: unknown): void }> = []
  /** The end has been reported, or is for `return` to report. */
  private isDone = false
  private cleanup: Promise<unknown> | undefined = undefined
  /** Until the first `next`, so that an iterator that is never read leaves no listener. */
  private unheard: AbortSignal | undefined
  /** Until the first `next` too, so that a drain does not wait for a flow that never starts. */
  private unjoined: Serving | undefined

  constructor(flow: FlowBase<T>, environment: Environment, signal?: AbortSignal, serving?: Serving) {
    this.puller = new Puller(flow, environment)
    this.unheard = signal
    this.unjoined = serving
  }

  next(): Promise<Step<T>> {
    if (this.unheard !== undefined) this.stopOn(this.unheard)
    if (this.unjoined !== undefined && !this.isDone) this.puller.root.attach(this.unjoined.calls, true)
    this.unjoined = undefined
    return new Promise((resolve, reject) => {
      if (this.calls.push({ resolve, reject }) === 1) this.puller.request(this.answer)
    })
  }

  /** Cancels the flow, even in the middle of a `next`, and settles once it has cleaned up. */
  async return(): Promise<Step<T>> {
    if (this.isDone) {
      await this.cleanup
      return DONE
    }
    this.isDone = true
    const { root } = this.puller
    this.puller.prepareToCancel()
    root.cancel(asEarlyStop(jobCancellation(`${root.kind} was cancelled`)))
    await (this.cleanup = root.asPromise().catch(() => {}))
    if (hasFailed(root)) throw root.outcome
    return DONE
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  private stopOn(signal: AbortSignal): void {
    const { root } = this.puller
    const stop = (): void => void this.return().catch((failure: unknown) => root.reportFailure(failure))
    this.unheard = undefined
    if (signal.aborted) return stop()
    signal.addEventListener("abort", stop)
    root.whenCompleted(() => signal.removeEventListener("abort", stop))
  }

  private readonly answer = (): void => {
    const { puller, calls } = this
    const call = calls.shift()
    const value = puller.take()
    if (value !== NONE) call?.resolve({ value, done: false })
    else if (puller.root.isCancelled && !this.isDone) call?.reject(puller.root.outcome)
    else call?.resolve(DONE)
    if (value === NONE) this.isDone = true
    if (calls.length > 0) puller.request(this.answer)
  }
}
