import type { Linked } from "@korou/core/utilities"
import { RemoteCall } from "@korou/remote"
import type { Offer } from "./protocol.ts"
import type { Scheduler } from "./Scheduler.ts"
import type { Thread } from "./Thread.ts"

let lastId = 0

/** The caller's side of one task. */
export class RemoteTask extends RemoteCall implements Linked<RemoteTask> {
  before: RemoteTask | undefined = undefined
  after: RemoteTask | undefined = undefined
  readonly offer: Offer
  /** Unset while the task is in the pool's queue. */
  thread: Thread | undefined = undefined
  private readonly scheduler: Scheduler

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

  protected submit(): void {
    this.scheduler.submit(this)
  }

  protected requestCancellation(message: string): void {
    this.scheduler.cancel(this, message)
  }

  protected acknowledge(collected: number): void {
    this.thread?.control({ type: "credit", id: this.offer.id, collected })
  }
}
