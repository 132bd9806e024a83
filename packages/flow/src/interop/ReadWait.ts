import { detached, PromiseWait } from "@korou/core/kernel"
import type { AsyncSource, Step } from "./asyncSources.ts"

/** One read of a source. */
export class ReadWait<T> extends PromiseWait<Step<T>> {
  /** How it ended, which a cancellation can hide from its caller. */
  answer: "pending" | "element" | "end" | "failure" = "pending"

  constructor(source: AsyncSource<T>) {
    super(detached(ask, source))
  }

  protected override deliver(failed: boolean, outcome: unknown): void {
    this.answer = failed ? "failure" : (outcome as Step<T> | undefined)?.done === true ? "end" : "element"
    super.deliver(failed, outcome)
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
