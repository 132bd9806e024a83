import type { Suspend } from "@korou/core"
import { Call, type Step } from "@korou/core/kernel"
import { NONE, type Pending, type Sink } from "./Sink.ts"

/** Passes elements on and remembers what the sink after it last threw. */
export class WatchingSink<T> implements Sink<T> {
  /** What was thrown, or `NONE`. */
  failure: unknown = NONE
  protected readonly downstream: Sink<T>

  constructor(downstream: Sink<T>) {
    this.downstream = downstream
  }

  push(value: T): Pending {
    try {
      const pending = this.downstream.push(value)
      return pending === undefined ? undefined : new WatchedPush(pending, this)
    } catch (failure) {
      throw (this.failure = failure)
    }
  }
}

/** What is left of a push, with its failure recorded. */
export class WatchedPush extends Call<unknown> {
  private readonly call: Suspend<unknown>
  private readonly watcher: { failure: unknown }

  constructor(call: Suspend<unknown>, watcher: { failure: unknown }) {
    super()
    this.call = call[Symbol.iterator]()
    this.watcher = watcher
  }

  next(input?: unknown): Step<unknown> {
    try {
      return this.call.next(input)
    } catch (failure) {
      throw (this.watcher.failure = failure)
    }
  }

  override throw(error: unknown): Step<unknown> {
    try {
      return this.call.throw(error)
    } catch (failure) {
      throw (this.watcher.failure = failure)
    }
  }
}
