import type { CoroutineScope, Suspend } from "@korou/core"
import { checkBlock, mustRun, scopeOf } from "@korou/core/kernel"
import { badArgument, checkCount, checkFunction, checkOptions, isOptionsObject } from "@korou/core/utilities"
import type { EmittingBlock } from "../cold/CheckedFlow.ts"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import type { Flow } from "../Flow.ts"
import { DerivedState } from "../hot/DerivedState.ts"
import {
  type HotFlow,
  type HotOperators,
  type HotState,
  isState,
  SharedView,
  StateView,
} from "../hot/HotFlow.ts"
import { SharedFlowImpl } from "../hot/SharedFlowImpl.ts"
import { awaitState, extraCapacity, startSharing, takeApart, type Upstream } from "../hot/sharing.ts"
import { shareUntilEnd } from "../hot/sharingUntilEnd.ts"
import { SharingStarted } from "../hot/SharingStarted.ts"
import { StateFlowImpl } from "../hot/StateFlowImpl.ts"
import type { SharedFlow } from "../SharedFlow.ts"
import type { EqualityOptions, StateFlow } from "../StateFlow.ts"
import { equalityFrom } from "../support/equality.ts"

type Replay = Parameters<ShareOperators<unknown>["shareIn"]>[2]

/**
 * Operators that make a cold flow hot. The upstream runs once, in a coroutine of `scope`, until that
 * is cancelled. Except under `shareWithCompletion`, its failure goes to the scope, and subscribers see
 * neither that nor its completion.
 */
export interface ShareOperators<T> {
  /**
   * Shares the upstream's elements among subscribers, each of whom first gets the last `replay`.
   * The buffer holds 64, or `replay` if that is more; a `buffer` or `conflate` just before replaces it.
   *
   * ```ts
   * const source = flowOf("news").onStart(() => console.log("connected"))
   * const shared = source.shareIn(scope, SharingStarted.Lazily, 1)
   * console.log(yield* shared.first(), yield* shared.first())
   * // Prints: connected, news news
   * ```
   */
  shareIn(
    scope: CoroutineScope,
    started: SharingStarted,
    replay?: number | { readonly replay?: number | undefined },
  ): SharedFlow<T>
  /**
   * Like `shareIn`, but each subscriber ends as the upstream did: it completes, or throws the failure, which
   * does not go to `scope`. A late one gets the last `replay` elements and then that end. If `scope` is
   * cancelled first, subscribers throw its cancellation.
   *
   * An upstream that has ended never runs again. `started` can stop an unfinished one only while it has
   * no subscriber, and its elements are then forgotten, so that nobody sees parts of two runs.
   *
   * ```ts
   * const source = flowOf("a", "b").onStart(() => console.log("asked"))
   * const answer = source.shareWithCompletion(scope, SharingStarted.Lazily, 10)
   * console.log(yield* answer.toList(), yield* answer.toList())
   * // Prints: asked, [ 'a', 'b' ] [ 'a', 'b' ]
   * ```
   */
  shareWithCompletion(
    scope: CoroutineScope,
    started: SharingStarted,
    replay?: number | { readonly replay?: number | undefined },
  ): Flow<T>
  /**
   * A state that holds the upstream's latest element, and `initialValue` until there is one.
   *
   * ```ts
   * const price = flowOf(5).onEach(() => delay(100)).stateIn(scope, SharingStarted.Eagerly, 0)
   * console.log(price.value)
   * yield* delay(150)
   * console.log(price.value)
   * // Prints: 0, 5
   * ```
   */
  stateIn<S>(
    this: Flow<S>,
    scope: CoroutineScope,
    started: SharingStarted,
    initialValue: NoInfer<S>,
    options?: EqualityOptions<NoInfer<S>>,
  ): StateFlow<S>
  /**
   * The same, with an `initialValue` of another type, such as `null`.
   *
   * ```ts
   * const user = flowOf("Ada").stateIn(scope, SharingStarted.Lazily, null)
   * yield* user.take(2).collect(console.log)
   * // Prints: null, Ada
   * ```
   */
  stateIn<I = T>(
    scope: CoroutineScope,
    started: SharingStarted,
    initialValue: I | T,
    options?: EqualityOptions<NoInfer<T | I>>,
  ): StateFlow<T | I>
  /**
   * Starts the upstream, waits for its first element and returns the state. Throws
   * `NoSuchElementException` if there is none. Cancelling the caller leaves the upstream running.
   *
   * ```ts
   * const price = yield* flowOf(5).stateIn(scope)
   * console.log(price.value)
   * // Prints: 5
   * ```
   */
  stateIn(scope: CoroutineScope, options?: EqualityOptions<T>): Suspend<StateFlow<T>>
  /**
   * `stateIn` with `WhileSubscribed(5000)`: a subscriber who returns within 5 s finds the upstream still running.
   *
   * ```ts
   * const price = flowOf(5).stateInDelayed(0, scope)
   * yield* price.take(2).collect(console.log)
   * // Prints: 0, 5
   * ```
   */
  stateInDelayed<S>(
    this: Flow<S>,
    initialValue: NoInfer<S>,
    scope: CoroutineScope,
    options?: EqualityOptions<NoInfer<S>>,
  ): StateFlow<S>
  /**
   * The same, with an `initialValue` of another type, such as `null`.
   *
   * ```ts
   * const user = flowOf("Ada").stateInDelayed(null, scope)
   * yield* user.take(2).collect(console.log)
   * // Prints: null, Ada
   * ```
   */
  stateInDelayed<I = T>(
    initialValue: I | T,
    scope: CoroutineScope,
    options?: EqualityOptions<NoInfer<T | I>>,
  ): StateFlow<T | I>
}

