import { awaitPromise, type Suspend } from "@korou/core"
import { currentFrame, detached } from "@korou/core/internal"
import type { AnyFlow } from "../internal/FlowBase.ts"
import { NONE, type Sink } from "../internal/Sink.ts"
import { cleanUp } from "../internal/stopping.ts"
import { ambientEnvironment, hasFailed, Puller } from "./Puller.ts"

type Step = IteratorResult<unknown, undefined>

const DONE: Step = Object.freeze({ value: undefined, done: true })

/** `for await (const element of flow)`. */
export class FlowIterator implements AsyncIterableIterator<unknown, undefined> {
  private readonly puller: Puller
  /** The calls of `next` that have no answer yet, oldest first. */
  private readonly calls: Array<{ resolve(step: Step): void; reject(failure: unknown): void }> = []
  /** The end has been reported, or is for `return` to report. */
  private isDone = false
  private cleanup: Promise<unknown> | undefined = undefined

  constructor(flow: AnyFlow) {
    this.puller = new Puller(flow, ambientEnvironment())
  }

  next(): Promise<Step> {
    return new Promise((resolve, reject) => {
      if (this.calls.push({ resolve, reject }) === 1) this.puller.request(this.answer)
    })
  }

  /** Cancels the flow, even in the middle of a `next`, and settles once it has cleaned up. */
  async return(): Promise<Step> {
    if (this.isDone) {
      await this.cleanup
      return DONE
    }
    this.isDone = true
    const { root } = this.puller
    this.puller.prepareToCancel()
    root.cancel()
    await (this.cleanup = root.asPromise().catch(() => {}))
    if (hasFailed(root)) throw root.outcome
    return DONE
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  private readonly answer = (): void => {
    const { puller, calls } = this
    const call = calls.shift()
    const value = puller.take()
    if (value !== NONE) call?.resolve({ value, done: false })
    else if (puller.root.isCancelled && !this.isDone) call?.reject(puller.root.outcome)
    else call?.resolve(DONE)
    if (value === NONE) this.isDone = true
    if (calls.length > 0) puller.request(this.answer)
  }
}

/** An asynchronous source that is read one element at a time. */
export interface AsyncSource {
  next(): PromiseLike<{ readonly done?: boolean | undefined; readonly value?: unknown }>
  /** Stops the source early. With `isReading`, a call of `next` is still pending. */
  close(cause: unknown, isReading: boolean): unknown
  /** Called once a read has found the end or failed. */
  onEnd?(): void
}

/** Reads an async iterable. */
export function iteratorSource(iterable: AsyncIterable<unknown>): AsyncSource {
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
export function readerSource(stream: ReadableStream<unknown>): AsyncSource {
  const reader = stream.getReader()
  const release = (): void => reader.releaseLock()
  return {
    next: () => reader.read(),
    close: (cause) => reader.cancel(cause).finally(release),
    onEnd: release,
  }
}

/** Pushes the elements of a source, and closes it if the collection stops before the source does. */
export function* pushAsync(sink: Sink<unknown>, open: () => AsyncSource): Suspend<void> {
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
      const step = yield* awaitPromise(detached(next, undefined))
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
    else yield* cleanUp(cause, awaitPromise(closing))
    throw cause
  }
}
