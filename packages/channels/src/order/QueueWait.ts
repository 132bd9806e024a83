import { IllegalStateException } from "@korou/core"
import { type Coroutine, Wait } from "@korou/core/internal"

/** One run of what in Kotlin is one suspending function. */
export class CallingFunction {
  private frameId = -1
  private firstPlace = 0

  /** The place of its first wait in `frame`, which is the present one if there was none. */
  placeIn(frame: Coroutine): number {
    if (this.frameId !== frame.id) {
      this.frameId = frame.id
      this.firstPlace = frame.waitingSince
    }
    return this.firstPlace
  }
}

/** Stands for a function that is called anew for each wait. */
export const NEW_FUNCTION: CallingFunction = new CallingFunction()

/**
 * A wait in the queue of a channel or a lock. Kotlin reuses one continuation for all such waits of
 * a function, so each is cancelled in the place of the first: before any child launched since.
 */
export abstract class QueueWait<T> extends Wait<T> {
  /** Undefined for the block of the frame. */
  callingFunction: CallingFunction | undefined = undefined

  madeBy(caller: CallingFunction | undefined): this {
    this.callingFunction = caller
    return this
  }

  override parked(): Coroutine | undefined {
    const { frame, callingFunction: caller } = this
    if (caller === undefined) frame.waitingSince = frame.firstQueuedSince ??= frame.waitingSince
    else if (caller !== NEW_FUNCTION) frame.waitingSince = caller.placeIn(frame)
    return super.parked()
  }

  /** A call that never parked has run too, and only its frame shows that. */
  override [Symbol.iterator](): this {
    if (this.frame === undefined) return this
    throw new IllegalStateException(`This ${this.name} call has already run. Call ${this.name} again.`)
  }
}
