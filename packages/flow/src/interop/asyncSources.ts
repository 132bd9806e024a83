import type { Suspend } from "@korou/core"
import { currentFrame, detached, PromiseWait } from "@korou/core/kernel"
import type { Sink } from "../sink/Sink.ts"
import { cleanUp } from "../support/failures.ts"

/** An asynchronous source that is read one element at a time. */
export interface AsyncSource<T> {
  next(): PromiseLike<{ readonly done: true } | { readonly done?: false | undefined; readonly value: T }>
  /** Stops the source early. With `isReading`, a call of `next` is still pending. */
  close(cause: unknown, isReading: boolean): unknown
  /** Called once a read has found the end or failed. */
  onEnd?(): void
}

/** Reads an async iterable. */
export function iteratorSource<T>(iterable: AsyncIterable<T>): AsyncSource<T> {
  const iterator = iterable[Symbol.asyncIterator]()
  let hasStarted = false
  return {
    next() {
      hasStarted = true
      return iterator.next()
    },
    close(_cause, isReading) {
      // The iterator of a Node stream ignores `return` before its first read, and puts it off during one.
      if ((isReading || !hasStarted) && isNodeStream(iterable)) iterable.destroy()
      return iterator.return?.()
    },
  }
}

function isNodeStream(source: object): source is { destroy(): void } {
  return ["destroy", "pipe", "read"].every((name) => typeof Reflect.get(source, name) === "function")
}

/** Reads a web stream. Unlike its iterator, a reader can be cancelled in the middle of a read. */
export function readerSource<T>(stream: ReadableStream<T>): AsyncSource<T> {
  const reader = stream.getReader()
  const release = (): void => reader.releaseLock()
  return {
    next: () => reader.read(),
    close: (cause) => reader.cancel(cause).finally(release),
    onEnd: release,
  }
}

/** Pushes the elements of a source, and closes it if the collection stops before the source does. */
export function* pushAsync<T>(sink: Sink<T>, open: () => AsyncSource<T>): Suspend<void> {
  const frame = currentFrame("collect")
  const source = detached(open, undefined)
  const read = { isPending: false, wasLast: false }
  const next = async () => {
    let isLast = true
    read.isPending = true
    try {
      const step = await source.next()
      isLast = step.done === true
      return step
    } finally {
      read.isPending = false
      read.wasLast = isLast
      if (isLast) source.onEnd?.()
    }
  }
  try {
    for (;;) {
      frame.ensureActive()
      const step = yield* new PromiseWait(detached(next, undefined))
      if (step.done === true) return
      const pending = sink.push(step.value)
      if (pending !== undefined) yield* pending
    }
  } catch (cause) {
    if (read.wasLast) throw cause
    const { isPending } = read
    const closing = detached(async () => void (await source.close(cause, isPending)), undefined)
    // An async generator finishes its pending `next` before it closes, and nothing bounds that.
    if (isPending) closing.catch((failure: unknown) => frame.reportFailure(failure))
    else yield* cleanUp(cause, new PromiseWait(closing))
    throw cause
  }
}
