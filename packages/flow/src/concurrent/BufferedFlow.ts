import type { Suspend } from "@korou/core"
import { type Coroutine, currentFrame, type Environment, openSpan, place } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Sink } from "../sink/Sink.ts"
import { type Buffering, NO_BUFFERING } from "./buffering.ts"
import { ChannelFlow, sending } from "./ChannelFlow.ts"
import { GuestFrame } from "./GuestFrame.ts"

/** `buffer`, `conflate` and `flowOn` on a flow that has no channel of its own. */
class BufferedFlow<T> extends ChannelFlow<T> {
  private readonly upstream: FlowBase<T>

  constructor(upstream: FlowBase<T>, buffering: Buffering) {
    super(
      sending("ATOMIC", (sink) => upstream.collectAsBlock(sink)),
      buffering,
    )
    this.upstream = upstream
  }

  override get unbuffered(): FlowBase<T> {
    return this.upstream
  }

  override collectInto(sink: Sink<T>): Suspend<void> {
    return this.buffering.capacity === undefined ? this.collectInContext(sink) : super.collectInto(sink)
  }

  protected override withBuffering(buffering: Buffering): FlowBase<T> {
    return new BufferedFlow(this.upstream, buffering)
  }

  private *collectInContext(sink: Sink<T>): Suspend<void> {
    const home = currentFrame("collect")
    const { environment } = place("flowOn", home.environment, home, this.buffering.context)
    if (environment === home.environment) yield* this.upstream.collectInto(sink)
    else if (environment.dispatcher !== home.environment.dispatcher) yield* super.collectInto(sink)
    else yield* this.collectAsGuest(home, environment, sink)
  }

  private *collectAsGuest(home: Coroutine, environment: Environment, sink: Sink<T>): Suspend<void> {
    const span = openSpan(environment)
    try {
      yield* new GuestFrame(home, span?.environment ?? environment, this.upstream).relayTo(sink)
      span?.end(home, false, undefined)
    } catch (failure) {
      span?.end(home, true, failure)
      throw failure
    }
  }
}

/** `flow` with `added` applied, in the channel that it already has if it can. */
export function buffered<T>(flow: FlowBase<T>, added: Buffering): FlowBase<T> {
  return flow.fuse(added) ?? new BufferedFlow(flow, added)
}

/** `flow` as something with a channel to open. */
export function asChannelFlow<T>(flow: FlowBase<T>): ChannelFlow<T> {
  return flow instanceof ChannelFlow ? flow : new BufferedFlow(flow, NO_BUFFERING)
}
