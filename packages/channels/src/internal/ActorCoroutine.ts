import { CancellationException } from "../../../core/src/index.ts"
import { ChannelCoroutine, StartingChannel } from "./ChannelCoroutine.ts"
import { ChannelScope, forwardToChannel } from "./ChannelScope.ts"
import type { ChannelAction } from "./ChannelState.ts"

/** What `actor` makes: its mailbox is cancelled as soon as it is, or once it has completed. */
export class ActorCoroutine<E> extends ChannelCoroutine<E> {
  private isMailboxCancelled = false

  get kind(): string {
    return this.channel instanceof StartingChannel ? "LazyActorCoroutine" : "ActorCoroutine"
  }

  get unblocks(): ChannelAction {
    return "send to"
  }

  protected createReceiver(): unknown {
    return new ActorReceiver(this)
  }

  protected override onCancelling(): void {
    this.cancelMailbox()
  }

  protected override onSealed(): void {
    this.cancelMailbox()
  }

  protected override onUnclaimedFailure(failure: unknown): boolean {
    this.reportFailure(failure)
    return true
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

/** `ActorScope`. */
export class ActorReceiver<E> extends ChannelScope<E> {}
forwardToChannel(ActorReceiver, [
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
  Symbol.asyncIterator,
])
