import type { ProducerScope } from "@korou/channels"
import { type Block, IllegalStateException, type Suspend } from "@korou/core"
import { awaitReturned, checkBlock } from "@korou/core/kernel"
import { ChannelFlow } from "./concurrent/ChannelFlow.ts"
import type { Flow } from "./Flow.ts"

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
export function channelFlow<T>(block: Block<ProducerScope<T>>): Flow<T> {
  checkBlock("channelFlow", block)
  return new ChannelFlow<T>({
    start: "ATOMIC",
    run: (scope) => block(scope),
  })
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
export function callbackFlow<T>(block: Block<ProducerScope<T>>): Flow<T> {
  checkBlock("callbackFlow", block)
  return new ChannelFlow<T>({
    start: "ATOMIC",
    run: (scope) => runUntilClosed(block, scope),
  })
}

function* runUntilClosed<T>(block: Block<ProducerScope<T>>, scope: ProducerScope<T>): Suspend<void> {
  yield* awaitReturned(block(scope))
  if (scope.channel.isClosedForSend) return
  throw new IllegalStateException(
    "callbackFlow: the block returned while its channel was open, which would leak the callback. " +
      "End it with `yield* awaitClose(() => unregister(callback))`.",
  )
}
