import type { Block, ContextInput, CoroutineScope, CoroutineStart, Suspend } from "@korou/core"
import type { ChannelOptions } from "../channel/Channel.ts"
import { defineBuilder } from "./ChannelCoroutine.ts"
import { ProducerCoroutine } from "./ProducerCoroutine.ts"
import type { ReceiveChannel } from "../channel/ReceiveChannel.ts"
import type { SendChannel } from "../channel/SendChannel.ts"

/** What the block of `produce` receives: a scope and the channel in one. Its methods survive destructuring. */
export interface ProducerScope<in E> extends CoroutineScope, SendChannel<E> {
  /** The channel alone. */
  readonly channel: SendChannel<E>
  /**
   * Keeps a producer that is fed by callbacks alive until its channel is closed or it is
   * cancelled, then calls `block` either way. Only the producer's own block may call it.
   *
   * ```ts
   * emitter.on("data", trySend)
   * yield* awaitClose(() => emitter.off("data", trySend))
   * ```
   */
  awaitClose(block?: () => void): Suspend<void>
}

/** The named arguments of `produce` and `actor`. */
export interface ChannelCoroutineOptions<in E> extends ChannelOptions<E> {
  readonly context?: ContextInput | undefined
  /** With `LAZY`, the first use of the channel starts the coroutine. */
  readonly start?: CoroutineStart | undefined
  /** Called as by `invokeOnCompletion`. */
  readonly onCompletion?: ((cause: unknown) => void) | undefined
}

/** The forms of `produce(context?, capacity?, start?, block)`. */
export interface ProduceBuilder {
  <E>(block: Block<ProducerScope<E>>): ReceiveChannel<E>
  <E>(
    options: ChannelCoroutineOptions<E> | ContextInput | number,
    block: Block<ProducerScope<E>>,
  ): ReceiveChannel<E>
  <E>(context: ContextInput | undefined, capacity: number, block: Block<ProducerScope<E>>): ReceiveChannel<E>
  <E>(
    context: ContextInput | undefined,
    capacity: number,
    start: CoroutineStart,
    block: Block<ProducerScope<E>>,
  ): ReceiveChannel<E>
}

declare module "@korou/core/kernel" {
  interface ScopeBuilders {
    /** `produce` in this scope. */
    readonly produce: ProduceBuilder
  }
}

/**
 * Launches a child that sends to a new channel, and returns the channel. It is closed when the
 * child completes, with its failure if it failed. Cancelling the channel cancels the child.
 *
 * ```ts
 * const squares = produce<number>(function* ({ send }) {
 *   for (let n = 1; n <= 5; n++) yield* send(n * n)
 * })
 * yield* squares.consumeEach(console.log)
 * ```
 */
export const produce: ProduceBuilder = defineBuilder("produce", ProducerCoroutine)
