import { CallingFunction, SendWait } from "@korou/channels/internal"
import type { Coroutine, Step } from "@korou/core/internal"

/** The `emit` calls of one run of a `flow` block. */
export class EmittingFunction extends CallingFunction {
  /** The last coroutine whose `emit` was refused. */
  refused: Coroutine | undefined = undefined
}

/**
 * An `emit` that waits for room in a channel. If another coroutine tries to emit meanwhile, Kotlin
 * resumes this one under that coroutine's job, whose cancellation then counts in place of its own.
 */
export class EmitWait<T> extends SendWait<T> {
  private isQueued = false

  override release(sent: boolean): void {
    this.isQueued = sent && (this.intruder === undefined || !this.frame.resumesAtOnce)
    super.release(sent)
  }

  override next(): Step<void> {
    if (this.isQueued) this.intruder?.ensureActive()
    return super.next()
  }

  override throw(error: unknown): Step<void> {
    if (!this.isQueued || this.intruder === undefined) throw error
    return this.next()
  }

  private get intruder(): Coroutine | undefined {
    return this.callingFunction instanceof EmittingFunction ? this.callingFunction.refused : undefined
  }
}
