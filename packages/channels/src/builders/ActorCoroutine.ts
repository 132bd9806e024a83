/* oxlint-disable typescript/no-unsafe-declaration-merging -- `forwardToChannel` installs the merged members */
import { CancellationException } from "@korou/core"
import { type AnyBlock, type Environment, role } from "@korou/core/kernel"
import type { BufferedChannel } from "../channel/BufferedChannel.ts"
import type { ChannelExtensions, ReceiveChannel } from "../channel/ReceiveChannel.ts"
import type { ActorScope } from "./actor.ts"
import { ChannelCoroutine, StartingChannel } from "./ChannelCoroutine.ts"
import { ChannelScope, forwardToChannel } from "./ChannelScope.ts"
import type { ChannelAction } from "../channel/ChannelState.ts"

const ACTOR = role("ActorCoroutine", "reported")
const LAZY_ACTOR = role("LazyActorCoroutine", "reported")

/** What `actor` makes: its mailbox is cancelled as soon as it is, or once it has completed. */
export class ActorCoroutine<E> extends ChannelCoroutine<E> {
  private isMailboxCancelled = false

  constructor(environment: Environment, block: AnyBlock, channel: BufferedChannel<E>) {
    super(channel instanceof StartingChannel ? LAZY_ACTOR : ACTOR, environment, block, channel)
  }

  get unblocks(): ChannelAction {
    return "send to"
  }

  protected override createReceiver(): ActorScope<E> {
    return new ActorReceiver(this)
  }

  protected override onCancelling(): void {
    this.cancelMailbox()
  }

  protected override onSealed(): void {
    this.cancelMailbox()
  }

  private cancelMailbox(): void {
    if (this.isMailboxCancelled) return
    this.isMailboxCancelled = true
    try {
      this.channel.cancelWith(this.isCancelled ? this.mailboxCancellation : undefined)
    } catch (failure) {
      this.reportFailure(failure)
    }
  }

  private get mailboxCancellation(): CancellationException {
    const cause = this.outcome
    return cause instanceof CancellationException
      ? cause
      : new CancellationException(this.cancelledMessage, { cause })
  }
}

const FORWARDED = [
  "isClosedForReceive",
  "isEmpty",
  "receive",
  "receiveCatching",
  "tryReceive",
  "poll",
  "onReceive",
  "onReceiveCatching",
  "forEach",
  "iterator",
  "consume",
  "consumeEach",
  "consumeTo",
  "toList",
] as const

type Forwarded = (typeof FORWARDED)[number] | typeof Symbol.asyncIterator

export interface ActorReceiver<E> extends Pick<ReceiveChannel<E>, Forwarded>, ChannelExtensions<E> {}

/** `ActorScope`. */
export class ActorReceiver<E> extends ChannelScope<E> {}
forwardToChannel(ActorReceiver, [...FORWARDED, Symbol.asyncIterator])
