import type { Block, CoroutineScope, Suspend } from "@korou/core"
import type { Flow, StateFlow } from "@korou/flow"
import { events, states } from "./internal/lifecycleStates.ts"

/** Android's life cycle, for anything that is started and stopped: a view, a connection, a leader's term. */
export interface Lifecycle {
  readonly currentState: Lifecycle.State
  /** The state, set once the observers have heard of a move. */
  readonly currentStateFlow: StateFlow<Lifecycle.State>
  /** The events that an observer would get. It completes when the life cycle is destroyed. */
  readonly eventFlow: Flow<Lifecycle.Event>
  /** Android's `lifecycleScope`: a supervisor on `Dispatchers.Main.immediate`, cancelled on `DESTROYED`. */
  readonly coroutineScope: CoroutineScope
  /** Adds an observer, once, and sends it the events that lead up to the current state. */
  addObserver(observer: LifecycleObserver): void
  /** Removes an observer. It gets no further event. */
  removeObserver(observer: LifecycleObserver): void
  /**
   * Launches `block` each time the life cycle reaches `state`, and cancels it when it falls below.
   * A run begins only after the one before has cleaned up. The call returns once the life cycle is
   * destroyed. It throws if a run fails, or if the caller is cancelled, which cancels the run.
   *
   * ```ts
   * yield* lifecycle.repeatOnLifecycle(Lifecycle.State.STARTED, () => prices.collect(render))
   * ```
   */
  repeatOnLifecycle(state: Lifecycle.State, block: Block<CoroutineScope>): Suspend<void>
}

export declare namespace Lifecycle {
  /** Where a life cycle is. From lowest to highest: `DESTROYED`, `INITIALIZED`, `CREATED`, `STARTED`, `RESUMED`. */
  interface State {
    readonly name: "DESTROYED" | "INITIALIZED" | "CREATED" | "STARTED" | "RESUMED"
    readonly ordinal: number
    /** Whether this state is `state` or a higher one. */
    isAtLeast(state: State): boolean
  }

  /** A step from one state to the next. */
  interface Event {
    readonly name: "ON_CREATE" | "ON_START" | "ON_RESUME" | "ON_PAUSE" | "ON_STOP" | "ON_DESTROY"
    /** The state that the step leads to. */
    readonly targetState: State
  }
}

/** The states and events of a life cycle. `LifecycleRegistry()` makes one. */
export const Lifecycle: {
  readonly State: { readonly [Name in Lifecycle.State["name"]]: Lifecycle.State }
  readonly Event: { readonly [Name in Lifecycle.Event["name"]]: Lifecycle.Event } & {
    /** The event that leaves `state` for a higher one, or null. */
    upFrom(state: Lifecycle.State): Lifecycle.Event | null
    /** The event that enters `state` from a lower one, or null. */
    upTo(state: Lifecycle.State): Lifecycle.Event | null
    /** The event that leaves `state` for a lower one, or null. */
    downFrom(state: Lifecycle.State): Lifecycle.Event | null
    /** The event that enters `state` from a higher one, or null. */
    downTo(state: Lifecycle.State): Lifecycle.Event | null
  }
} = Object.freeze({ State: states, Event: events })

/** Something that has a life cycle. */
export interface LifecycleOwner {
  readonly lifecycle: Lifecycle
}

/**
 * Hears of a life cycle's events, and cannot suspend. It is a function for all of them, or an object
 * with any of the methods of Android's `DefaultLifecycleObserver` and `LifecycleEventObserver`.
 */
export type LifecycleObserver =
  | ((source: LifecycleOwner, event: Lifecycle.Event) => void)
  | {
      onCreate?(owner: LifecycleOwner): void
      onStart?(owner: LifecycleOwner): void
      onResume?(owner: LifecycleOwner): void
      onPause?(owner: LifecycleOwner): void
      onStop?(owner: LifecycleOwner): void
      onDestroy?(owner: LifecycleOwner): void
      onStateChanged?(source: LifecycleOwner, event: Lifecycle.Event): void
    }
