import type { CoroutineDispatcher } from "./CoroutineDispatcher.ts"
import { EventLoopDispatcher, MainDispatcher, UnconfinedDispatcher } from "./standardDispatchers.ts"

/** The type of `Dispatchers.Main`. */
export interface MainCoroutineDispatcher extends CoroutineDispatcher {
  /** Resumes at once instead of queueing, as Kotlin's does when it is already on the main thread. */
  readonly immediate: MainCoroutineDispatcher
}

/**
 * The standard dispatchers. `Default`, `IO` and `Main` share the event loop and one FIFO queue,
 * because a closure cannot move to another thread. CPU work belongs on `korou/node`'s `WorkerPool`.
 */
export const Dispatchers: {
  /** Used when a context names no dispatcher. */
  readonly Default: CoroutineDispatcher
  /** The same queue as `Default`, for ports that name it. */
  readonly IO: CoroutineDispatcher
  /** The same queue as `Default`, but a test can replace it with `setMain`. */
  readonly Main: MainCoroutineDispatcher
  /** Starts at once, and resumes on the stack of whoever resumed it. */
  readonly Unconfined: CoroutineDispatcher
} = Object.freeze({
  Default: new EventLoopDispatcher("Dispatchers.Default"),
  IO: new EventLoopDispatcher("Dispatchers.IO"),
  Main: new MainDispatcher(false),
  Unconfined: new UnconfinedDispatcher(),
})
