import { type Timer, TimerQueue } from "../dispatch/TimerQueue.ts"
import { type HostTimer, now, startHostTimer, stopHostTimer } from "../support/host.ts"

/** The timers that were set in one event, and the host timer that serves them. */
interface Batch {
  readonly timers: TimerQueue
  alarm: HostTimer | undefined
}

/** What the timers need of their loop. */
interface Owner {
  enqueue(timer: Timer): void
  wake(): void
}

/**
 * The timers of one request. They cannot share one host timer: during a Durable Object's transaction or
 * `blockConcurrencyWhile`, workerd fires those that were set inside it, and holds back the others.
 */
export class RequestTimers {
  private readonly owner: Owner
  private readonly batches = new Set<Batch>()
  private open: Batch | undefined = undefined
  /** Only their own request can stop these, while any request can cancel a delay. */
  private readonly spent: HostTimer[] = []

  constructor(owner: Owner) {
    this.owner = owner
  }

  get isEmpty(): boolean {
    return this.batches.size === 0
  }

  add(timer: Timer, millis: number): void {
    const batch = (this.open ??= this.openBatch())
    batch.timers.add(timer, now(), millis, false)
    this.batches.add(batch)
  }

  /** Stops the host timers that have nothing left to serve. */
  sweep(): void {
    for (const alarm of this.spent.splice(0)) stopHostTimer(alarm)
  }

  /** Moves the timers of `queue` here. `since` is the last time at which one can have been set. */
  takeOver(queue: TimerQueue, since: number): void {
    for (let timer = queue.peek(); timer !== undefined; timer = queue.peek()) {
      timer.owner?.drop(timer)
      this.add(timer, Math.max(0, timer.deadline - since))
    }
  }

  handOver(heir: RequestTimers, since: number): void {
    for (const { timers } of this.batches) heir.takeOver(timers, since)
  }

  private openBatch(): Batch {
    const batch: Batch = { timers: new TimerQueue(() => this.retire(batch)), alarm: undefined }
    void Promise.resolve().then(() => {
      this.open = undefined
      this.arm(batch)
    })
    return batch
  }

  private arm(batch: Batch): void {
    const next = batch.timers.peek()
    if (next !== undefined)
      batch.alarm = startHostTimer(() => this.fire(batch), Math.max(1, Math.ceil(next.deadline - now())))
  }

  private fire(batch: Batch): void {
    const { timers } = batch
    const time = now()
    batch.alarm = undefined
    for (let timer = timers.peek(); timer !== undefined && timer.deadline <= time; timer = timers.peek()) {
      timer.owner?.drop(timer)
      this.owner.enqueue(timer)
    }
    this.arm(batch)
  }

  private retire(batch: Batch): void {
    this.batches.delete(batch)
    if (batch.alarm !== undefined) this.spent.push(batch.alarm)
    batch.alarm = undefined
    this.owner.wake()
  }
}
