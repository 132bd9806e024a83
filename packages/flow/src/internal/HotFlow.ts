import type { Suspend } from "@korou/core"
import type { Buffering } from "./ChannelFlow.ts"
import { type EmittingBlock, runChecked } from "./Collector.ts"
import { type AnyFlow, FlowBase } from "./FlowBase.ts"
import type { Sink } from "./Sink.ts"

/** Runs once a subscriber is in place, before it gets its first element. */
export type OnSubscribed = (sink: Sink<unknown>) => Suspend<void>

/** The runtime's side of every `SharedFlow` and `StateFlow`. */
export abstract class HotFlow extends FlowBase<unknown> {
  abstract get replayCache(): unknown[]

  /** Like `collectInto`. It ends only by a throw. */
  abstract subscribe(sink: Sink<unknown>, onSubscribed: OnSubscribed | undefined): Suspend<void>

  collectInto(sink: Sink<unknown>): Suspend<void> {
    return this.subscribe(sink, undefined)
  }

  /** A hot flow has no context to change, and already hands over like a rendezvous. */
  override fuse({ capacity = 0, overflow }: Buffering): AnyFlow | undefined {
    return capacity === 0 && overflow === "SUSPEND" ? this : undefined
  }
}

/** A hot flow that is a `StateFlow`. */
export type HotState = HotFlow & { readonly value: unknown }

/** Whether `flow` is a `StateFlow`. */
export function isState(flow: unknown): flow is HotState {
  return flow instanceof HotFlow && "value" in flow
}

/** Whether `added` only asks for the conflation that a `StateFlow` has anyway. */
export function asksForConflation({ capacity = 0, overflow }: Buffering): boolean {
  return capacity <= 1 && overflow === "DROP_OLDEST"
}

/** A read-only view of a hot flow, with an optional `onSubscription` action. */
export class SharedView<Source extends HotFlow = HotFlow> extends HotFlow {
  // Truly private, so that the view cannot be used to reach the mutable flow.
  readonly #source: Source
  private readonly action: EmittingBlock | undefined

  constructor(source: Source, action?: EmittingBlock) {
    super()
    this.#source = source
    this.action = action
  }

  get replayCache(): unknown[] {
    return this.#source.replayCache
  }

  subscribe(sink: Sink<unknown>, later: OnSubscribed | undefined): Suspend<void> {
    const { action } = this
    return this.#source.subscribe(sink, action === undefined ? later : () => inTurn(action, later, sink))
  }

  /** An action has a context, and can run ahead of the collector. */
  override fuse(added: Buffering): AnyFlow | undefined {
    if (this.action !== undefined) return undefined
    return isState(this) && asksForConflation(added) ? this : super.fuse(added)
  }
}

function* inTurn(action: EmittingBlock, later: OnSubscribed | undefined, sink: Sink<unknown>): Suspend<void> {
  yield* runChecked(action, sink)
  if (later !== undefined) yield* later(sink)
}

/** A read-only view of a `StateFlow`. */
export class StateView extends SharedView<HotState> {
  readonly #source: HotState

  constructor(source: HotState, action?: EmittingBlock) {
    super(source, action)
    this.#source = source
  }

  get value(): unknown {
    return this.#source.value
  }
}
