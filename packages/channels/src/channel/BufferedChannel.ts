/* oxlint-disable typescript/no-unsafe-declaration-merging -- `extendChannels` installs the merged members */
import type { CancellationException, Resolved, SelectClause, Suspend } from "@korou/core"
import { cancellationFromArguments, mustRun } from "@korou/core/kernel"
import {
  badArgument,
  inOwnScope,
  checkFunction,
  checkPlainCallback,
  refuseDroppedWork,
} from "@korou/core/utilities"
import type { Channel } from "./Channel.ts"
import type { ChannelResult } from "./ChannelResult.ts"
import type { ChannelExtensions, ChannelIterator, Collection, ReceiveChannel } from "./ReceiveChannel.ts"
import type { SendChannel } from "./SendChannel.ts"
import { ReceiveClause, SendClause } from "./channelClauses.ts"
import { ChannelState, NO_ELEMENT } from "./ChannelState.ts"
import { ReceiveCatchingWait, ReceiveWait, SendWait } from "./channelWaits.ts"
import { consume, consumeTo, forEachElement } from "./consuming.ts"
import { AsyncCursor, Cursor } from "./iteration.ts"
import { ChannelResultImpl, NO_CAUSE, SENT, WOULD_WAIT } from "./ChannelResultImpl.ts"

export interface BufferedChannel<E> extends ChannelExtensions<E> {}

/** The public face of every channel, on top of its state. */
export class BufferedChannel<E> extends ChannelState<E> implements Channel<E> {
  send(element: E): Suspend<void> {
    return mustRun("send", new SendWait(this, element))
  }

  trySend(element: E): ChannelResult<void> {
    if (this.tryPut(element, false)) return SENT
    return this.isClosedForSend ? new ChannelResultImpl("closed", this.sendException) : WOULD_WAIT
  }

  offer(element: E): boolean {
    if (this.tryPut(element, false)) return true
    if (this.isClosedForSend) throw this.sendException
    return false
  }

  onSend<R>(element: E, block: (channel: SendChannel<E>) => R): SelectClause<Resolved<R>> {
    checkFunction("onSend", "block", block)
    return new SendClause(this, element, block)
  }

  close(cause?: unknown): boolean {
    return this.closeWith(cause ?? NO_CAUSE)
  }

  invokeOnClose(handler: (cause: unknown) => void): void {
    checkPlainCallback("invokeOnClose", "handler", handler)
    const inScope = inOwnScope(handler)
    this.setCloseHandler((cause) => refuseDroppedWork("invokeOnClose", "handler", inScope(cause)))
  }

  receive(): Suspend<E> {
    return mustRun("receive", new ReceiveWait(this))
  }

  receiveCatching(): Suspend<ChannelResult<E>> {
    return mustRun("receiveCatching", new ReceiveCatchingWait(this))
  }

  tryReceive(): ChannelResult<E> {
    const element = this.tryTake()
    return element === NO_ELEMENT && !this.isClosedForSend ? WOULD_WAIT : this.resultOf(element)
  }

  poll(): E | null {
    const element = this.tryTake()
    if (element !== NO_ELEMENT) return element
    if (this.closeCause !== NO_CAUSE) throw this.closeCause
    return null
  }

  onReceive<R>(block: (element: E) => R): SelectClause<Resolved<R>> {
    checkFunction("onReceive", "block", block)
    return new ReceiveClause(this, false, block)
  }

  onReceiveCatching<R>(block: (result: ChannelResult<E>) => R): SelectClause<Resolved<R>> {
    checkFunction("onReceiveCatching", "block", block)
    return new ReceiveClause(this, true, block)
  }

  cancel(reason?: CancellationException | string | null, cause?: unknown): void {
    if (this.owner === undefined) this.cancelWith(cancellationFromArguments(reason, cause))
    else this.owner.cancel(reason, cause)
  }

  forEach(action: (element: E) => unknown): Suspend<void> {
    checkFunction("forEach", "action", action)
    return mustRun("forEach", forEachElement(this, action))
  }

  iterator(): ChannelIterator<E> {
    return new Cursor(this)
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<E> {
    return new AsyncCursor(this)
  }

  consume<R>(block: (channel: ReceiveChannel<E>) => R): Suspend<Resolved<R>> {
    checkFunction("consume", "block", block)
    return mustRun("consume", consume(this, block)) as Suspend<Resolved<R>>
  }

  consumeEach(action: (element: E) => unknown): Suspend<void> {
    checkFunction("consumeEach", "action", action)
    return mustRun(
      "consumeEach",
      consume(this, () => forEachElement(this, action)),
    )
  }

  consumeTo<C extends Collection<E>>(collection: C): Suspend<C> {
    const { push, add = push } = (collection ?? {}) as { push?: unknown; add?: unknown }
    if (typeof add !== "function")
      throw badArgument("consumeTo", "collection", "an array or a Set", collection)
    return mustRun(
      "consumeTo",
      consumeTo(this, collection, (element) => void add.call(collection, element)),
    )
  }

  toList(): Suspend<E[]> {
    return mustRun("toList", this.consumeTo<E[]>([]))
  }
}
