import { type Suspend, UnsupportedOperationException } from "@korou/core"
import { debug, tracing } from "@korou/core/hooks"
import { currentFrame } from "@korou/core/kernel"
import { checkFunction, refuseSuspension } from "@korou/core/utilities"
import type { Buffering } from "../concurrent/buffering.ts"
import type { Equality } from "../support/equality.ts"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { MutableStateFlow, StateFlow } from "../StateFlow.ts"
import { asksForConflation, type OnSubscribed, StateView } from "./HotFlow.ts"
import { MutableHotFlow } from "./SharedFlowImpl.ts"
import { type Maybe, NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { subscribeToState } from "./store.ts"
import { Pause, Subscriber, Subscribers } from "./Subscribers.ts"

const AWAITING_CHANGE = { text: "for a StateFlow to change" }

/** A subscriber of a state. */
export class Watcher extends Subscriber {
  /** The state changed while it was not waiting. */
  private isStale = false

  notify(): void {
    if (this.pause === undefined) this.isStale = true
    else this.takePause()?.end()
  }

  /** Pushes the value of `state`, and then the latest value after each notice, unless it is the same. */
  *follow<T>(state: { readonly value: T }, equals: Equality<T>, sink: Sink<T>): Suspend<void> {
    const frame = currentFrame("collect")
    for (let previous: Maybe<T> = NONE; ;) {
      const { value } = state
      frame.ensureActive()
      if (previous === NONE || !(Object.is(previous, value) || equals(previous, value))) {
        debug.probes?.loaded(state, value)
        const pending = sink.push((previous = value))
        if (pending !== undefined) yield* pending
      }
      if (this.isStale) this.isStale = false
      else yield* new Pause(this, AWAITING_CHANGE)
    }
  }
}

/** `MutableStateFlow`. */
export class StateFlowImpl<T> extends MutableHotFlow<T> implements MutableStateFlow<T> {
  private current: T
  private readonly equals: Equality<T>
  private readonly watchers = new Subscribers<Watcher>()
  private isNotifying = false
  private changedAgain = false

  constructor(value: T, equals: Equality<T>) {
    super()
    this.current = value
    this.equals = equals
    debug.probes?.stored(this)
  }

  get value(): T {
    return this.current
  }

  set value(next: T) {
    if (this.holds(next)) return
    this.current = next
    debug.probes?.stored(this)
    this.changedAgain = true
    if (!this.isNotifying && this.watchers.count > 0) this.notifyWatchers()
  }

  get replayCache(): T[] {
    return [this.current]
  }

  subscribe(listener: (value: T) => void): () => void {
    return subscribeToState(this, listener)
  }

  set(value: T): void {
    this.value = value
  }

  compareAndSet(expected: T, next: T): boolean {
    if (!this.holds(expected)) return false
    this.value = next
    return true
  }

  update(transform: (value: T) => T): void {
    this.change("update", transform, false)
  }

  getAndUpdate(transform: (value: T) => T): T {
    return this.change("getAndUpdate", transform, true)
  }

  updateAndGet(transform: (value: T) => T): T {
    return this.change("updateAndGet", transform, false)
  }

  push(value: T): Pending {
    this.value = value
    return undefined
  }

  tryEmit(value: T): boolean {
    this.value = value
    return true
  }

  resetReplayCache(): never {
    throw new UnsupportedOperationException("MutableStateFlow.resetReplayCache is not supported")
  }

  asStateFlow(): StateFlow<T> {
    return new StateView(this)
  }

  override fuse(added: Buffering): FlowBase<T> | undefined {
    return asksForConflation(added) ? this : super.fuse(added)
  }

  *subscribeSink(sink: Sink<T>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const watcher = new Watcher()
    this.watchers.add(watcher)
    try {
      this.countChanged(1)
      if (onSubscribed !== undefined) yield* onSubscribed()
      yield* watcher.follow(this, this.equals, tracing(sink))
    } finally {
      this.watchers.remove(watcher)
      this.countChanged(-1)
    }
  }

  protected get subscriberCount(): number {
    return this.watchers.count
  }

  private holds(value: T): boolean {
    const { current, equals } = this
    return Object.is(current, value) || equals(current, value)
  }

  /** Tries again if `transform` itself changed the value. */
  private change(caller: string, transform: (value: T) => T, returnsPrevious: boolean): T {
    checkFunction(caller, "transform", transform)
    for (;;) {
      const previous = this.current
      const next = transform(previous)
      refuseSuspension(caller, "transform", next)
      if (this.compareAndSet(previous, next)) return returnsPrevious ? previous : next
    }
  }

  /** An unconfined subscriber may set the value in here. That makes another round, not a nested one. */
  private notifyWatchers(): void {
    this.isNotifying = true
    try {
      while (this.changedAgain) {
        this.changedAgain = false
        const { slots } = this.watchers
        for (let slot = 0, size = slots.length; slot < size; slot++) slots[slot]?.notify()
      }
    } finally {
      this.isNotifying = false
    }
  }
}
