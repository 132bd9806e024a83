import type { Resolved, SelectClause, Suspend } from "@korou/core"
import { Scope } from "@korou/core/kernel"
import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { BufferedChannel } from "./BufferedChannel.ts"
import type { ChannelResult } from "./ChannelResult.ts"

/** The sending side of a channel. */
export interface SendChannel<in E> {
  /** Whether the channel has been closed or cancelled. */
  readonly isClosedForSend: boolean
  /**
   * Sends `element`, waiting while there is neither room nor a receiver. It notices cancellation
   * only if it has to wait, and may then throw even though the element was taken. On a closed
   * channel it throws the close cause or `ClosedSendChannelException`. An element that it could
   * not send goes to `onUndeliveredElement`.
   */
  send(element: E): Suspend<void>
  /** Sends `element` if that needs no waiting. After a failure the element is still the caller's. */
  trySend(element: E): ChannelResult<void>
  /** A `select` clause that wins by sending `element`. On a closed channel the `select` throws. */
  onSend<R>(element: E, block: (channel: SendChannel<E>) => R): SelectClause<Resolved<R>>
  /**
   * Refuses new elements. Receivers still get the buffered ones and those of waiting senders, then
   * see the end, or `cause` thrown. False if the channel was already closed.
   */
  close(cause?: unknown): boolean
  /** Calls `handler` with the cause, or null, once the channel is closed or cancelled. A channel takes one. */
  invokeOnClose(handler: (cause: unknown) => void): void
  /**
   * Like `trySend(element).isSuccess`, but throws on a closed channel.
   * @deprecated Use `trySend`.
   */
  offer(element: E): boolean
}

/** For `value instanceof SendChannel`: true of every channel, and of the scope of a producer. */
export const SendChannel: InstanceCheck<SendChannel<never>> = /* @__PURE__ */ recognizing(
  {},
  (value): value is SendChannel<never> =>
    value instanceof BufferedChannel || (value instanceof Scope && "trySend" in value),
)
