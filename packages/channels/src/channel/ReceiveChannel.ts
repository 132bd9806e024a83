import type { Awaiting, CancellationException, Resolved, SelectClause, Suspend } from "@korou/core"
import { Scope } from "@korou/core/kernel"
import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { BufferedChannel } from "./BufferedChannel.ts"
import type { ChannelResult } from "./ChannelResult.ts"

/**
 * The methods that a package above this one gives to every receiving channel. It adds them to this
 * interface, and installs them with `extendChannels`.
 */
// oxlint-disable-next-line no-unused-vars -- the added members use it
export interface ChannelExtensions<out E> {}

/**
 * The receiving side of a channel. Outside coroutines, `for await` reads it; leaving that loop
 * does not cancel the channel.
 */
export interface ReceiveChannel<out E> extends AsyncIterable<E>, ChannelExtensions<E> {
  /** Whether the channel is closed and has no elements left. */
  readonly isClosedForReceive: boolean
  /** Whether `receive` would wait. False once `isClosedForReceive`. */
  readonly isEmpty: boolean
  /**
   * Takes the next element, waiting for one if need be. It notices cancellation only if it has to
   * wait; an element that reached it just before then goes to `onUndeliveredElement`. At the end
   * it throws the close cause or `ClosedReceiveChannelException`.
   */
  receive(): Suspend<E>
  /** Like `receive`, but the end of the channel is a result. It still throws if the caller is cancelled. */
  receiveCatching(): Suspend<ChannelResult<E>>
  /** Takes the next element if that needs no waiting. */
  tryReceive(): ChannelResult<E>
  /** A `select` clause that wins with the next element. At the end of the channel the `select` throws. */
  onReceive<R>(block: (element: E) => R): SelectClause<Resolved<R>>
  /** A `select` clause that wins with the next element, or with the end of the channel. */
  onReceiveCatching<R>(block: (result: ChannelResult<E>) => R): SelectClause<Resolved<R>>
  /**
   * Closes the channel and gives up its elements to `onUndeliveredElement`. Waiting senders and
   * receivers throw `cause`. On the channel of `produce`, it cancels the producer too.
   */
  cancel(cause?: CancellationException | null): void
  /** Cancels with a `CancellationException` made of `message` and `cause`. */
  cancel(message: string, cause?: unknown): void
  /**
   * Kotlin's `for (element in channel)`: runs `action` on each element until the channel is closed,
   * and throws the close cause if there is one. It never cancels the channel, so workers can share it.
   */
  forEach<R>(action: (element: E) => R): Awaiting<R, void>
  /** For a loop that needs `break` or `return`. */
  iterator(): ChannelIterator<E>
  /** Runs `block`, then cancels the channel however the block ended. */
  consume<R>(block: (channel: ReceiveChannel<E>) => R): Awaiting<R>
  /** Like `forEach`, but cancels the channel when the loop ends, fails or is cancelled. */
  consumeEach<R>(action: (element: E) => R): Awaiting<R, void>
  /** Adds every element to an array or a set, as `consumeEach` would, and returns it. */
  consumeTo<C extends Collection<E>>(collection: C): Suspend<C>
  /** Consumes the channel into a new array. */
  toList(): Suspend<E[]>
  /**
   * Like `tryReceive().getOrNull()`, but throws the close cause if there is one.
   * @deprecated Use `tryReceive`.
   */
  poll(): E | null
}

/** For `value instanceof ReceiveChannel`: true of every channel, and of the scope of an actor. */
export const ReceiveChannel: InstanceCheck<ReceiveChannel<unknown>> = /* @__PURE__ */ recognizing(
  {},
  (value): value is ReceiveChannel<unknown> =>
    value instanceof BufferedChannel || (value instanceof Scope && "tryReceive" in value),
)

/** What `consumeTo` can fill. */
export type Collection<E> =
  | { readonly push: (element: E) => unknown }
  | { readonly add: (element: E) => unknown }

/**
 * Reads a channel one element at a time.
 *
 * ```ts
 * const it = channel.iterator()
 * while (yield* it.hasNext()) if (it.next() === "stop") break
 * ```
 */
export interface ChannelIterator<out E> {
  /** Receives an element for `next`, as `receive` does. False at the end, unless there is a close cause to throw. */
  hasNext(): Suspend<boolean>
  /** The element that `hasNext` received. Call it once after each `hasNext`. */
  next(): E
}
