import { addSuppressed, CancellationException, NonCancellable, type Suspend, withContext } from "@korou/core"
import { currentFrame, type Instruction, type Yielding } from "@korou/core/kernel"

/** Returns `winner` with `loser` recorded on it. A failure that it cannot carry goes to the exception handler. */
export function suppressing(winner: unknown, loser: unknown): unknown {
  if (!addSuppressed(winner, loser) && !(loser instanceof CancellationException))
    currentFrame("collect").reportFailure(loser)
  return winner
}

/** Runs the cleanup that `cause` calls for, even in a cancelled coroutine. If it fails, that failure carries `cause`. */
export function* cleanUp(cause: unknown, cleanup: Yielding<unknown, Instruction<never>>): Suspend<void> {
  try {
    yield* withContext(NonCancellable, () => cleanup)
  } catch (failure) {
    throw cause instanceof CancellationException ? failure : suppressing(failure, cause)
  }
}
