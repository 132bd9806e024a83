import { type Coroutine, jobCancellation, LateWait, leaveBehind } from "@korou/core/kernel"
import type { Linked } from "@korou/core/utilities"
import { RemoteCall } from "@korou/remote"
import type { Offer } from "./protocol.ts"
import type { Scheduler } from "./Scheduler.ts"
import type { Thread } from "./Thread.ts"

let lastId = 0

/** The async tasks that run on without their callers. */
const callerless = new Set<RemoteTask>()

/** Lets the process exit, or a closed pool end, under the async tasks that run on without their callers. */
export function giveUpOnAsyncTasks(): void {
  for (const task of callerless) task.giveUp()
}

/** The caller's side of one task. */
export class RemoteTask extends RemoteCall implements Linked<RemoteTask> {
  before: RemoteTask | undefined = undefined
  after: RemoteTask | undefined = undefined
  readonly offer: Offer
  /** Unset while the task is in the pool's queue. */
  thread: Thread | undefined = undefined
  /** Its arguments have gone to `thread` for good, so no other can be given the task. */
  hasMovedMemory = false
  /** Whether its thread must stay until it has ended. */
  isAwaited = true
  private readonly scheduler: Scheduler
  private frame: Coroutine | undefined = undefined
  private cancellation: string | undefined = undefined
  private isUnstoppable = false
  /** Takes the outcome once the caller has gone on without it. */
  private settleLate: ((failed: boolean, outcome: unknown) => void) | undefined = undefined

  constructor(scheduler: Scheduler, name: string, args: readonly unknown[], isFlow: boolean) {
    super(isFlow)
    this.scheduler = scheduler
    this.offer = { id: ++lastId, name, args, isFlow }
  }

  get caller(): string {
    return this.offer.isFlow ? "pool.flow" : "pool.run"
  }

  describe(): string {
    const { name } = this.offer
    return this.thread === undefined ? `for a thread to run "${name}"` : `for "${name}" on a thread`
  }

  /** Notes whether the task is now a promise, which nothing can stop and a cancelled caller does not wait for. */
  setUnstoppable(isUnstoppable: boolean): void {
    this.isUnstoppable = isUnstoppable
    this.leaveIfUnstoppable()
  }

  giveUp(): void {
    this.isAwaited = false
    this.scheduler.threadChanged()
  }

  override settle(failed: boolean, outcome: unknown): void {
    callerless.delete(this)
    if (this.settleLate === undefined) super.settle(failed, outcome)
    else this.settleLate(failed, outcome)
  }

  protected submit(frame: Coroutine): void {
    this.frame = frame
    this.scheduler.submit(this)
  }

  protected requestCancellation(message: string): void {
    this.cancellation = message
    this.scheduler.cancel(this, message)
    this.leaveIfUnstoppable()
  }

  protected acknowledge(collected: number): void {
    this.thread?.control({ type: "credit", id: this.offer.id, collected })
  }

  private leaveIfUnstoppable(): void {
    const { frame, cancellation } = this
    if (!this.isUnstoppable || cancellation === undefined || frame === undefined) return
    this.frame = undefined
    const ended = new Promise<void>((resolve, reject) => {
      this.settleLate = (failed, outcome) => (failed ? reject(outcome) : resolve())
    })
    callerless.add(this)
    leaveBehind(frame, `the async task "${this.offer.name}"`, () => new LateWait(ended))
    super.settle(true, jobCancellation(cancellation))
  }
}
