import type { Suspend } from "@korou/core"
import { promiseWaits } from "@korou/core/hooks"
import { detached, PENDING, PromiseWait } from "@korou/core/kernel"
import type { AsyncSource, Step } from "./asyncSources.ts"

/**
 * Reads a source, one step at a time. Nobody else waits for a read's promise, so it does without the
 * shared reaction of other waits, and the same two functions serve every read.
 */
export class Reader<T> {
  /** How the last read ended, which a cancellation can hide from its caller. */
  answer: "unasked" | "pending" | "element" | "end" | "failure" = "unasked"
  private readonly source: AsyncSource<T>
  private wait: ReadWait<T> | undefined = undefined

  constructor(source: AsyncSource<T>) {
    this.source = source
  }

  read(): Suspend<Step<T>> {
    this.answer = "pending"
    return new ReadWait(detached(ask, this.source), this)
  }

  listen(wait: ReadWait<T>): void {
    this.wait = wait
    promiseWaits.count++
    void wait.promise?.then(this.onStep, this.onFailure)
  }

  /** Lets go of the wait, so that a read that never ends does not hold its coroutine. */
  stopListening(): void {
    if (this.wait !== undefined) promiseWaits.count--
    this.wait = undefined
  }

  private settle(failed: boolean, outcome: unknown): void {
    const { wait } = this
    this.stopListening()
    wait?.promiseSettled(failed, outcome)
  }

  private readonly onStep = (step: Step<T>): void => {
    this.answer = step?.done === true ? "end" : "element"
    this.settle(false, step)
  }

  private readonly onFailure = (failure: unknown): void => {
    this.answer = "failure"
    this.settle(true, failure)
  }
}

/** A hand-written iterator may answer or throw at once, as `for await` lets it. */
function ask<T>(source: AsyncSource<T>): Promise<Step<T>> {
  try {
    return Promise.resolve(source.next())
  } catch (failure) {
    return Promise.reject(failure)
  }
}

class ReadWait<T> extends PromiseWait<Step<T>> {
  private readonly reader: Reader<T>

  constructor(promise: Promise<Step<T>>, reader: Reader<T>) {
    super(promise)
    this.reader = reader
  }

  protected override begin(): typeof PENDING {
    this.reader.listen(this)
    return PENDING
  }

  protected override withdraw(): void {
    this.reader.stopListening()
  }
}
