import { Channel } from "@korou/channels"
import { CompletableDeferred, type CoroutineScope, NoSuchElementException, type Suspend } from "@korou/core"
import {
  badArgument,
  checkBlock,
  checkCount,
  checkOptions,
  isOptionsObject,
  mustRun,
  type Scope,
  scopeOf,
} from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { type Buffering, ChannelFlow, NO_BUFFERING } from "../internal/ChannelFlow.ts"
import { DerivedState } from "../internal/DerivedState.ts"
import { type Equality, equalityFrom } from "../internal/equality.ts"
import { type AnyFlow, flowBaseOf, type Lambda, type Methods } from "../internal/FlowBase.ts"
import { type HotFlow, isState, SharedView, StateView } from "../internal/HotFlow.ts"
import { type MutableHotFlow, SharedFlowImpl } from "../internal/SharedFlowImpl.ts"
import { StateFlowImpl } from "../internal/StateFlowImpl.ts"
import type { SharedFlow } from "../SharedFlow.ts"
import { SharingStarted } from "../SharingStarted.ts"
import type { EqualityOptions, StateFlow } from "../StateFlow.ts"

/**
 * Operators that make a cold flow hot. The upstream runs once, in a coroutine of `scope`, until that
 * is cancelled. Its failure goes to the scope, and subscribers see neither that nor its completion.
 */
export interface ShareOperators<T> {
  /**
   * Shares the upstream's elements among subscribers, each of whom first gets the last `replay`.
   * The buffer holds 64, or `replay` if that is more; a `buffer` or `conflate` just before replaces it.
   */
  shareIn(
    scope: CoroutineScope,
    started: SharingStarted,
    replay?: number | { readonly replay?: number | undefined },
  ): SharedFlow<T>
  /** A state that holds the upstream's latest element, and `initialValue` until there is one. */
  stateIn<S>(
    this: Flow<S>,
    scope: CoroutineScope,
    started: SharingStarted,
    initialValue: NoInfer<S>,
    options?: EqualityOptions<NoInfer<S>>,
  ): StateFlow<S>
  /** The same, with an `initialValue` of another type, such as `null`. */
  stateIn<I = T>(
    scope: CoroutineScope,
    started: SharingStarted,
    initialValue: I | T,
    options?: EqualityOptions<NoInfer<T | I>>,
  ): StateFlow<T | I>
  /**
   * Starts the upstream, waits for its first element and returns the state. Throws
   * `NoSuchElementException` if there is none. Cancelling the caller leaves the upstream running.
   */
  stateIn(scope: CoroutineScope, options?: EqualityOptions<T>): Suspend<StateFlow<T>>
  /** `stateIn` with `WhileSubscribed(5000)`: a subscriber who returns within 5 s finds the upstream still running. */
  stateInDelayed<S>(
    this: Flow<S>,
    initialValue: NoInfer<S>,
    scope: CoroutineScope,
    options?: EqualityOptions<NoInfer<S>>,
  ): StateFlow<S>
  /** The same, with an `initialValue` of another type, such as `null`. */
  stateInDelayed<I = T>(
    initialValue: I | T,
    scope: CoroutineScope,
    options?: EqualityOptions<NoInfer<T | I>>,
  ): StateFlow<T | I>
}

const DEFAULT_BUFFER_SIZE = 64
const DELAYED_STOP_MILLIS = 5000

/** A flow taken apart into what it emits and the buffering that the sharing takes over. */
interface Upstream extends Buffering {
  readonly flow: AnyFlow
}

function takeApart(flow: AnyFlow): Upstream {
  const unbuffered = flow instanceof ChannelFlow ? flow.unbuffered : undefined
  return unbuffered === undefined
    ? { ...NO_BUFFERING, flow }
    : { ...(flow as ChannelFlow).buffering, flow: unbuffered }
}

function extraCapacity({ capacity = Channel.BUFFERED, overflow }: Buffering, replay: number): number {
  if (capacity > 0) return capacity
  if (overflow !== "SUSPEND") return replay === 0 ? 1 : 0
  return capacity === 0 ? 0 : Math.max(DEFAULT_BUFFER_SIZE - replay, 0)
}

function startSharing(
  caller: string,
  scope: CoroutineScope,
  started: SharingStarted,
  { flow, context }: Upstream,
  shared: MutableHotFlow,
  reset: () => void,
): void {
  const { launch } = scopeOf(caller, "scope", scope)
  if (typeof started?.command !== "function")
    throw badArgument(
      caller,
      "started",
      "a SharingStarted, such as SharingStarted.WhileSubscribed()",
      started,
    )
  // The other strategies start undispatched, so that they miss no subscriber.
  if (started === SharingStarted.Eagerly) launch(context, () => flow.collectInto(shared))
  else if (started === SharingStarted.Lazily) launch(context, "UNDISPATCHED", () => shareLazily(flow, shared))
  else launch(context, "UNDISPATCHED", () => obey(started, flow, shared, reset))
}

