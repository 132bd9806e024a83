import type { BufferOverflow } from "@korou/channels"
import type { Suspend } from "@korou/core"
import { currentFrame, mustRun, tracing } from "@korou/core/internal"
import { emitAll, emitterFor } from "./Collector.ts"
import { HotFlow, type OnSubscribed, SharedView } from "./HotFlow.ts"
import { Emitter, SharedLog } from "./SharedLog.ts"
import { NONE, type Pending, type Sink } from "./Sink.ts"
import { Pause } from "./Subscribers.ts"

const AWAITING_VALUE = { text: "for a SharedFlow to emit" }

/** What `MutableSharedFlow` and `MutableStateFlow` have in common. */
export abstract class MutableHotFlow extends HotFlow implements Sink<unknown> {
  private counter: SubscriptionCount | undefined = undefined
  private emitter: ((value: unknown) => Suspend<void>) | undefined = undefined

  abstract push(value: unknown): Pending
  abstract tryEmit(value: unknown): boolean
  abstract resetReplayCache(): void
  protected abstract get subscriberCount(): number

  get emit(): (value: unknown) => Suspend<void> {
    return (this.emitter ??= emitterFor(this))
  }

  get emitAll(): (source: unknown) => Suspend<void> {
    return (source) => mustRun("emitAll", emitAll(source, this))
  }

  get subscriptionCount(): SubscriptionCount {
    return (this.counter ??= new SubscriptionCount(this.subscriberCount))
  }

  asSharedFlow(): HotFlow {
    return new SharedView(this)
  }

  protected countChanged(change: 1 | -1): void {
    this.counter?.add(change)
  }
}

/** `MutableSharedFlow`. */
export class SharedFlowImpl extends MutableHotFlow {
  private readonly log: SharedLog

  constructor(replay: number, extraCapacity: number, overflow: BufferOverflow) {
    super()
    this.log = new SharedLog(replay, replay + extraCapacity, overflow)
  }

  get replayCache(): unknown[] {
    return this.log.replayCache
  }

  push(value: unknown): Pending {
    return this.log.tryEmit(value) ? undefined : new Emitter(this.log, value)
  }

  tryEmit(value: unknown): boolean {
    return this.log.tryEmit(value)
  }

  resetReplayCache(): void {
    this.log.resetReplay()
  }

  *subscribe(downstream: Sink<unknown>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const { log } = this
    const sink = tracing(downstream)
    const frame = currentFrame("collect")
    const reader = log.join()
    try {
      this.countChanged(1)
      if (onSubscribed !== undefined) yield* onSubscribed(sink)
      for (;;) {
        const value = log.read(reader)
        if (value !== NONE) frame.ensureActive()
        const pending = value === NONE ? new Pause(reader, AWAITING_VALUE) : sink.push(value)
        if (pending !== undefined) yield* pending
      }
    } finally {
      log.leave(reader)
      this.countChanged(-1)
    }
  }

  protected get subscriberCount(): number {
    return this.log.readers.count
  }
}

/** A `StateFlow` that is not conflated, so that a sharing strategy sees even a subscriber who leaves at once. */
class SubscriptionCount extends HotFlow {
  private readonly changes = new SharedFlowImpl(1, Infinity, "DROP_OLDEST")
  private current = 0

  constructor(count: number) {
    super()
    this.add(count)
  }

  get value(): number {
    return this.current
  }

  get replayCache(): unknown[] {
    return [this.current]
  }

  add(change: number): void {
    this.changes.tryEmit((this.current += change))
  }

  subscribe(sink: Sink<unknown>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    return this.changes.subscribe(sink, onSubscribed)
  }
}
