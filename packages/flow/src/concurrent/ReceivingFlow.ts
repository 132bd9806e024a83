import type { BufferedChannel } from "@korou/channels/internal"
import { IllegalStateException, type Suspend } from "@korou/core"
import type { LaunchScope } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Sink } from "../sink/Sink.ts"
import { type Buffering, NO_BUFFERING } from "./buffering.ts"
import { ChannelFlow, drain, sending } from "./ChannelFlow.ts"

/** `consumeAsFlow` and `receiveAsFlow`. */
export class ReceivingFlow<T> extends ChannelFlow<T> {
  private readonly channel: BufferedChannel<T>
  private readonly consumes: boolean
  private wasCollected = false

  constructor(channel: BufferedChannel<T>, consumes: boolean, buffering: Buffering = NO_BUFFERING) {
    super(
      sending("ATOMIC", (sink) => drain(channel, sink, consumes)),
      buffering,
    )
    this.channel = channel
    this.consumes = consumes
  }

  override get unbuffered(): FlowBase<T> {
    return new ReceivingFlow(this.channel, this.consumes)
  }

  override collectInto(sink: Sink<T>): Suspend<void> {
    return this.buffering.capacity === undefined ? this.collectDirectly(sink) : super.collectInto(sink)
  }

  override open(parent: LaunchScope, around: LaunchScope): BufferedChannel<T> {
    this.claim()
    return this.buffering.capacity === undefined ? this.channel : super.open(parent, around)
  }

  protected override withBuffering(buffering: Buffering): FlowBase<T> {
    return new ReceivingFlow(this.channel, this.consumes, buffering)
  }

  private *collectDirectly(sink: Sink<T>): Suspend<void> {
    this.claim()
    yield* drain(this.channel, sink, this.consumes)
  }

  private claim(): void {
    if (this.consumes && this.wasCollected)
      throw new IllegalStateException("ReceiveChannel.consumeAsFlow can be collected just once")
    this.wasCollected = true
  }
}
