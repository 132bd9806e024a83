import {
  type Block,
  CoroutineScope,
  Dispatchers,
  IllegalStateException,
  SupervisorJob,
  type Suspend,
} from "@korou/core"
import { checkBlock, mustRun } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { type Flow, MutableStateFlow, type StateFlow } from "@korou/flow"
import type { Lifecycle, LifecycleObserver, LifecycleOwner } from "../Lifecycle.ts"
import type { LifecycleRegistry } from "../LifecycleRegistry.ts"
import { Callbacks } from "./Callbacks.ts"
import { eventsOf, repeatAtLeast } from "./following.ts"
import { checkActiveState, checkEvent, checkState, events, states } from "./lifecycleStates.ts"

const METHODS = {
  ON_CREATE: "onCreate",
  ON_START: "onStart",
  ON_RESUME: "onResume",
  ON_PAUSE: "onPause",
  ON_STOP: "onStop",
  ON_DESTROY: "onDestroy",
} as const

const OBSERVER_METHODS = [...Object.values(METHODS), "onStateChanged"] as const

/** An observer, and the state that it has been told of. */
interface Entry {
  readonly observer: LifecycleObserver
  state: Lifecycle.State
}

/** Implements `LifecycleRegistry`. */
export class Registry implements LifecycleRegistry {
  private state = states.INITIALIZED
  private readonly published = MutableStateFlow(states.INITIALIZED)
  private readonly entries = new Map<LifecycleObserver, Entry>()
  /** The observers whose callbacks are on the stack. */
  private readonly listening: Entry[] = []
  private readonly callbacks = new Callbacks()
  private readonly owner: LifecycleOwner
  readonly currentStateFlow: StateFlow<Lifecycle.State> = this.published.asStateFlow()
  readonly eventFlow: Flow<Lifecycle.Event> = eventsOf(this)
  readonly coroutineScope: CoroutineScope = CoroutineScope([SupervisorJob(), Dispatchers.Main.immediate])

  constructor(owner: LifecycleOwner | undefined) {
    this.owner = owner ?? { lifecycle: this }
  }

  get observerCount(): number {
    return this.entries.size
  }

  get currentState(): Lifecycle.State {
    return this.state
  }

  set currentState(next: Lifecycle.State) {
    checkState("LifecycleRegistry", "currentState", next)
    if (next === this.state) return
    if (this.state === states.DESTROYED)
      throw new IllegalStateException(`A DESTROYED lifecycle cannot move to ${next}. Make a new one.`)
    if (this.state === states.INITIALIZED && next === states.DESTROYED)
      throw new IllegalStateException("A lifecycle must be at least CREATED before it moves to DESTROYED.")
    if (next === states.INITIALIZED && this.entries.size > 0)
      throw new IllegalStateException("A lifecycle with observers cannot move back to INITIALIZED.")
    this.state = next
    this.settle()
  }

  handleLifecycleEvent(event: Lifecycle.Event): void {
    checkEvent("handleLifecycleEvent", event)
    this.currentState = event.targetState
  }

  addObserver(observer: LifecycleObserver): void {
    if (
      typeof observer !== "function" &&
      !OBSERVER_METHODS.some((name) => typeof observer?.[name] === "function")
    )
      throw badArgument(
        "addObserver",
        "observer",
        `a function, or an object with any of: ${OBSERVER_METHODS.join(", ")}`,
        observer,
      )
    if (this.state === states.DESTROYED || this.entries.has(observer)) return
    const entry = { observer, state: states.INITIALIZED }
    // One that is added by a callback must not get ahead of those that were there before it.
    const elders = this.listening.length === 0 ? [] : [...this.listening, ...this.entries.values()]
    this.entries.set(observer, entry)
    while (this.isBehind(entry) && elders.every((elder) => elder.state.ordinal > entry.state.ordinal))
      this.tell(entry, events.upFrom(entry.state))
    this.settle()
  }

  removeObserver(observer: LifecycleObserver): void {
    this.entries.delete(observer)
  }

  repeatOnLifecycle(state: Lifecycle.State, block: Block<CoroutineScope>): Suspend<void> {
    checkActiveState("repeatOnLifecycle", "state", state)
    checkBlock("repeatOnLifecycle", block)
    return mustRun("repeatOnLifecycle", repeatAtLeast(this, state, block))
  }

  private isBehind(entry: Entry): boolean {
    return this.entries.get(entry.observer) === entry && entry.state.ordinal < this.state.ordinal
  }

  private isAhead(entry: Entry): boolean {
    return this.entries.get(entry.observer) === entry && entry.state.ordinal > this.state.ordinal
  }

  /** Brings every observer to the current state. A move made by a callback waits for that to return. */
  private settle(): void {
    if (this.listening.length > 0) return
    while (this.sweep());
    const isDestroyed = this.state === states.DESTROYED
    if (isDestroyed) this.entries.clear()
    // Taken first, since a coroutine that resumes on this stack may move the life cycle again.
    try {
      this.callbacks.rethrow()
    } finally {
      this.published.value = this.state
      if (isDestroyed) this.coroutineScope.cancel()
    }
  }

  /** One pass over the observers, cut short if a callback moves on. False if there was nothing to tell. */
  private sweep(): boolean {
    const target = this.state
    const all = [...this.entries.values()]
    const ahead = all.filter((entry) => this.isAhead(entry)).reverse()
    const behind = all.filter((entry) => this.isBehind(entry))
    for (const entry of ahead)
      while (this.state === target && this.isAhead(entry)) this.tell(entry, events.downFrom(entry.state))
    for (const entry of behind)
      while (this.state === target && this.isBehind(entry)) this.tell(entry, events.upFrom(entry.state))
    return ahead.length + behind.length > 0
  }

  private tell(entry: Entry, event: Lifecycle.Event | null): void {
    // It never heard of the creation, so it has nothing to undo.
    if (event === null) return void (entry.state = this.state)
    const { observer } = entry
    const { owner, callbacks } = this
    if (entry.state.isAtLeast(event.targetState)) entry.state = event.targetState
    this.listening.push(entry)
    if (typeof observer === "function") {
      callbacks.run("addObserver", "observer", () => observer(owner, event))
    } else {
      const method = METHODS[event.name]
      callbacks.run("addObserver", method, () => observer[method]?.(owner))
      callbacks.run("addObserver", "onStateChanged", () => observer.onStateChanged?.(owner, event))
    }
    this.listening.pop()
    entry.state = event.targetState
  }
}
