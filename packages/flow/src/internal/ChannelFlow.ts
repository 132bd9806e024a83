import { type BufferOverflow, Channel } from "@korou/channels"
import {
  type BufferedChannel,
  CallingFunction,
  cancelConsumed,
  NextWait,
  NO_ELEMENT,
  ProducerCoroutine,
  type ProducerReceiver,
  startChannelCoroutine,
} from "@korou/channels/internal"
import {
  type CoroutineContextElement,
  coroutineScope,
  type CoroutineStart,
  IllegalStateException,
  type Suspend,
} from "@korou/core"
import {
  type Coroutine,
  currentFrame,
  type Environment,
  type JobNode,
  mergeContext,
  openSpan,
  place,
  tracing,
} from "@korou/core/internal"
import { type AnyFlow, FlowBase } from "./FlowBase.ts"
import { SendingSink } from "./flowScope.ts"
import { GuestFrame } from "./GuestFrame.ts"
import type { Sink } from "./Sink.ts"

/** What a run of `buffer`, `conflate` and `flowOn` asks for. */
export interface Buffering {
  readonly context: readonly CoroutineContextElement[]
  /** Undefined when none was asked for, so that a channel is used only if the dispatcher changes. */
  readonly capacity: number | undefined
  readonly overflow: BufferOverflow
}

/** Asks for nothing. */
export const NO_BUFFERING: Buffering = { context: [], capacity: undefined, overflow: "SUSPEND" }
/** A buffer of the default size, which any explicit size replaces. */
export const DEFAULT_BUFFERING: Buffering = { ...NO_BUFFERING, capacity: Channel.BUFFERED }

/** The upstream's context wins, sizes add up, and an operator that drops overrides what came before it. */
function fuse(upstream: Buffering, added: Buffering): Buffering {
  const context = mergeContext("flowOn", added.context, upstream.context)
  if (added.overflow !== "SUSPEND") return { ...added, context }
  return { context, capacity: addCapacities(upstream.capacity, added.capacity), overflow: upstream.overflow }
}

function addCapacities(first: number | undefined, second: number | undefined): number | undefined {
  if (first === undefined || second === undefined) return first ?? second
  if (first === Channel.BUFFERED) return second
  return second === Channel.BUFFERED ? first : Math.min(first + second, Channel.UNLIMITED)
}

/** The coroutine that fills the channel of a `ChannelFlow`. */
export interface Producer {
  readonly start: CoroutineStart
  /** The channel to use in place of the one that `buffering` asks for. */
  adjust?(buffering: Buffering): Buffering
  run(scope: ProducerReceiver<unknown>): unknown
}

/** Where a producer is started. */
export interface Site {
  readonly environment: Environment
  readonly owner: JobNode | undefined
}

/** A flow that runs a producer and emits from its channel. Later buffering operators reshape that channel. */
export class ChannelFlow extends FlowBase<unknown> {
  readonly buffering: Buffering
  private readonly producer: Producer

  constructor(producer: Producer, buffering: Buffering = DEFAULT_BUFFERING) {
    super()
    this.producer = producer
    this.buffering = buffering
  }

  /** The flow without its buffering, if it is no more than that. Sharing takes the buffer over. */
  get unbuffered(): AnyFlow | undefined {
    return undefined
  }

  override fuse(added: Buffering): AnyFlow {
    return this.withBuffering(fuse(this.buffering, added))
  }

  collectInto(sink: Sink<unknown>): Suspend<void> {
    return coroutineScope(() => {
      const scope = currentFrame("collect")
      return drain(this.open({ environment: scope.environment, owner: scope }), sink, true)
    })
  }

  /** Starts the producer and returns its channel. */
  open(site: Site): BufferedChannel<unknown> {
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
      ProducerCoroutine<unknown>,
      site.environment,
      site.owner,
      options,
      producer.run,
    ).channel
  }

  protected withBuffering(buffering: Buffering): AnyFlow {
    return new ChannelFlow(this.producer, buffering)
  }
}

/** The producer that runs `body` with a sink for its channel. */
export function sending(start: CoroutineStart, body: (sink: Sink<unknown>) => unknown): Producer {
  return { start, run: ({ channel }) => body(new SendingSink(channel)) }
}

