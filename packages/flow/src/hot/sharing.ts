// The coroutine behind `shareIn` and `stateIn`.
import { Channel } from "@korou/channels"
import { CompletableDeferred, type CoroutineScope, NoSuchElementException, type Suspend } from "@korou/core"
import { type Scope, scopeOf } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { type FlowBase, flowBaseOf } from "../cold/FlowBase.ts"
import { type Buffering, NO_BUFFERING } from "../concurrent/buffering.ts"
import { ChannelFlow } from "../concurrent/ChannelFlow.ts"
import { collectingFor } from "../concurrent/flowScope.ts"
import type { Flow } from "../Flow.ts"
import type { StateFlow } from "../StateFlow.ts"
import type { Equality } from "../support/equality.ts"
import type { MutableHotFlow } from "./SharedFlowImpl.ts"
import { SharingCommand, SharingStarted } from "./SharingStarted.ts"
import { StateFlowImpl } from "./StateFlowImpl.ts"

const DEFAULT_BUFFER_SIZE = 64

/** A flow taken apart into what it emits and the buffering that the sharing takes over. */
export interface Upstream<T> extends Buffering {
  readonly flow: FlowBase<T>
}

/** Separates `flow` from a `buffer`, `conflate` or `flowOn` at its end. */
export function takeApart<T>(flow: FlowBase<T>): Upstream<T> {
  const unbuffered = flow instanceof ChannelFlow ? flow.unbuffered : undefined
  return unbuffered === undefined
    ? { ...NO_BUFFERING, flow }
    : { ...(flow as ChannelFlow<T>).buffering, flow: unbuffered }
}

/** The `extraBufferCapacity` of the flow that `shareIn` makes. */
export function extraCapacity({ capacity = Channel.BUFFERED, overflow }: Buffering, replay: number): number {
  if (capacity > 0) return capacity
  if (overflow !== "SUSPEND") return replay === 0 ? 1 : 0
  return capacity === 0 ? 0 : Math.max(DEFAULT_BUFFER_SIZE - replay, 0)
}

/** Checks the argument `started`. */
export function checkStarted(caller: string, started: SharingStarted): void {
  if (typeof started?.command !== "function")
    throw badArgument(
      caller,
      "started",
      "a SharingStarted, such as SharingStarted.WhileSubscribed()",
      started,
    )
}

/** What `started` says to do with the upstream of `shared`, without repeats. */
export function commandsOf<T>(started: SharingStarted, shared: MutableHotFlow<T>): Flow<SharingCommand> {
  return flowBaseOf("SharingStarted", "command's result", started.command(shared.subscriptionCount))
    .distinctUntilChanged()
    .onEach((command) => {
      if (!Object.hasOwn(SharingCommand, command))
        throw badArgument("SharingStarted", "each command", "a SharingCommand", command)
    })
}

/** Launches the coroutine that feeds `shared` when `started` says so. `reset` forgets what it was fed. */
export function startSharing<T>(
  caller: string,
  scope: CoroutineScope,
  started: SharingStarted,
  { flow, context }: Upstream<T>,
  shared: MutableHotFlow<T>,
  reset: () => void,
): void {
  const parent = scopeOf(caller, "scope", scope)
  checkStarted(caller, started)
  const block = collectingFor(parent, () => {
    if (started === SharingStarted.Eagerly) return flow.collectInto(shared)
    return started === SharingStarted.Lazily ? shareLazily(flow, shared) : obey(started, flow, shared, reset)
  })
  // The other strategies start undispatched, so that they miss no subscriber.
  shared.feeder = parent.launch(
    context,
    started === SharingStarted.Eagerly ? "DEFAULT" : "UNDISPATCHED",
    block,
  )
}

function* shareLazily<T>(flow: FlowBase<T>, shared: MutableHotFlow<T>): Suspend<void> {
  yield* shared.subscriptionCount.first((count) => count !== 0)
  yield* flow.collectInto(shared)
}

function obey<T>(
  started: SharingStarted,
  flow: FlowBase<T>,
  shared: MutableHotFlow<T>,
  reset: () => void,
): Suspend<void> {
  return commandsOf(started, shared).collectLatest((command) => {
    if (command === "START") return flow.collectInto(shared)
    if (command === "STOP_AND_RESET_REPLAY_CACHE") reset()
  })
}

/** Launches the coroutine of a state that has no initial value, and waits for the first. */
export function* awaitState<T>(
  { flow, context }: Upstream<T>,
  scope: Scope,
  equals: Equality<T>,
): Suspend<StateFlow<T>> {
  const first = CompletableDeferred<StateFlowImpl<T> | null>(scope.owner)
  const feeder = scope.launch(
    context,
    collectingFor(scope, () => keepState(flow, first, equals)),
  )
  const state = yield* first.await()
  if (state === null) throw new NoSuchElementException("Flow is empty")
  state.feeder = feeder
  return state.asStateFlow()
}

function* keepState<T>(
  flow: FlowBase<T>,
  first: CompletableDeferred<StateFlowImpl<T> | null>,
  equals: Equality<T>,
): Suspend<void> {
  let state: StateFlowImpl<T> | undefined
  try {
    yield* flow.collect((value) => {
      if (state === undefined) first.complete((state = new StateFlowImpl(value, equals)))
      else state.value = value
    })
  } catch (failure) {
    first.completeExceptionally(failure)
    throw failure
  }
  first.complete(null)
}
