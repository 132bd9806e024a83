import { Channel } from "@korou/channels"
import {
  type BufferedChannel,
  cancelConsumed,
  NO_ELEMENT,
  ProducerCoroutine,
  type ProducerReceiver,
  startChannelCoroutine,
} from "@korou/channels/internal"
import type { CoroutineStart, Suspend } from "@korou/core"
import { tracing } from "@korou/core/hooks"
import { type Coroutine, currentFrame, type LaunchScope } from "@korou/core/kernel"
import { FlowBase } from "../cold/FlowBase.ts"
import type { Sink } from "../sink/Sink.ts"
import { Loop, SendingSink } from "../sink/waitOrder.ts"
import { type Buffering, DEFAULT_BUFFERING, fuseBuffering } from "./buffering.ts"
import { hiddenScope, hide } from "./flowScope.ts"

/** The coroutine that fills the channel of a `ChannelFlow`. */
export interface Producer<T> {
  readonly start: CoroutineStart
  /** The channel to use in place of the one that `buffering` asks for. */
  adjust?(buffering: Buffering): Buffering
  /** `around` is the scope around the collection. */
  run(scope: ProducerReceiver<T>, around: LaunchScope): unknown
}

/** A flow that runs a producer and emits from its channel. Later buffering operators reshape that channel. */
export class ChannelFlow<T> extends FlowBase<T> {
  readonly buffering: Buffering
  private readonly producer: Producer<T>

  constructor(producer: Producer<T>, buffering: Buffering = DEFAULT_BUFFERING) {
    super()
    this.producer = producer
    this.buffering = buffering
  }

  /** The flow without its buffering, if it is no more than that. Sharing takes the buffer over. */
  get unbuffered(): FlowBase<T> | undefined {
    return undefined
  }

  override fuse(added: Buffering): FlowBase<T> {
    return this.withBuffering(fuseBuffering(this.buffering, added))
  }

  collectInto(sink: Sink<T>): Suspend<void> {
    return hiddenScope((scope) => drain(this.open(scope, scope.launchScope), sink, true))
  }

  /** Starts the producer in `parent` and returns its channel. */
  open(parent: LaunchScope, around: LaunchScope): BufferedChannel<T> {
    const { producer } = this
    const {
      context,
      capacity = Channel.BUFFERED,
      overflow,
    } = producer.adjust?.(this.buffering) ?? this.buffering
    const options = {
      context: context.length === 0 ? undefined : context,
      capacity,
      onBufferOverflow: overflow,
      // Only a dispatched start moves to the dispatcher that `flowOn` names.
      start: producer.start === "UNDISPATCHED" && context.length > 0 ? "ATOMIC" : producer.start,
    } as const
    return startChannelCoroutine(
      "collect",
      ProducerCoroutine<T>,
      parent.environment,
      parent.owner,
      options,
      (scope: ProducerReceiver<T>) => producer.run(scope, around),
    ).channel
  }

  protected withBuffering(buffering: Buffering): FlowBase<T> {
    return new ChannelFlow(this.producer, buffering)
  }
}

/** An operator's work in its producer, which is `scope`: it pushes into the sink of the channel. */
export type ProducerBody<T> = (sink: Sink<T>, scope: Coroutine) => unknown

/** The producer that runs `body`, hidden from users' lambdas. */
export function sending<T>(start: CoroutineStart, body: ProducerBody<T>): Producer<T> {
  return {
    start,
    run: ({ channel }, around) => body(new SendingSink(channel), hide(currentFrame("collect"), around)),
  }
}

/** `produce` in an operator's `scope`. */
export function produceChild<T>(
  scope: Coroutine,
  capacity: number,
  body: ProducerBody<T>,
): BufferedChannel<T> {
  const flow = new ChannelFlow(sending("DEFAULT", body), { ...DEFAULT_BUFFERING, capacity })
  return flow.open(scope, scope.launchScope)
}

/** Pushes every element of `channel`, and if it `consumes`, cancels the channel however that ends. */
export function* drain<T>(
  channel: BufferedChannel<T>,
  downstream: Sink<T>,
  consumes: boolean,
): Suspend<void> {
  const loop = new Loop()
  const sink = tracing(loop.pushingInto(downstream))
  try {
    for (;;) {
      let element = channel.tryTake()
      if (element === NO_ELEMENT) element = yield* loop.awaitNext(channel)
      if (element === NO_ELEMENT) break
      const pending = sink.push(element)
      if (pending !== undefined) yield* pending
    }
  } catch (failure) {
    if (consumes) cancelConsumed(channel, failure)
    throw failure
  }
  if (consumes) channel.cancel()
}
