import { IllegalStateException } from "../../../core/src/index.ts"
import { type Coroutine, Wait } from "../../../core/src/internal.ts"

const firstPlaces = new WeakMap<Coroutine, number>()

/**
 * A wait in the queue of a channel or a lock. Kotlin reuses one continuation for all such waits of
 * a function, so each is cancelled in the place of the first: before any child launched since.
 */
export abstract class QueueWait<T> extends Wait<T> {
  override parked(): Coroutine | undefined {
    const { frame } = this
    const place = firstPlaces.get(frame)
    if (place === undefined) firstPlaces.set(frame, frame.waitingSince)
    else frame.waitingSince = place
    return super.parked()
  }

  /** A call that never parked has run too, and only its frame shows that. */
  override [Symbol.iterator](): this {
    if (this.frame === undefined) return this
    throw new IllegalStateException(`This ${this.name} call has already run. Call ${this.name} again.`)
  }
}
