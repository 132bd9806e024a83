import type { Stream } from "effect/Stream"
import { servingFinder } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { FlowIterator } from "./FlowIterator.ts"
import { ambientEnvironment } from "./Puller.ts"
import { toStream } from "./toStream.ts"
import { observableKeys, toObservable } from "./observable.ts"

/** The ways for other code to collect a flow. RxJS's `from(flow)` and Node's `Readable.from(flow)` work as they are. */
export interface InteropOperators<T> {
  /**
   * For `for await`, outside coroutines. The flow stays in `emit` until the loop asks for more.
   * Leaving the loop cancels the flow and waits for its cleanup.
   *
   * ```ts
   * yield* awaitPromise(async () => {
   *   for await (const n of flowOf(1, 2)) console.log(n)
   * })
   * // Prints: 1, 2
   * ```
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T, undefined>
  /**
   * The flow as a plain async iterable that ends when `signal` aborts. That cancels the flow, even if it is
   * idle or nobody is reading, so it suits a library that does not call `return` while it awaits an element.
   * Under `serve` or `serveWith`, the drain waits for the flow as for a handler, and cancels it at `drainTimeout`.
   *
   * ```ts
   * yield* awaitPromise(async (signal) => {
   *   for await (const n of flowOf(1, 2).toAsyncIterable(signal)) console.log(n)
   * })
   * // Prints: 1, 2
   * ```
   */
  toAsyncIterable(signal?: AbortSignal): AsyncIterable<T, undefined>
  /**
   * The flow as an Effect Stream, which runs it with the Stream's services and clock, one element
   * for each pull. When the Stream ends or is interrupted, the flow is cancelled and cleans up first.
   *
   * ```ts
   * console.log(yield* Stream.runCollect(flowOf(1, 2).toStream()))
   * // Prints: [ 1, 2 ]
   * ```
   */
  toStream(): Stream<T, unknown>
  /**
   * The flow as a web stream. It starts at the first read, reads nothing ahead, and is cancelled with the stream.
   *
   * ```ts
   * const reader = flowOf("a").toReadableStream().getReader()
   * console.log((yield* awaitPromise(() => reader.read())).value)
   * yield* awaitPromise(() => reader.cancel())
   * // Prints: a
   * ```
   */
  toReadableStream(): ReadableStream<T>
}

function asObservable(this: FlowBase<unknown>): object {
  return toObservable(this)
}

/** Implements `InteropOperators`. */
export const interopOperators = <T>(): Methods<InteropOperators<T>, T> => ({
  ...Object.fromEntries(observableKeys().map((key) => [key, asObservable])),

  [Symbol.asyncIterator]() {
    return new FlowIterator(this, ambientEnvironment())
  },

  toAsyncIterable(signal) {
    if (signal !== undefined && typeof signal?.addEventListener !== "function")
      throw badArgument("toAsyncIterable", "signal", "an AbortSignal", signal)
    const serving = servingFinder.current?.()
    const environment = ambientEnvironment(serving?.environment)
    return { [Symbol.asyncIterator]: () => new FlowIterator(this, environment, signal, serving) }
  },

  toStream() {
    return toStream(this)
  },

  toReadableStream() {
    const iterator = new FlowIterator(this, ambientEnvironment())
    let isCancelled = false
    return new ReadableStream<T>(
      {
        async pull(controller) {
          const step = await iterator.next()
          if (isCancelled) return
          if (step.done === true) controller.close()
          else controller.enqueue(step.value)
        },
        async cancel() {
          isCancelled = true
          await iterator.return()
        },
      },
      { highWaterMark: 0 },
    )
  },
})
