import { type BufferOverflow, Channel, type ReceiveChannel } from "@korou/channels"
import { checkBuffering } from "@korou/channels/internal"
import { type ContextInput, type CoroutineScope, ensureActive, IllegalArgumentException } from "@korou/core"
import { defaultEnvironment, mergeContext, place, scopeOf } from "@korou/core/kernel"
import { checkOptions, isOptionsObject } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import { asChannelFlow, buffered } from "../concurrent/BufferedFlow.ts"
import { NO_BUFFERING } from "../concurrent/buffering.ts"
import { CheckedFlow } from "../cold/CheckedFlow.ts"
import type { Methods } from "../cold/methods.ts"
import { HotFlow } from "../hot/HotFlow.ts"

/** The named arguments of `buffer`. */
export interface BufferOptions {
  /** A size, or one of the constants on `Channel`. The default is `Channel.BUFFERED`, which is 64. */
  readonly capacity?: number | undefined
  /** What the upstream does when the buffer is full. The default is to wait. */
  readonly onBufferOverflow?: BufferOverflow | undefined
}

/** Operators that choose where the upstream runs. Adjacent ones, and a `channelFlow` before them, share one channel. */
export interface ContextOperators<T> {
  /**
   * Runs the upstream in a coroutine of its own, up to `capacity` elements ahead of the collector.
   *
   * ```ts
   * const made = flowOf(1, 2).onEach((n) => console.log("made", n))
   * yield* made.buffer().collect((n) => console.log("used", n))
   * // Prints: made 1, made 2, used 1, used 2
   * ```
   */
  buffer(capacity?: number, onBufferOverflow?: BufferOverflow): Flow<T>
  buffer(options: BufferOptions): Flow<T>
  /**
   * A buffer that keeps only the latest element, so that a slow collector never slows the upstream.
   *
   * ```ts
   * const fast = flowOf(1, 2, 3, 4).onEach(() => delay(100))
   * yield* fast.conflate().onEach(() => delay(250)).collect(console.log)
   * // Prints: 1, 3, 4
   * ```
   */
  conflate(): Flow<T>
  /**
   * Runs the upstream with `context` added, and leaves the collector's as it is. Another dispatcher
   * brings a buffer with it. The context must not hold a job or a signal.
   *
   * ```ts
   * const name = asFlow(() => currentCoroutineContext().get(CoroutineName)?.name)
   * yield* name.flowOn(CoroutineName("reader")).collect(console.log)
   * // Prints: reader
   * ```
   */
  flowOn(context: ContextInput): Flow<T>
  /**
   * Checks for cancellation before each element, as `flow` does and `flowOf` and `asFlow` do not.
   *
   * ```ts
   * launch(() =>
   *   flowOf(1, 2, 3).cancellable().collect((n) => {
   *     console.log(n)
   *     if (n === 2) cancel()
   *   }),
   * )
   * // Prints: 1, 2
   * ```
   */
  cancellable(): Flow<T>
  /**
   * Collects the flow in a new coroutine of `scope`, into a channel. Cancelling the channel stops it.
   *
   * ```ts
   * const channel = flowOf("a", "b").produceIn(scope)
   * console.log(yield* channel.receive(), yield* channel.receive())
   * // Prints: a b
   * ```
   */
  produceIn(scope: CoroutineScope): ReceiveChannel<T>
}

/** Implements `ContextOperators`. */
export const contextOperators = <T>(): Methods<ContextOperators<T>, T> => ({
  buffer(first?: number | BufferOptions, second?: BufferOverflow) {
    const options: BufferOptions = isOptionsObject(first)
      ? first
      : { capacity: first, onBufferOverflow: second }
    checkOptions("buffer", options, ["capacity", "onBufferOverflow"])
    const { capacity = Channel.BUFFERED, onBufferOverflow: overflow = "SUSPEND" } = options
    checkBuffering("buffer", capacity, overflow)
    return capacity === Channel.CONFLATED
      ? this.conflate()
      : buffered(this, { context: [], capacity, overflow })
  },

  conflate() {
    return buffered(this, { context: [], capacity: 0, overflow: "DROP_OLDEST" })
  },

  flowOn(input) {
    const { parent, signals } = place("flowOn", defaultEnvironment, undefined, input)
    if (parent !== undefined || signals.length > 0) {
      throw new IllegalArgumentException(
        "flowOn: context must not hold a Job or an AbortSignal. Pass it to the coroutine that collects the flow.",
      )
    }
    const context = mergeContext("flowOn", [], input)
    return context.length === 0 ? this : buffered(this, { ...NO_BUFFERING, context })
  },

  cancellable() {
    return this instanceof CheckedFlow || this instanceof HotFlow ? this : this.onEach(() => ensureActive())
  },

  produceIn(scope) {
    const parent = scopeOf("produceIn", "scope", scope)
    return asChannelFlow(this).open(parent, parent)
  },
})