/** `buffer`, `conflate` and `flowOn` on a flow that has no channel of its own. */
export class BufferedFlow extends ChannelFlow {
  private readonly upstream: AnyFlow

  constructor(upstream: AnyFlow, buffering: Buffering) {
    super(
      sending("ATOMIC", (sink) => upstream.collectInto(sink)),
      buffering,
    )
    this.upstream = upstream
  }

  override get unbuffered(): AnyFlow {
    return this.upstream
  }

  override collectInto(sink: Sink<unknown>): Suspend<void> {
    return this.buffering.capacity === undefined ? this.collectInContext(sink) : super.collectInto(sink)
  }

  protected override withBuffering(buffering: Buffering): AnyFlow {
    return new BufferedFlow(this.upstream, buffering)
  }

  private *collectInContext(sink: Sink<unknown>): Suspend<void> {
    const home = currentFrame("collect")
    const { environment } = place("flowOn", home.environment, home, this.buffering.context)
    if (environment === home.environment) yield* this.upstream.collectInto(sink)
    else if (environment.dispatcher !== home.environment.dispatcher) yield* super.collectInto(sink)
    else yield* this.collectAsGuest(home, environment, sink)
  }

  private *collectAsGuest(home: Coroutine, environment: Environment, sink: Sink<unknown>): Suspend<void> {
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

/** `consumeAsFlow` and `receiveAsFlow`. */
export class ReceivingFlow extends ChannelFlow {
  private readonly channel: BufferedChannel<unknown>
  private readonly consumes: boolean
  private wasCollected = false

  constructor(channel: BufferedChannel<unknown>, consumes: boolean, buffering: Buffering = NO_BUFFERING) {
    super(
      sending("ATOMIC", (sink) => drain(channel, sink, consumes)),
      buffering,
    )
    this.channel = channel
    this.consumes = consumes
  }

  override get unbuffered(): AnyFlow {
    return new ReceivingFlow(this.channel, this.consumes)
  }

  override collectInto(sink: Sink<unknown>): Suspend<void> {
    return this.buffering.capacity === undefined ? this.collectDirectly(sink) : super.collectInto(sink)
  }

  override open(site: Site): BufferedChannel<unknown> {
    this.claim()
    return this.buffering.capacity === undefined ? this.channel : super.open(site)
  }

  protected override withBuffering(buffering: Buffering): AnyFlow {
    return new ReceivingFlow(this.channel, this.consumes, buffering)
  }

  private *collectDirectly(sink: Sink<unknown>): Suspend<void> {
    this.claim()
    yield* drain(this.channel, sink, this.consumes)
  }

  private claim(): void {
    if (this.consumes && this.wasCollected)
      throw new IllegalStateException("ReceiveChannel.consumeAsFlow can be collected just once")
    this.wasCollected = true
  }
}

/** Pushes every element of `channel`, and if it `consumes`, cancels the channel however that ends. */
export function* drain<T>(
  channel: BufferedChannel<T>,
  downstream: Sink<T>,
  consumes: boolean,
): Suspend<void> {
  const sink = tracing(downstream)
  const caller = new CallingFunction()
  const target = sink.calledBy?.(caller) ?? sink
  try {
    for (;;) {
      let element = channel.tryTake()
      if (element === NO_ELEMENT) element = yield* new NextWait(channel).madeBy(caller)
      if (element === NO_ELEMENT) break
      const pending = target.push(element)
      if (pending !== undefined) yield* pending
    }
  } catch (failure) {
    if (consumes) cancelConsumed(channel, failure)
    throw failure
  }
  if (consumes) channel.cancel()
}

/** `flow` with `added` applied, in the channel that it already has if it can. */
export function buffered(flow: AnyFlow, added: Buffering): AnyFlow {
  return flow.fuse(added) ?? new BufferedFlow(flow, added)
}

/** `flow` as something with a channel to open. */
export function asChannelFlow(flow: AnyFlow): ChannelFlow {
  return flow instanceof ChannelFlow ? flow : new BufferedFlow(flow, NO_BUFFERING)
}
