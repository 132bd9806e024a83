import { type Awaitable, CancellationException, type Suspend } from "@korou/core"
import { awaitReturned, currentFrame, pendingOf } from "@korou/core/kernel"
import type { ReceiveChannel } from "./ReceiveChannel.ts"
import { type ChannelState, NO_ELEMENT } from "./ChannelState.ts"
import { NextWait } from "./channelWaits.ts"
import { CallingFunction } from "../order/QueueWait.ts"

/** Kotlin's `for (element in channel) action(element)`. */
export function* forEachElement<E>(
  channel: ChannelState<E>,
  action: (element: E) => unknown,
  caller?: CallingFunction,
): Suspend<void> {
  currentFrame("forEach")
  for (;;) {
    let element = channel.tryTake()
    if (element === NO_ELEMENT) element = yield* new NextWait(channel).madeBy(caller)
    if (element === NO_ELEMENT) return
    const pending = pendingOf(action(element))
    if (pending !== undefined) yield* pending
  }
}

/** Runs `block`, then cancels `channel` however the block ended. */
export function* consume<C extends Pick<ReceiveChannel<unknown>, "cancel">, T>(
  channel: C,
  block: (channel: C) => Awaitable<T>,
): Suspend<T> {
  currentFrame("consume")
  let result: T
  try {
    result = yield* awaitReturned(block(channel))
  } catch (failure) {
    cancelConsumed(channel, failure)
    throw failure
  }
  channel.cancel()
  return result
}

/** Consumes `channel` through `add`, and returns the `collection` that this fills. */
export function* consumeTo<E, C>(
  channel: ChannelState<E> & Pick<ReceiveChannel<E>, "cancel">,
  collection: C,
  add: (element: E) => void,
): Suspend<C> {
  yield* consume(channel, () => forEachElement(channel, add, new CallingFunction()))
  return collection
}

/** Cancels `channel` because its consumer threw `failure`. After a normal end, call `channel.cancel()`. */
export function cancelConsumed(channel: Pick<ReceiveChannel<unknown>, "cancel">, failure: unknown): void {
  channel.cancel(
    failure instanceof CancellationException
      ? failure
      : new CancellationException("Channel was consumed, consumer had failed", { cause: failure }),
  )
}
