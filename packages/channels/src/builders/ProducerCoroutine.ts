/* oxlint-disable typescript/no-unsafe-declaration-merging -- `forwardToChannel` installs the merged members */
import { IllegalStateException, type Suspend } from "@korou/core"
import {
  type AnyBlock,
  type Coroutine,
  currentFrame,
  type Environment,
  mustRun,
  PENDING,
  role,
  type Role,
  Wait,
  type WaitDescription,
} from "@korou/core/kernel"
import { checkPlainCallback, refuseDroppedWork } from "@korou/core/utilities"
import type { SendChannel } from "../channel/SendChannel.ts"
import type { BufferedChannel } from "../channel/BufferedChannel.ts"
import { ChannelCoroutine } from "./ChannelCoroutine.ts"
import { ChannelScope, forwardToChannel } from "./ChannelScope.ts"
import type { ChannelAction, ChannelState } from "../channel/ChannelState.ts"
import { NO_CAUSE } from "../channel/ChannelResultImpl.ts"
import type { ProducerScope } from "./produce.ts"

const PRODUCER: Role = role("ProducerCoroutine", "kept", { dropsResult: true })

/** What `produce` makes: it closes its channel, with its failure if any, once it has completed. */
export class ProducerCoroutine<E> extends ChannelCoroutine<E> {
  constructor(environment: Environment, block: AnyBlock, channel: BufferedChannel<E>) {
    super(PRODUCER, environment, block, channel)
  }

  get unblocks(): ChannelAction {
    return "receive from"
  }

  protected override createReceiver(): unknown {
    return new ProducerReceiver(this)
  }

  protected override onSealed(handled: boolean): void {
    // A failure that no parent took reaches the consumer, unless the channel has had its last word.
    if (!handled && this.channel.isClosedForSend) this.reportFailure(this.outcome)
    try {
      this.channel.closeWith(this.isCancelled ? this.outcome : NO_CAUSE)
    } catch (failure) {
      this.reportFailure(failure)
    }
  }
}

const FORWARDED = ["isClosedForSend", "trySend", "offer", "onSend", "close", "invokeOnClose"] as const

export interface ProducerReceiver<E> extends Pick<SendChannel<E>, (typeof FORWARDED)[number]> {}

/** `ProducerScope`. */
export class ProducerReceiver<E> extends ChannelScope<E> implements ProducerScope<E> {
  // A field, since `scope.send(element)` would otherwise bind a function per element.
  readonly send: SendChannel<E>["send"] = (element) => this.channel.send(element)

  get awaitClose(): (block?: () => void) => Suspend<void> {
    return (block) => {
      if (block !== undefined) checkPlainCallback("awaitClose", "block", block)
      return mustRun("awaitClose", awaitClose(this, block))
    }
  }
}
forwardToChannel(ProducerReceiver, FORWARDED)

function* awaitClose<E>(scope: ProducerReceiver<E>, block: (() => void) | undefined): Suspend<void> {
  if (currentFrame("awaitClose") !== scope.owner) {
    throw new IllegalStateException("awaitClose() can only be invoked from the producer context")
  }
  try {
    yield* new CloseWait(scope.channel)
  } finally {
    refuseDroppedWork("awaitClose", "block", block?.())
  }
}

class CloseWait<E> extends Wait<void> {
  private readonly channel: ChannelState<E>

  constructor(channel: ChannelState<E>) {
    super()
    this.channel = channel
  }

  get name(): string {
    return "awaitClose"
  }

  describe(): WaitDescription {
    return { text: `for ${this.channel.label} to be closed`, external: true }
  }

  protected begin(frame: Coroutine): typeof PENDING {
    this.channel.setCloseHandler(() => {
      if (this.isWaiting) this.resume()
    })
    if (frame.isCancelled) this.fail(frame.cancellation)
    return PENDING
  }

  protected withdraw(): void {}
}
