import { type Suspend, UnsupportedOperationException } from "@korou/core"
import { badArgument, checkFunction, currentFrame, debug, isGenerator, tracing } from "@korou/core/internal"
import type { Buffering } from "./ChannelFlow.ts"
import type { Equality } from "./equality.ts"
import type { AnyFlow, Lambda } from "./FlowBase.ts"
import { asksForConflation, type OnSubscribed, StateView } from "./HotFlow.ts"
import { MutableHotFlow } from "./SharedFlowImpl.ts"
import { NONE, type Pending, type Sink } from "./Sink.ts"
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
  *follow(state: { readonly value: unknown }, equals: Equality<unknown>, sink: Sink<unknown>): Suspend<void> {
    const frame = currentFrame("collect")
    for (let previous: unknown = NONE; ;) {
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
export class StateFlowImpl extends MutableHotFlow {
  private current: unknown
  private readonly equals: Equality<unknown>
  private readonly watchers = new Subscribers<Watcher>()
  private isNotifying = false
  private changedAgain = false

  constructor(value: unknown, equals: Equality<unknown>) {
    super()
    this.current = value
    this.equals = equals
    debug.probes?.stored(this)
  }

  get value(): unknown {
    return this.current
  }

  set value(next: unknown) {
    if (this.holds(next)) return
    this.current = next
    debug.probes?.stored(this)
    this.changedAgain = true
    if (!this.isNotifying && this.watchers.count > 0) this.notifyWatchers()
  }

  get replayCache(): unknown[] {
    return [this.current]
  }

  compareAndSet(expected: unknown, next: unknown): boolean {
    if (!this.holds(expected)) return false
    this.value = next
    return true
  }

  update(transform: Lambda): void {
    this.change("update", transform, false)
  }

  getAndUpdate(transform: Lambda): unknown {
    return this.change("getAndUpdate", transform, true)
  }

  updateAndGet(transform: Lambda): unknown {
    return this.change("updateAndGet", transform, false)
  }

  push(value: unknown): Pending {
    this.value = value
    return undefined
  }

  tryEmit(value: unknown): boolean {
    this.value = value
    return true
  }

  resetReplayCache(): never {
    throw new UnsupportedOperationException("MutableStateFlow.resetReplayCache is not supported")
  }

  asStateFlow(): StateView {
    return new StateView(this)
  }

  override fuse(added: Buffering): AnyFlow | undefined {
    return asksForConflation(added) ? this : super.fuse(added)
  }

  *subscribe(sink: Sink<unknown>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const watcher = new Watcher()
    this.watchers.add(watcher)
    try {
      this.countChanged(1)
      if (onSubscribed !== undefined) yield* onSubscribed(sink)
      yield* watcher.follow(this, this.equals, tracing(sink))
    } finally {
      this.watchers.remove(watcher)
      this.countChanged(-1)
    }
  }

  protected get subscriberCount(): number {
    return this.watchers.count
  }

  private holds(value: unknown): boolean {
    const { current, equals } = this
    return Object.is(current, value) || equals(current, value)
  }

  /** Tries again if `transform` itself changed the value. */
  private change(caller: string, transform: Lambda, returnsPrevious: boolean): unknown {
    checkFunction(caller, "transform", transform)
    for (;;) {
      const previous = this.current
      const next = transform(previous)
      if (typeof next === "object" && isGenerator(next))
        throw badArgument(caller, "transform", "a plain function (suspend first, then update)", next)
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
