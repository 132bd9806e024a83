import type { BufferOverflow } from "@korou/channels"
import type { Job, Suspend } from "@korou/core"
import { tracing } from "@korou/core/hooks"
import { currentFrame } from "@korou/core/kernel"
import { Collector } from "../cold/Collector.ts"
import type { FlowCollector } from "../FlowCollector.ts"
import type { MutableSharedFlow, SharedFlow } from "../SharedFlow.ts"
import { subscribeToState } from "./store.ts"
import type { StateFlow } from "../StateFlow.ts"
import { HotFlow, type OnSubscribed, SharedView } from "./HotFlow.ts"
import { Emitter, SharedLog } from "./SharedLog.ts"
import { NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { Pause } from "./Subscribers.ts"

const AWAITING_VALUE = { text: "for a SharedFlow to emit" }

/** What `MutableSharedFlow` and `MutableStateFlow` have in common. */
export abstract class MutableHotFlow<T> extends HotFlow<T> implements MutableSharedFlow<T>, Sink<T> {
  /** The coroutine of `shareIn` or `stateIn` that feeds it, which may have nothing else to keep it alive. */
  feeder: Job | undefined = undefined
  private counter: SubscriptionCount | undefined = undefined
  private collector: Collector<T> | undefined = undefined

  abstract push(value: T): Pending
  abstract tryEmit(value: T): boolean
  abstract resetReplayCache(): void
  protected abstract get subscriberCount(): number

  get emit(): MutableSharedFlow<T>["emit"] {
    return (this.collector ??= new Collector(this, null)).emit as MutableSharedFlow<T>["emit"]
  }

  get emitAll(): FlowCollector<T>["emitAll"] {
    return (this.collector ??= new Collector(this, null)).emitAll
  }

  get subscriptionCount(): SubscriptionCount {
    return (this.counter ??= new SubscriptionCount(this.subscriberCount))
  }

  asSharedFlow(): SharedFlow<T> {
    return new SharedView(this)
  }

  protected countChanged(change: 1 | -1): void {
    this.counter?.add(change)
  }
}

/** `MutableSharedFlow`. */
export class SharedFlowImpl<T> extends MutableHotFlow<T> {
  private readonly log: SharedLog<T>

  constructor(replay: number, extraCapacity: number, overflow: BufferOverflow) {
    super()
    this.log = new SharedLog(replay, replay + extraCapacity, overflow)
  }

  get replayCache(): T[] {
    return this.log.replayCache
  }

  push(value: T): Pending {
    return this.log.tryEmit(value) ? undefined : new Emitter(this.log, value)
  }

  tryEmit(value: T): boolean {
    return this.log.tryEmit(value)
  }

  resetReplayCache(): void {
    this.log.resetReplay()
  }

  /** For `shareWithCompletion`: from now on, a subscription ends once it has had every value. */
  end(): void {
    this.log.close()
  }

  *subscribeSink(downstream: Sink<T>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const { log } = this
    const sink = tracing(downstream)
    const frame = currentFrame("collect")
    const reader = log.join()
    try {
      this.countChanged(1)
      if (onSubscribed !== undefined) yield* onSubscribed()
      for (;;) {
        const value = log.read(reader)
        if (value !== NONE) frame.ensureActive()
        else if (log.isClosed) return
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
class SubscriptionCount extends HotFlow<number> implements StateFlow<number> {
  private readonly changes = new SharedFlowImpl<number>(1, Infinity, "DROP_OLDEST")
  private current = 0

  constructor(count: number) {
    super()
    this.add(count)
  }

  get value(): number {
    return this.current
  }

  get replayCache(): number[] {
    return [this.current]
  }

  subscribe(listener: (value: number) => void): () => void {
    return subscribeToState(this, listener)
  }

  add(change: number): void {
    this.changes.tryEmit((this.current += change))
  }

  subscribeSink(sink: Sink<number>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    return this.changes.subscribeSink(sink, onSubscribed)
  }
}
