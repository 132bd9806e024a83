import { checkOptions, isOptionsObject, recognizing } from "@korou/core/utilities"
import type { BufferOverflow } from "./BufferOverflow.ts"
import { BufferedChannel } from "./BufferedChannel.ts"
import { capacities, CHANNEL_OPTIONS } from "./buffering.ts"
import type { ReceiveChannel } from "./ReceiveChannel.ts"
import type { SendChannel } from "./SendChannel.ts"

/** A queue between coroutines. Each element goes to one receiver, and waiters are served in order. */
export interface Channel<in out E> extends SendChannel<E>, ReceiveChannel<E> {}

/** The named arguments of `Channel`. */
export interface ChannelOptions<in E> {
  /** A buffer size, or one of the constants on `Channel`. The default is `Channel.RENDEZVOUS`. */
  readonly capacity?: number | undefined
  /** What a send does when the buffer is full. A channel that drops holds at least one element. */
  readonly onBufferOverflow?: BufferOverflow | undefined
  /** Called, without suspending, with each element that was sent but will never be received. */
  readonly onUndeliveredElement?: ((element: E) => void) | undefined
}

/** The forms of `Channel(capacity?, onBufferOverflow?, onUndeliveredElement?)`, and the special capacities. */
export interface ChannelFactory {
  <E>(
    capacity?: number,
    onBufferOverflow?: BufferOverflow,
    onUndeliveredElement?: (element: E) => void,
  ): Channel<E>
  <E>(capacity: number, onUndeliveredElement: (element: E) => void): Channel<E>
  <E>(options: ChannelOptions<E>): Channel<E>
  /** For `value instanceof Channel`, which keeps the type of the elements if it is known. */
  [Symbol.hasInstance]<E = unknown>(value: Channel<E> | {} | null | undefined): value is Channel<E>
  /** No buffer: a sender and a receiver wait for each other. */
  readonly RENDEZVOUS: number
  /** A buffer of 64, or of one in a channel that drops. */
  readonly BUFFERED: number
  /** Only the newest element is kept, and `send` never waits. */
  readonly CONFLATED: number
  /** The buffer grows as needed, and `send` never waits. */
  readonly UNLIMITED: number
}

function createChannel<E>(first?: unknown, second?: unknown, third?: unknown): Channel<E> {
  if (isOptionsObject(first)) {
    checkOptions("Channel", first, CHANNEL_OPTIONS)
    return new BufferedChannel("Channel", first)
  }
  const options =
    typeof second === "function"
      ? { capacity: first, onUndeliveredElement: second }
      : { capacity: first, onBufferOverflow: second, onUndeliveredElement: third }
  return new BufferedChannel("Channel", options as ChannelOptions<E>)
}

/**
 * Makes a channel. By default it has no buffer, so a sender and a receiver wait for each other.
 *
 * ```ts
 * const orders = Channel<string>(2)
 * launch(function* () { yield* orders.forEach(cook) })
 * yield* orders.send("soup")
 * orders.close()
 * ```
 */
export const Channel: ChannelFactory = Object.freeze(
  recognizing(Object.assign(createChannel, capacities), (value) => value instanceof BufferedChannel),
)
