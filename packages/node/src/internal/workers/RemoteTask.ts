import { CancellationException, NonCancellable, type Suspend, withContext } from "@korou/core"
import {
  type Coroutine,
  currentFrame,
  Deque,
  type Linked,
  PENDING,
  Wait,
  type WaitDescription,
} from "@korou/core/internal"
import type { FlowCollector } from "@korou/flow"
import { FLOW_WINDOW, type Offer } from "./protocol.ts"
import type { Scheduler } from "./Scheduler.ts"
import type { Thread } from "./Thread.ts"

let lastId = 0

/** The caller's side of one task. */
export class RemoteTask implements Linked<RemoteTask> {
  before: RemoteTask | undefined = undefined
  after: RemoteTask | undefined = undefined
  readonly offer: Offer
  /** Unset while the task is in the pool's queue. */
  thread: Thread | undefined = undefined
  private readonly scheduler: Scheduler
  private readonly elements: Deque<unknown> | undefined
  private end: { readonly failed: boolean; readonly outcome: unknown } | undefined = undefined
  private isCancelled = false
  private wait: TaskWait | undefined = undefined

  constructor(scheduler: Scheduler, name: string, args: readonly unknown[], isFlow: boolean) {
    this.scheduler = scheduler
    this.offer = { id: ++lastId, name, args, isFlow }
    this.elements = isFlow ? new Deque() : undefined
  }

  /** Submits the task and returns its result, after giving its elements, if any, to `collector`. */
  *run(collector?: FlowCollector<unknown>): Suspend<unknown> {
    const frame = currentFrame(this.offer.isFlow ? "pool.flow" : "pool.run")
    frame.ensureActive()
    this.scheduler.submit(this)
    try {
      if (collector === undefined) yield* this.awaitNews()
      else yield* this.emitElements(collector)
    } catch (reason) {
      yield* this.stop(reason, frame)
      throw reason
    }
    if (this.end?.failed === true) throw this.end.outcome
    return this.end?.outcome
  }

  /** Whether the caller has something to act on. */
  get hasNews(): boolean {
    return (
      this.end !== undefined || (!this.isCancelled && this.elements !== undefined && this.elements.size > 0)
    )
  }

  /** Takes an element that the task's flow emitted. */
  receive(element: unknown): void {
    if (this.isCancelled) return
    this.elements?.push(element)
    this.wake()
  }

  /** Takes the task's outcome. */
  settle(failed: boolean, outcome: unknown): void {
    this.end = { failed, outcome }
    this.wake()
  }

  /** Asks the task to stop. It goes out at once, as the caller's own thread may be slow to get round to it. */
  cancel(reason: unknown): void {
    if (this.isCancelled || this.end !== undefined) return
    this.isCancelled = true
    this.scheduler.cancel(
      this,
      reason instanceof CancellationException ? reason.message : "The collector failed",
    )
  }

  private *emitElements(collector: FlowCollector<unknown>): Suspend<void> {
    const elements = this.elements as Deque<unknown>
    const count = FLOW_WINDOW / 2
    for (let emitted = 1; ; emitted++) {
      if (elements.size === 0) yield* this.awaitNews()
      if (elements.size === 0) return
      yield* collector.emit(elements.shift())
      if (emitted % count === 0 && this.end === undefined)
        this.thread?.control({ type: "credit", id: this.offer.id, count })
    }
  }

  /** Cancels the task and waits for its cleanup. A failure of the task is not lost behind `reason`. */
  private *stop(reason: unknown, frame: Coroutine): Suspend<void> {
    this.cancel(reason)
    if (this.end === undefined) yield* withContext(NonCancellable, () => this.awaitNews())
    if (this.end?.failed !== true || this.end.outcome instanceof CancellationException) return
    if (reason instanceof CancellationException) throw this.end.outcome
    frame.suppress(reason, this.end.outcome)
  }

  private awaitNews(): Suspend<void> {
    return (this.wait = new TaskWait(this))
  }

  private wake(): void {
    if (this.wait?.isWaiting === true) this.wait.resume()
  }
}

class TaskWait extends Wait<void> {
  private readonly task: RemoteTask

  constructor(task: RemoteTask) {
    super()
    this.task = task
  }

  get name(): string {
    return "pool.run"
  }

  describe(): WaitDescription {
    const { offer, thread } = this.task
    const text =
      thread === undefined ? `for a thread to run "${offer.name}"` : `for "${offer.name}" on a thread`
    return { text, external: true }
  }

  protected begin(): void | typeof PENDING {
    return this.task.hasNews ? undefined : PENDING
  }

  protected withdraw(cause: unknown): void {
    this.task.cancel(cause)
  }
}
