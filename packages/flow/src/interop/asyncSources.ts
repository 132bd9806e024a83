import type { Suspend } from "@korou/core"
import {
  type Coroutine,
  currentFrame,
  detached,
  LateWait,
  leaveBehind,
  PromiseWait,
  throwUnlessAborted,
} from "@korou/core/kernel"
import { startHostTimer, stopHostTimer } from "@korou/core/utilities"
import type { Sink } from "../sink/Sink.ts"
import { cleanUp } from "../support/failures.ts"
import { checkWhole, Reading } from "../support/oneShot.ts"
import { ReadWait } from "./ReadWait.ts"

/** A source's answer to one read. */
export type Step<T> = { readonly done: true } | { readonly done?: false | undefined; readonly value: T }

/** An asynchronous source that is read one element at a time. */
export interface AsyncSource<T> {
  /** What reading uses up: a stream, or an iterator. */
  readonly consumed: object
  /** How long a collector waits for `close`, if that may never settle. */
  readonly closeMillis?: number
  next(): PromiseLike<Step<T>>
  /** Stops the source early. With `isReading`, a call of `next` is still pending. Absent if there is no way. */
  readonly close: ((cause: unknown, isReading: boolean) => unknown) | undefined
  /** Called once a read has found the end or failed. */
  onEnd?(): void
}

/** Reads an async iterable. */
export function iteratorSource<T>(iterable: AsyncIterable<T>): AsyncSource<T> {
  const iterator = iterable[Symbol.asyncIterator]()
  const isStream = isNodeStream(iterable)
  // Closing another source may be what fails its pending read, but a generator's failure is its own.
  const isGenerator = !isStream && Reflect.get(iterator, Symbol.toStringTag) === "AsyncGenerator"
  let hasStarted = false
  let read: Promise<Step<T>> | undefined
  const close = (_cause: unknown, isReading: boolean): unknown => {
    // Its iterator would have left a listener, without which an error that follows is an uncaught one.
    if (!hasStarted && isStream) iterable.on("error", () => {})
    // The iterator of a Node stream ignores `return` before its first read, and puts it off during one.
    if ((isReading || !hasStarted) && isStream) iterable.destroy()
    const closed = iterator.return?.()
    return isReading && isGenerator ? Promise.all([read?.catch(throwUnlessAborted), closed]) : closed
  }
  return {
    consumed: isStream ? iterable : iterator,
    next() {
      hasStarted = true
      return (read = iterator.next())
    },
    close: isStream || iterator.return !== undefined ? close : undefined,
  }
}

function isNodeStream(
  source: object,
): source is { destroy(): void; on(name: string, listener: () => void): void } {
  return ["destroy", "on", "pipe", "read"].every((name) => typeof Reflect.get(source, name) === "function")
}

/** The `cancel` of a branch of `tee()` settles only with its sibling's, and nothing tells a branch from another stream. */
const CANCEL_MILLIS = 250

/** Reads a web stream. Unlike its iterator, a reader can be cancelled in the middle of a read. */
export function readerSource<T>(stream: ReadableStream<T>): AsyncSource<T> {
  const reader = stream.getReader()
  return {
    consumed: stream,
    closeMillis: CANCEL_MILLIS,
    next: () => reader.read(),
    close(cause) {
      const cancelled = reader.cancel(cause)
      reader.releaseLock()
      return cancelled
    },
    onEnd: () => reader.releaseLock(),
  }
}

/** Pushes the elements of a source, and closes it if the collection stops before the source does. */
export function* pushAsync<S extends object, T>(
  sink: Sink<T>,
  given: S,
  open: (given: S) => AsyncSource<T>,
): Suspend<void> {
  const frame = currentFrame("collect")
  // An iterator may outlive its `return` or a failure, so one is judged only when it says that it is done.
  if (!("next" in given)) checkWhole(given)
  const source = detached(open, given)
  const reading = new Reading(source.consumed)
  let read: ReadWait<T> | undefined
  try {
    for (;;) {
      frame.ensureActive()
      const step = yield* (read = new ReadWait(source))
      if (step.done === true) break
      reading.gotElement()
      const pending = sink.push(step.value)
      if (pending !== undefined) yield* pending
    }
  } catch (cause) {
    const answer = read?.answer
    if (answer === "failure" || (answer !== "end" && source.close !== undefined)) reading.wasCutShort(cause)
    if (answer === "failure" || answer === "end") source.onEnd?.()
    else yield* close(frame, source, cause, answer === "pending")
    throw cause
  }
  source.onEnd?.()
  checkWhole(source.consumed)
}

function* close<T>(
  frame: Coroutine,
  source: AsyncSource<T>,
  cause: unknown,
  isReading: boolean,
): Suspend<void> {
  const closing = detached(async () => void (await source.close?.(cause, isReading)), undefined)
  let isClosed = false
  // An async generator finishes its pending `next` before it closes, and nothing bounds that.
  if (!isReading) {
    const closed = closing.then(() => (isClosed = true))
    yield* cleanUp(cause, new PromiseWait(atMost(source.closeMillis, closed)))
  }
  if (!isClosed) leaveBehind(frame, "the closing of asFlow's source", () => new LateWait(closing))
}

/** Settles as `promise` does, or resolves after `millis` of real time. */
function atMost(millis: number | undefined, promise: Promise<unknown>): Promise<unknown> {
  if (millis === undefined) return promise
  return new Promise((resolve, reject) => {
    const timer = startHostTimer(() => resolve(undefined), millis)
    void promise.then(resolve, reject).then(() => stopHostTimer(timer))
  })
}
