// Who hears first of a cancellation: a coroutine that waits for a channel or a lock, or its children?
// They hear in the order in which they came, except that in Kotlin all such waits of one function count
// from the first. Without this file, a coroutine that receives, launches a child and receives again would
// run its `finally` after the child's, and not before as in Kotlin. test/order.test.ts has the cases.
import { IllegalStateException } from "@korou/core"
import { type Coroutine, Wait } from "@korou/core/kernel"

/**
 * One call of a built-in loop, such as `toList`, which in Kotlin is a function and so has its own first
 * wait. Without it the loop would count from the block's, and clean up before a child that is older.
 */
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

/** For a wait that always counts from its own start, such as `receiveCatching`. */
export const NEW_FUNCTION: CallingFunction = new CallingFunction()

/** A wait in the queue of a channel or a lock, which is cancelled in the place of its function's first. */
export abstract class QueueWait<T> extends Wait<T> {
  /** Undefined for the user's block, whose place the frame keeps in `firstQueuedSince`. */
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