const DELAYED_STOP_MILLIS = 5000

function sharedFor<T>(caller: string, upstream: Upstream<T>, argument: Replay): SharedFlowImpl<T> {
  const options = isOptionsObject(argument) ? argument : { replay: argument }
  checkOptions(caller, options, ["replay"])
  const { replay = 0 } = options
  if (replay !== Infinity) checkCount(caller, "replay", replay, 0)
  return new SharedFlowImpl<T>(replay, extraCapacity(upstream, replay), upstream.overflow)
}

function stateOf<S>(
  caller: string,
  flow: FlowBase<S>,
  scope: CoroutineScope,
  started: SharingStarted,
  initialValue: S,
  options: EqualityOptions<S> | undefined,
): StateFlow<S> {
  const state = new StateFlowImpl(initialValue, equalityFrom(caller, options))
  startSharing(caller, scope, started, takeApart(flow), state, () => state.tryEmit(initialValue))
  return state.asStateFlow()
}

type WithInitial<S> = [started: SharingStarted, initialValue: S, options?: EqualityOptions<S>]
type WithoutInitial<S> = [options?: EqualityOptions<S>]

function hasInitial<S>(rest: WithInitial<S> | WithoutInitial<S>): rest is WithInitial<S> {
  return rest.length > 1
}

function stateIn<S>(this: FlowBase<S>, scope: CoroutineScope, ...rest: WithInitial<S>): StateFlow<S>
function stateIn<S>(
  this: FlowBase<S>,
  scope: CoroutineScope,
  ...rest: WithoutInitial<S>
): Suspend<StateFlow<S>>
function stateIn<S>(
  this: FlowBase<S>,
  scope: CoroutineScope,
  ...rest: WithInitial<S> | WithoutInitial<S>
): StateFlow<S> | Suspend<StateFlow<S>> {
  if (hasInitial(rest)) return stateOf("stateIn", this, scope, rest[0], rest[1], rest[2])
  const [options] = rest
  if ("command" in Object(options))
    throw badArgument("stateIn", "initialValue", "given along with started", undefined)
  const equals = equalityFrom("stateIn", options)
  return mustRun("stateIn", awaitState(takeApart(this), scopeOf("stateIn", "scope", scope), equals))
}

/** Implements `ShareOperators`. */
export const shareOperators = <T>(): Methods<ShareOperators<T>, T> => ({
  shareIn(scope, started, argument) {
    const upstream = takeApart(this)
    const shared = sharedFor("shareIn", upstream, argument)
    startSharing("shareIn", scope, started, upstream, shared, () => shared.resetReplayCache())
    return shared.asSharedFlow()
  },

  shareWithCompletion(scope, started, argument) {
    const upstream = takeApart(this)
    return shareUntilEnd(scope, started, upstream, sharedFor("shareWithCompletion", upstream, argument))
  },

  stateIn,

  stateInDelayed<S>(
    this: FlowBase<S>,
    initialValue: S,
    scope: CoroutineScope,
    options?: EqualityOptions<S>,
  ): StateFlow<S> {
    const started = SharingStarted.WhileSubscribed(DELAYED_STOP_MILLIS)
    return stateOf("stateInDelayed", this, scope, started, initialValue, options)
  },
})

function onSubscription<S>(this: HotState<S>, action: EmittingBlock<S>): StateFlow<S>
function onSubscription<S>(this: HotFlow<S>, action: EmittingBlock<S>): SharedFlow<S>
function onSubscription<S>(this: HotFlow<S>, action: EmittingBlock<S>): SharedFlow<S> {
  checkBlock("onSubscription", action)
  return isState(this) ? new StateView(this, action) : new SharedView(this, action)
}

/** Implements `HotOperators`. */
export const hotOperators = <T>(): Methods<HotOperators<T>, T> => ({
  onSubscription,

  asFlow() {
    return this.transform<T>((value, { emit }) => emit(value))
  },

  mapState(transform, options) {
    checkFunction("mapState", "transform", transform)
    const derive = ([value]: readonly unknown[]) => transform(value as T)
    return new DerivedState("mapState", [this], derive, equalityFrom("mapState", options))
  },
})
