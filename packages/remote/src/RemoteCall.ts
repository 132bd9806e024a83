import { CancellationException, NonCancellable, type Suspend, withContext } from "@korou/core"
import { debug } from "@korou/core/hooks"
import { type Coroutine, currentFrame, PENDING, Wait, type WaitDescription } from "@korou/core/kernel"
import { Deque } from "@korou/core/utilities"
import type { FlowCollector } from "@korou/flow"
import { FLOW_WINDOW } from "./flows.ts"

/** The caller's side of one call, or one collection of a flow, that runs elsewhere. */
export abstract class RemoteCall {
  private readonly elements: Deque<unknown> | undefined
  private end: { readonly failed: boolean; readonly outcome: unknown } | undefined = undefined
  private isCancelled = false
  private wait: NewsWait | undefined = undefined

  constructor(isFlow: boolean) {
    this.elements = isFlow ? new Deque() : undefined
  }

  /** The public function that makes it, for error messages. */
  abstract get caller(): string
  /** Completes "waits ..." in a coroutine dump. */
  abstract describe(): string
  /** Sends the call off. It ends with `settle`. */
  protected abstract submit(frame: Coroutine): void
  /** Has the call cancelled, and settled once it has cleaned up. */
  protected abstract requestCancellation(message: string): void
  /** Tells the flow how many of its elements have been collected in all. */
  protected abstract acknowledge(collected: number): void

  /** Submits the call and returns its result, after giving its elements, if any, to `collector`. */
  *run(collector?: FlowCollector<unknown>): Suspend<unknown> {
    const frame = currentFrame(this.caller)
    frame.ensureActive()
    this.submit(frame)
    try {
      if (collector === undefined) yield* this.awaitNews()
      else yield* this.emitElements(collector)
    } catch (reason) {
      yield* this.stop(reason, frame)
      throw reason
    }
    if (this.end?.failed !== true) return this.end?.outcome
    debug.witness?.thrownInto(this.end.outcome)
    throw this.end.outcome
  }

  /** Whether the caller has something to act on. */
  get hasNews(): boolean {
    return (
      this.end !== undefined || (!this.isCancelled && this.elements !== undefined && this.elements.size > 0)
    )
  }

  /** Takes an element that the flow emitted. */
  receive(element: unknown): void {
    if (this.isCancelled || this.end !== undefined) return
    this.elements?.push(element)
    this.wake()
  }

  /** Takes the outcome. The first one counts. */
  settle(failed: boolean, outcome: unknown): void {
    this.end ??= { failed, outcome }
    this.wake()
  }

  /** Asks the call to stop. It goes out at once, as the caller's own thread may be slow to get round to it. */
  cancel(reason: unknown): void {
    if (this.isCancelled || this.end !== undefined) return
    this.isCancelled = true
    this.requestCancellation(
      reason instanceof CancellationException ? reason.message : "The collector failed",
    )
  }

  private *emitElements(collector: FlowCollector<unknown>): Suspend<void> {
    const elements = this.elements as Deque<unknown>
    for (let collected = 1; ; collected++) {
      if (elements.size === 0) yield* this.awaitNews()
      if (elements.size === 0) return
      yield* collector.emit(elements.shift())
      if (collected % (FLOW_WINDOW / 2) === 0 && this.end === undefined) this.acknowledge(collected)
    }
  }

  /** Cancels the call and waits for its cleanup. A failure of the call is not lost behind `reason`. */
  private *stop(reason: unknown, frame: Coroutine): Suspend<void> {
    this.cancel(reason)
    if (this.end === undefined) yield* withContext(NonCancellable, () => this.awaitNews())
    if (this.end?.failed !== true || this.end.outcome instanceof CancellationException) return
    if (reason instanceof CancellationException) throw this.end.outcome
    frame.suppress(reason, this.end.outcome)
  }

  private awaitNews(): Suspend<void> {
    return (this.wait = new NewsWait(this))
  }

  private wake(): void {
    if (this.wait?.isWaiting === true) this.wait.resume()
  }
}

class NewsWait extends Wait<void> {
  private readonly call: RemoteCall

  constructor(call: RemoteCall) {
    super()
    this.call = call
  }

  get name(): string {
    return this.call.caller
  }

  describe(): WaitDescription {
    return { text: this.call.describe(), external: true }
  }

  protected begin(): void | typeof PENDING {
    return this.call.hasNews ? undefined : PENDING
  }

  protected withdraw(cause: unknown): void {
    this.call.cancel(cause)
  }
}
