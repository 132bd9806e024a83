import type { Awaitable, DisposableHandle } from "@korou/core"
import { Clause, type Coroutine, type Selection, type WaitDescription } from "@korou/core/kernel"
import { type ChannelState, NO_ELEMENT, type Receiver, type Sender, type Taken } from "./ChannelState.ts"

type Block<R> = (argument: unknown) => Awaitable<R>

abstract class ChannelClause<E, R, Outcome> extends Clause<R, Outcome> {
  readonly channel: ChannelState<E>
  protected readonly block: Block<R>

  constructor(channel: ChannelState<E>, block: unknown) {
    super()
    this.channel = channel
    this.block = block as Block<R>
  }

  get subject(): object {
    return this.channel
  }

  override prepare(): boolean {
    this.channel.owner?.start()
    return false
  }
}

/** `channel.onReceive` and `channel.onReceiveCatching`. */
export class ReceiveClause<E, R> extends ChannelClause<E, R, Taken<E>> {
  private readonly catching: boolean

  constructor(channel: ChannelState<E>, catching: boolean, block: unknown) {
    super(channel, block)
    this.catching = catching
  }

  register(selection: Selection): DisposableHandle | undefined {
    const { channel } = this
    const element = channel.tryTake()
    if (element === NO_ELEMENT && !channel.isClosedForSend) return new SelectingReceiver(this, selection)
    selection.choose(this, element)
    return undefined
  }

  runBlock(element: Taken<E>): Awaitable<R> {
    const { channel, block } = this
    if (this.catching) return block(channel.resultOf(element))
    if (element === NO_ELEMENT) throw channel.receiveException
    return block(element)
  }

  describe(): WaitDescription {
    return this.channel.describe("receive from")
  }

  override discard(element: Taken<E>, frame: Coroutine): void {
    this.channel.giveUpIn(frame, element)
  }
}

class SelectingReceiver<E> implements Receiver<E>, DisposableHandle {
  before: Receiver<E> | undefined = undefined
  after: Receiver<E> | undefined = undefined
  private readonly clause: ReceiveClause<E, unknown>
  private readonly selection: Selection

  constructor(clause: ReceiveClause<E, unknown>, selection: Selection) {
    this.clause = clause
    this.selection = selection
    clause.channel.receivers.append(this)
  }

  get frame(): Coroutine {
    return this.selection.frame
  }

  get isWaiting(): boolean {
    return this.selection.admits(this.clause)
  }

  accept(element: Taken<E>): void {
    this.selection.choose(this.clause, element)
  }

  dispose(): void {
    this.clause.channel.receivers.remove(this)
  }
}

/** `channel.onSend`. Its outcome is whether the element was sent. */
export class SendClause<E, R> extends ChannelClause<E, R, boolean> {
  readonly element: E

  constructor(channel: ChannelState<E>, element: E, block: unknown) {
    super(channel, block)
    this.element = element
  }

  register(selection: Selection): DisposableHandle | undefined {
    const { channel, element } = this
    const sent = channel.tryPut(element, false)
    if (!sent && !channel.isClosedForSend) return new SelectingSender(this, selection)
    // On a channel that drops, Kotlin's onSend is a trySend, which leaves the element with the caller.
    if (!sent && channel.overflow === "SUSPEND") channel.giveUpIn(selection.frame, element)
    selection.choose(this, sent)
    return undefined
  }

  runBlock(sent: boolean): Awaitable<R> {
    const { channel, block } = this
    if (!sent) throw channel.sendException
    return block(channel)
  }

  describe(): WaitDescription {
    return this.channel.describe("send to")
  }
}

/** The place of an `onSend` clause in the queue of its channel. */
export class SelectingSender<E> implements Sender<E>, DisposableHandle {
  before: Sender<E> | undefined = undefined
  after: Sender<E> | undefined = undefined
  element: Taken<E>
  private readonly clause: SendClause<E, unknown>
  private readonly selection: Selection

  constructor(clause: SendClause<E, unknown>, selection: Selection) {
    this.element = clause.element
    this.clause = clause
    this.selection = selection
    clause.channel.senders.append(this)
  }

  get frame(): Coroutine {
    return this.selection.frame
  }

  get isWaiting(): boolean {
    return this.selection.admits(this.clause)
  }

  release(sent: boolean): void {
    this.selection.choose(this.clause, sent)
  }

  dispose(): void {
    this.clause.channel.withdrawSender(this, this.selection.frame)
  }
}
