import type { Suspend } from "@korou/core"
import { KorouException, nameException } from "@korou/core/utilities"

/** Something that a flow under test did. */
export type TurbineEvent<T> =
  | { readonly type: "item"; readonly value: T }
  | { readonly type: "complete" }
  | { readonly type: "error"; readonly error: unknown }

/**
 * The events of a flow under test, oldest first. Each assertion consumes what it looks at, and throws
 * `TurbineAssertionError` if that is not what it expects. One that waits throws as soon as its
 * coroutine is cancelled, and consumes nothing more. The methods survive destructuring.
 */
export interface Turbine<out T> {
  /** The next event, whatever it is. */
  awaitEvent(): Suspend<TurbineEvent<T>>
  /** Asserts that the next event is an item, and returns it. */
  awaitItem(): Suspend<T>
  /** Asserts that the next event is the flow's completion. */
  awaitComplete(): Suspend<void>
  /** Asserts that the next event is the flow's failure, and returns what was thrown. */
  awaitError(): Suspend<unknown>
  /** Asserts that the next `count` events are items. */
  skipItems(count: number): Suspend<void>
  /** Asserts that no event is waiting. It does not suspend or move time. */
  expectNoEvents(): void
  /** Consumes the items so far and returns the last. Fails if there is none, or if the flow has failed. */
  expectMostRecentItem(): T
  /** Asserts that no event is left over, as the end of the test does. */
  ensureAllEventsConsumed(): void
  /** Stops the flow and waits for its cleanup. The events so far must still be consumed. */
  cancel(): Suspend<void>
  /** Like `cancel`, but drops the events so far. A failure of the flow's cleanup still fails the test. */
  cancelAndIgnoreRemainingEvents(): Suspend<void>
  /** Like `cancel`, but consumes the events that are left and returns them. */
  cancelAndConsumeRemainingEvents(): Suspend<Array<TurbineEvent<T>>>
}

/** A flow under test did not do what was expected. If it failed, that failure is the `cause`. */
export class TurbineAssertionError extends KorouException {}
nameException(TurbineAssertionError, "TurbineAssertionError")
