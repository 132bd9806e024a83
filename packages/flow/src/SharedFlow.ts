import type { BufferOverflow } from "@korou/channels"
import { checkBuffering } from "@korou/channels/internal"
import type { Suspend } from "@korou/core"
import { badArgument, checkCount, checkOptions, isOptionsObject, recognizing } from "@korou/core/utilities"
import type { Flow } from "./Flow.ts"
import type { BlockResult, Emission, FlowCollector } from "./FlowCollector.ts"
import { HotFlow } from "./hot/HotFlow.ts"
import { MutableHotFlow, SharedFlowImpl } from "./hot/SharedFlowImpl.ts"
import type { StateFlow } from "./StateFlow.ts"
import type { CollectAction } from "./terminal/Collect.ts"

/**
 * A hot flow: it exists apart from its subscribers, and each of them gets every value emitted
 * while it collects. It never completes, so collecting ends only by cancellation, a failure of the
 * collector, or an operator such as `take`.
 */
export interface SharedFlow<out T> extends Flow<T> {
  /** A snapshot of the values that a new subscriber gets first. */
  readonly replayCache: T[]
  /** Subscribes, until the coroutine is cancelled. */
  collect(action?: CollectAction<T>): Suspend<never>
  /** Subscribes as `collect` does; a new value cancels the action for the one before. */
  collectLatest(action: (value: T) => unknown): Suspend<never>
  /**
   * Runs `action` once the subscription is in place, so that nothing emitted from then on is missed.
   *
   * ```ts
   * const events = MutableSharedFlow<string>({ extraBufferCapacity: 1 })
   * console.log(yield* events.onSubscription(() => events.emit("not missed")).first())
   * // Prints: not missed
   * ```
   */
  onSubscription<R = never>(action: (collector: FlowCollector<T | R>) => BlockResult): SharedFlow<T | R>
  /** The same values as a plain flow, which hides that it is hot. */
  asFlow(): Flow<T>
}

/** For `value instanceof SharedFlow`: true of every hot flow, states included. */
export const SharedFlow: {
  [Symbol.hasInstance]<T>(value: Flow<T>): value is SharedFlow<T>
  [Symbol.hasInstance](value: unknown): value is SharedFlow<unknown>
} = /* @__PURE__ */ recognizing({}, (value) => value instanceof HotFlow)

/** A `SharedFlow` that can be emitted to. */
export interface MutableSharedFlow<in out T> extends SharedFlow<T> {
  /**
   * Emits to every subscriber. It waits while the buffer is full, or with no buffer until all have
   * taken the value, and notices cancellation only then. With no subscribers it never waits, and
   * only the replay cache keeps the value. A flow of `void` needs no argument.
   */
  readonly emit: FlowCollector<T>["emit"] & ([T] extends [void] ? () => Emission<T> : unknown)
  /** Emits all of a flow, or all of a channel, which is cancelled afterwards. */
  readonly emitAll: FlowCollector<T>["emitAll"]
  /** Emits if that needs no waiting. False means that the value was not emitted. */
  tryEmit(value: T): boolean
  /** How many are collecting. Unlike other states it is not conflated: a collector sees every change. */
  readonly subscriptionCount: StateFlow<number>
  /** Empties the replay cache for new subscribers. Present ones still get what is buffered. */
  resetReplayCache(): void
  /** A read-only view. */
  asSharedFlow(): SharedFlow<T>
}

/** The named arguments of `MutableSharedFlow`. */
export interface SharedFlowOptions {
  /** How many of the latest values a new subscriber gets. The default is 0. */
  readonly replay?: number | undefined
  /** How many values beyond `replay` the slowest subscriber may fall behind. The default is 0. */
  readonly extraBufferCapacity?: number | undefined
  /** What `emit` does when the buffer is full. Dropping needs a buffer. */
  readonly onBufferOverflow?: BufferOverflow | undefined
}

function createSharedFlow<T>(
  first?: SharedFlowOptions | number,
  second?: number,
  third?: BufferOverflow,
): MutableSharedFlow<T> {
  const caller = "MutableSharedFlow"
  const options: SharedFlowOptions = isOptionsObject(first)
    ? first
    : { replay: first, extraBufferCapacity: second, onBufferOverflow: third }
  checkOptions(caller, options, ["replay", "extraBufferCapacity", "onBufferOverflow"])
  const { replay = 0, extraBufferCapacity = 0, onBufferOverflow = "SUSPEND" } = options
  if (replay !== Infinity) checkCount(caller, "replay", replay, 0)
  if (extraBufferCapacity !== Infinity) checkCount(caller, "extraBufferCapacity", extraBufferCapacity, 0)
  checkBuffering(caller, 0, onBufferOverflow)
  if (onBufferOverflow !== "SUSPEND" && replay + extraBufferCapacity === 0)
    throw badArgument(caller, "replay or extraBufferCapacity", `positive with ${onBufferOverflow}`, 0)
  return new SharedFlowImpl(replay, extraBufferCapacity, onBufferOverflow)
}

/**
 * Makes a shared flow to emit to. `value instanceof MutableSharedFlow` is true of a `MutableStateFlow` too.
 *
 * ```ts
 * const events = MutableSharedFlow<string>({ extraBufferCapacity: 64 })
 * events.onEach(console.log).launchIn(scope)
 * yield* events.emit("saved")
 * ```
 */
export const MutableSharedFlow: {
  <T>(options?: SharedFlowOptions): MutableSharedFlow<T>
  <T>(replay: number, extraBufferCapacity?: number, onBufferOverflow?: BufferOverflow): MutableSharedFlow<T>
  [Symbol.hasInstance]<T>(value: Flow<T>): value is MutableSharedFlow<T>
  [Symbol.hasInstance](value: unknown): value is MutableSharedFlow<unknown>
} = /* @__PURE__ */ recognizing(createSharedFlow, (value) => value instanceof MutableHotFlow)
