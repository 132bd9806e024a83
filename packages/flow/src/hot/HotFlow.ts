// oxlint-disable typescript/no-unsafe-declaration-merging -- installOperators.ts supplies the merged members
import type { Suspend } from "@korou/core"
import { debug } from "@korou/core/hooks"
import { type EmittingBlock, runChecked } from "../cold/CheckedFlow.ts"
import { FlowBase } from "../cold/FlowBase.ts"
import type { Buffering } from "../concurrent/buffering.ts"
import type { SharedFlow } from "../SharedFlow.ts"
import type { Sink } from "../sink/Sink.ts"
import type { StateFlow } from "../StateFlow.ts"
import { subscribeToState } from "./store.ts"

/** Runs once a subscriber is in place, before it gets its first element. */
export type OnSubscribed = () => Suspend<void>

/** The operators that only hot flows have. */
export interface HotOperators<T> extends Pick<StateFlow<T>, "asFlow" | "mapState"> {
  onSubscription<R = never>(this: HotState<T>, action: EmittingBlock<T | R>): StateFlow<T | R>
  onSubscription<R = never>(action: EmittingBlock<T | R>): SharedFlow<T | R>
}

/** A hot flow inherits `collect` and `collectLatest`, which then never return. */
export interface HotFlow<T> extends HotOperators<T> {
  collect(...parameters: Parameters<SharedFlow<T>["collect"]>): Suspend<never>
  collectLatest(action: (value: T) => unknown): Suspend<never>
}

/** The runtime's side of every `SharedFlow` and `StateFlow`. */
export abstract class HotFlow<T> extends FlowBase<T> implements SharedFlow<T> {
  abstract get replayCache(): T[]

  /** Like `collectInto`. It ends only by a throw. */
  abstract subscribeSink(sink: Sink<T>, onSubscribed: OnSubscribed | undefined): Suspend<void>

  collectInto(sink: Sink<T>): Suspend<void> {
    return this.subscribeSink(sink, undefined)
  }

  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return debug.witness?.inspectFlow(this) ?? this
  }

  /** A hot flow has no context to change, and already hands over like a rendezvous. */
  override fuse({ capacity = 0, overflow }: Buffering): FlowBase<T> | undefined {
    return capacity === 0 && overflow === "SUSPEND" ? this : undefined
  }
}

/** A hot flow that is a `StateFlow`. */
export type HotState<T> = HotFlow<T> & Pick<StateFlow<T>, "value" | "subscribe">

/** Whether `flow` is a `StateFlow`. */
export function isState<T>(flow: FlowBase<T>): flow is HotState<T>
export function isState(flow: unknown): flow is HotState<unknown>
export function isState(flow: unknown): boolean {
  return flow instanceof HotFlow && "value" in flow
}

/** Whether `added` only asks for the conflation that a `StateFlow` has anyway. */
export function asksForConflation({ capacity = 0, overflow }: Buffering): boolean {
  return capacity <= 1 && overflow === "DROP_OLDEST"
}

/** A read-only view of a hot flow, with an optional `onSubscription` action. */
export class SharedView<T> extends HotFlow<T> {
  // Only closures hold the mutable flow, so the view cannot be used to reach it. A `#private` field would throw behind Vue's proxies.
  private readonly source: Pick<HotFlow<T>, "subscribeSink"> & { replayCache(): T[] }
  private readonly action: EmittingBlock<T> | undefined

  constructor(source: HotFlow<T>, action?: EmittingBlock<T>) {
    super()
    this.source = {
      replayCache: () => source.replayCache,
      subscribeSink: (sink, onSubscribed) => source.subscribeSink(sink, onSubscribed),
    }
    this.action = action
  }

  get replayCache(): T[] {
    return this.source.replayCache()
  }

  subscribeSink(sink: Sink<T>, later: OnSubscribed | undefined): Suspend<void> {
    const { action } = this
    return this.source.subscribeSink(sink, action === undefined ? later : () => inTurn(action, later, sink))
  }

  /** An action has a context, and can run ahead of the collector. */
  override fuse(added: Buffering): FlowBase<T> | undefined {
    if (this.action !== undefined) return undefined
    return isState(this) && asksForConflation(added) ? this : super.fuse(added)
  }
}

function* inTurn<T>(action: EmittingBlock<T>, later: OnSubscribed | undefined, sink: Sink<T>): Suspend<void> {
  yield* runChecked(action, sink)
  if (later !== undefined) yield* later()
}

/** A read-only view of a `StateFlow`. */
export class StateView<T> extends SharedView<T> implements StateFlow<T> {
  private readonly read: () => T

  constructor(source: HotState<T>, action?: EmittingBlock<T>) {
    super(source, action)
    this.read = () => source.value
  }

  get value(): T {
    return this.read()
  }

  subscribe(listener: (value: T) => void): () => void {
    return subscribeToState(this, listener)
  }
}