function* shareLazily(flow: AnyFlow, shared: MutableHotFlow): Suspend<void> {
  yield* shared.subscriptionCount.first((count) => count !== 0)
  yield* flow.collectInto(shared)
}

function obey(
  started: SharingStarted,
  flow: AnyFlow,
  shared: MutableHotFlow,
  reset: () => void,
): Suspend<void> {
  const commands = started.command(shared.subscriptionCount as Flow<unknown> as StateFlow<number>)
  return flowBaseOf("SharingStarted", "command's result", commands)
    .distinctUntilChanged()
    .collectLatest((command) => {
      if (command === "START") return flow.collectInto(shared)
      if (command === "STOP_AND_RESET_REPLAY_CACHE") return reset()
      if (command !== "STOP") throw badArgument("SharingStarted", "each command", "a SharingCommand", command)
    })
}

function stateIn(
  caller: string,
  flow: AnyFlow,
  scope: CoroutineScope,
  started: SharingStarted,
  initialValue: unknown,
  options: EqualityOptions<unknown> | undefined,
): StateView {
  const state = new StateFlowImpl(initialValue, equalityFrom(caller, options))
  startSharing(caller, scope, started, takeApart(flow), state, () => state.tryEmit(initialValue))
  return new StateView(state)
}

function* awaitState(
  { flow, context }: Upstream,
  scope: Scope,
  equals: Equality<unknown>,
): Suspend<StateView> {
  const first = CompletableDeferred<StateView | null>(scope.owner)
  scope.launch(context, () => keepState(flow, first, equals))
  const state = yield* first.await()
  if (state === null) throw new NoSuchElementException("Flow is empty")
  return state
}

function* keepState(
  flow: AnyFlow,
  first: CompletableDeferred<StateView | null>,
  equals: Equality<unknown>,
): Suspend<void> {
  let state: StateFlowImpl | undefined
  try {
    yield* flow.collect((value) => {
      if (state === undefined) first.complete(new StateView((state = new StateFlowImpl(value, equals))))
      else state.value = value
    })
  } catch (failure) {
    first.completeExceptionally(failure)
    throw failure
  }
  first.complete(null)
}

/** Implements `ShareOperators`. */
export const shareOperators: Methods<ShareOperators<unknown>> = {
  shareIn(scope: CoroutineScope, started: SharingStarted, argument?: number | { replay?: number }) {
    const options = isOptionsObject(argument) ? argument : { replay: argument }
    checkOptions("shareIn", options, ["replay"])
    const { replay = 0 } = options
    if (replay !== Infinity) checkCount("shareIn", "replay", replay, 0)
    const upstream = takeApart(this)
    const shared = new SharedFlowImpl(replay, extraCapacity(upstream, replay), upstream.overflow)
    startSharing("shareIn", scope, started, upstream, shared, () => shared.resetReplayCache())
    return new SharedView(shared)
  },

  stateIn(
    scope: CoroutineScope,
    ...rest: [SharingStarted, unknown, EqualityOptions<unknown>?] | [EqualityOptions<unknown>?]
  ) {
    if (rest.length > 1) return stateIn("stateIn", this, scope, rest[0] as SharingStarted, rest[1], rest[2])
    if (rest[0] !== undefined && "command" in Object(rest[0]))
      throw badArgument("stateIn", "initialValue", "given along with started", undefined)
    const equals = equalityFrom("stateIn", rest[0] as EqualityOptions<unknown> | undefined)
    return mustRun("stateIn", awaitState(takeApart(this), scopeOf("stateIn", "scope", scope), equals))
  },

  stateInDelayed(initialValue: unknown, scope: CoroutineScope, options?: EqualityOptions<unknown>) {
    const started = SharingStarted.WhileSubscribed(DELAYED_STOP_MILLIS)
    return stateIn("stateInDelayed", this, scope, started, initialValue, options)
  },
}

/** Implements the operators that only hot flows have. */
export const hotOperators: Methods<
  Pick<StateFlow<unknown>, "onSubscription" | "asFlow" | "mapState">,
  HotFlow
> = {
  onSubscription(action: Lambda) {
    checkBlock("onSubscription", action)
    return isState(this) ? new StateView(this, action) : new SharedView(this, action)
  },

  asFlow() {
    return this.transform((value, { emit }) => emit(value))
  },

  mapState(transform: Lambda, options?: EqualityOptions<unknown>) {
    return new DerivedState("mapState", [this], transform, equalityFrom("mapState", options))
  },
}
