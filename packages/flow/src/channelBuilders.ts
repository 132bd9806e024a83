import type { ProducerScope } from "@korou/channels"
import {
  ActorReceiver,
  BufferedChannel,
  forwardToChannel,
  type ProducerReceiver,
} from "@korou/channels/internal"
import { type Block, IllegalStateException, type Suspend } from "@korou/core"
import { awaitReturned, checkBlock } from "@korou/core/internal"
import type { Flow } from "./Flow.ts"
import { ChannelFlow, type Producer, ReceivingFlow } from "./internal/ChannelFlow.ts"
import { install, type Methods } from "./internal/FlowBase.ts"

/**
 * Makes a cold flow from a block that sends to a channel, from any number of coroutines. It ends
 * when the block and its children have, and they are cancelled when the collector stops. The
 * channel holds 64 elements, unless `buffer` or `conflate` follows.
 *
 * ```ts
 * const both = channelFlow<string>(function* ({ send }) {
 *   launch(function* () { yield* send(yield* loadCached()) })
 *   launch(function* () { yield* send(yield* loadFresh()) })
 * })
 * ```
 */
export function channelFlow<T>(block: Block<ProducerScope<T>>): Flow<T>
export function channelFlow(block: unknown): Flow<unknown> {
  checkBlock("channelFlow", block)
  return new ChannelFlow({ start: "ATOMIC", run: block as Producer["run"] })
}

/**
 * `channelFlow` for a callback API. The block must end in `awaitClose`, whose lambda removes the
 * callback when the collector stops or the channel is closed.
 *
 * ```ts
 * const positions = callbackFlow<Position>(function* ({ trySend, awaitClose }) {
 *   const id = geolocation.watchPosition(trySend)
 *   yield* awaitClose(() => geolocation.clearWatch(id))
 * })
 * ```
 */
export function callbackFlow<T>(block: Block<ProducerScope<T>>): Flow<T>
export function callbackFlow(block: unknown): Flow<unknown> {
  checkBlock("callbackFlow", block)
  return new ChannelFlow({ start: "ATOMIC", run: (scope) => runUntilClosed(block as Producer["run"], scope) })
}

function* runUntilClosed(block: Producer["run"], scope: ProducerReceiver<unknown>): Suspend<void> {
  yield* awaitReturned(block(scope))
  if (scope.channel.isClosedForSend) return
  throw new IllegalStateException(
    "callbackFlow: the block returned while its channel was open, which would leak the callback. " +
      "End it with `yield* awaitClose(() => unregister(callback))`.",
  )
}

/** The methods that turn a channel into a flow. */
export interface ChannelAsFlow<E> {
  /** A flow of the channel's elements that can be collected once, and cancels the channel when it stops. */
  consumeAsFlow(): Flow<E>
  /** A flow of the channel's elements that never cancels it. Each element goes to one of the collectors. */
  receiveAsFlow(): Flow<E>
}

declare module "@korou/channels" {
  interface ReceiveChannel<out E> extends ChannelAsFlow<E> {}
}

declare module "@korou/channels/internal" {
  interface BufferedChannel<E> extends ChannelAsFlow<E> {}
}

const channelAsFlow: Methods<ChannelAsFlow<unknown>, BufferedChannel<unknown>> = {
  consumeAsFlow() {
    return new ReceivingFlow(this, true)
  },

  receiveAsFlow() {
    return new ReceivingFlow(this, false)
  },
}

install(BufferedChannel, channelAsFlow)
forwardToChannel(ActorReceiver, Object.keys(channelAsFlow))
