import { Channel } from "@korou/channels"
import type { ProducerReceiver } from "@korou/channels/internal"
import { IllegalStateException, type Suspend } from "@korou/core"
import { detached } from "@korou/core/kernel"
import { ChannelFlow } from "../concurrent/ChannelFlow.ts"
import type { FlowBase } from "../cold/FlowBase.ts"

/** How far a collector may fall behind a source that cannot be slowed, unless `buffer` says otherwise. */
const DEFAULT_BACKLOG = 65_536

/** Receives what a source pushes. */
export interface Observer<in T> {
  next(value: T): void
  error(failure: unknown): void
  complete(): void
}

/** Starts listening, and returns how to stop. `isClosed` says whether further elements would be ignored. */
type Listen<T> = (observer: Observer<T>, isClosed: () => boolean) => () => void

/**
 * The flow of a source that cannot be slowed. When the buffer is full the flow fails, so that no
 * element vanishes unless a dropping buffer was asked for.
 */
export function pushSource<T>(caller: string, listen: Listen<T>): FlowBase<T> {
  return new ChannelFlow<T>({
    start: "UNDISPATCHED",
    adjust: (buffering) =>
      buffering.capacity === Channel.BUFFERED && buffering.overflow === "SUSPEND"
        ? { ...buffering, capacity: DEFAULT_BACKLOG }
        : buffering,
    run: (scope) => listenUntilClosed(caller, scope, listen),
  })
}

function* listenUntilClosed<T>(
  caller: string,
  { channel, awaitClose, ensureActive }: ProducerReceiver<T>,
  listen: Listen<T>,
): Suspend<void> {
  ensureActive()
  const observer: Observer<T> = {
    next(value) {
      if (!channel.tryPut(value, false) && !channel.isClosedForSend)
        channel.close(overflow(caller, channel.capacity))
    },
    error: (failure) => void channel.closeWith(failure),
    complete: () => void channel.close(),
  }
  const stop = detached(() => listen(observer, () => channel.isClosedForSend), undefined)
  yield* awaitClose(() => void stop())
}

function overflow(caller: string, capacity: number): Error {
  return new IllegalStateException(
    `${caller}: the collector fell more than ${capacity} elements behind a source that cannot be slowed. ` +
      "Follow it with buffer(Channel.UNLIMITED) to keep them all, or with conflate() or " +
      "buffer(size, BufferOverflow.DROP_OLDEST) to drop some.",
  )
}
