// Nothing stops a promise from delivering a resource, and only the rest of `acquire` can tell which
// of its promises does. So an `acquire` that is cancelled in one goes on in a coroutine of its own.
import { LateWait, leaveBehind } from "../coroutine/leftBehind.ts"
import { NonCancellable } from "../job/NonCancellable.ts"
import { CancellationException } from "../support/exceptions.ts"
import { currentFrame } from "../support/running.ts"
import { type Step, WAITING } from "../suspension/Call.ts"
import { isCall, isThenable } from "../suspension/lambda.ts"
import type { Awaitable, Suspend } from "../suspension/Suspend.ts"
import { withContext } from "../withContext.ts"
import { AwaitPromiseWait } from "./AwaitPromiseWait.ts"
import { isInsideHolder } from "./holding.ts"
import { pendingOf } from "./lambdas.ts"
import type { Acquiring } from "./lateValues.ts"

/** One run of `acquire`. */
interface Acquisition<T> {
  readonly steps: Suspend<T>
  /** Releases a resource that came after `cancellation`. */
  readonly release: (resource: T, cancellation: unknown) => Suspend<void>
  /** Whether a cancelled caller waits for that. By default, one does that holds something else. */
  readonly waits: boolean | undefined
}

/** Awaits what `acquire` returned. A resource that a promise delivers after a cancellation goes to `release`. */
export function* acquiring<T>(
  returned: Awaitable<T>,
  release: Acquisition<T>["release"],
  waits: boolean | undefined,
): Suspend<T> {
  const pending =
    isThenable(returned) && !isCall(returned)
      ? new AwaitPromiseWait(returned as PromiseLike<T>, undefined)
      : pendingOf(returned)
  if (pending === undefined) return returned as T
  const steps = pending[Symbol.iterator]()
  return yield* relay({ steps, release, waits }, steps.next())
}

/** Does what `yield*` would from `step` on, but keeps the cancellation of a promise's wait from `acquire`. */
function* relay<T>(acquisition: Acquisition<T>, step: Step<T>): Suspend<T> {
  const frame = currentFrame("withResource")
  const { steps } = acquisition
  while (step.done !== true) {
    const wait = step.value === WAITING ? (frame.wait as Partial<Acquiring> | undefined) : undefined
    let input: unknown
    try {
      // oxlint-disable-next-line korou/require-yield-star -- passes on what `acquire` yielded
      input = yield step.value
    } catch (error) {
      const isCancellation = frame.isCancelled && error instanceof CancellationException
      const promise = isCancellation ? wait?.undelivered : undefined
      if (promise === undefined) {
        step = steps.throw(error)
        continue
      }
      const rest = leaveBehind(frame, "withResource", () => finishAlone(acquisition, promise, error))
      if (acquisition.waits ?? isInsideHolder(frame)) yield* withContext(NonCancellable, () => rest.join())
      throw error
    }
    step = steps.next(input)
  }
  return step.value
}

/** If `promise` delivers, runs `acquire` to its end and releases what it returns. If it rejects, cancels `acquire`. */
function* finishAlone<T>(
  acquisition: Acquisition<T>,
  promise: PromiseLike<unknown>,
  cancellation: unknown,
): Suspend<void> {
  const alone = currentFrame("withResource")
  const { steps, release } = acquisition
  let value: unknown
  try {
    value = yield* new LateWait(promise)
  } catch {
    alone.cancelWith(cancellation)
  }
  const step = alone.isCancelled ? steps.throw(cancellation) : steps.next(value)
  yield* release(yield* relay({ ...acquisition, waits: true }, step), cancellation)
  // What `acquire` launched would have ended with the caller.
  alone.cancelWith(cancellation)
}
