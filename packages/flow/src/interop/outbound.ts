import type { Stream } from "effect/Stream"
import type { AnyFlow, Methods } from "../internal/FlowBase.ts"
import { FlowIterator } from "./asyncIteration.ts"
import { toStream } from "./effectStream.ts"
import { observableKeys, toObservable } from "./observable.ts"

/** The ways for other code to collect a flow. RxJS's `from(flow)` and Node's `Readable.from(flow)` work as they are. */
export interface InteropOperators<T> {
  /**
   * For `for await`, outside coroutines. The flow stays in `emit` until the loop asks for more.
   * Leaving the loop cancels the flow and waits for its cleanup.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T, undefined>
  /**
   * The flow as an Effect Stream, which runs it with the Stream's services and clock, one element
   * for each pull. When the Stream ends or is interrupted, the flow is cancelled and cleans up first.
   */
  toStream(): Stream<T, unknown>
  /** The flow as a web stream. It starts at the first read, reads nothing ahead, and is cancelled with the stream. */
  toReadableStream(): ReadableStream<T>
}

function asObservable(this: AnyFlow): object {
  return toObservable(this)
}

/** Implements `InteropOperators`. */
export const interopOperators: Methods<InteropOperators<unknown>> = {
  ...Object.fromEntries(observableKeys().map((key) => [key, asObservable])),

  [Symbol.asyncIterator]() {
    return new FlowIterator(this)
  },

  toStream() {
    return toStream(this)
  },

  toReadableStream() {
    const iterator = new FlowIterator(this)
    let isCancelled = false
    return new ReadableStream<unknown>(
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
}
