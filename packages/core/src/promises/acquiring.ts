// Nothing stops a promise from delivering a resource, and only the rest of `acquire` can tell which
// of its promises does. So an `acquire` that is cancelled in `awaitPromise` goes on without its caller.
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { LaunchedCoroutine, STANDALONE } from "../coroutine/LaunchedCoroutine.ts"
import { currentFrame } from "../support/running.ts"
import { type Step, WAITING } from "../suspension/Call.ts"
import { isCall, isThenable, pendingOf } from "../suspension/lambda.ts"
import type { Awaitable, Instruction, Suspend } from "../suspension/Suspend.ts"
import { AwaitPromiseWait } from "./AwaitPromiseWait.ts"

/** Releases a resource that its cancelled caller did not wait for. */
type ReleaseLate<T> = (resource: T, cancellation: unknown) => Suspend<void>

/** Awaits what `acquire` returned. A resource that a promise delivers after a cancellation goes to `release`. */
export function* acquiring<T>(returned: Awaitable<T>, release: ReleaseLate<T>): Suspend<T> {
  const pending =
    isThenable(returned) && !isCall(returned)
      ? new AwaitPromiseWait(returned as PromiseLike<T>, undefined)
      : pendingOf(returned)
  if (pending === undefined) return returned as T
  const steps = pending[Symbol.iterator]()
  let step = steps.next()
  while (step.done !== true) {
    const wait = promiseWaitOf(step.value)
    const adopted = wait?.heir === undefined ? wait : undefined
    if (adopted !== undefined) {
      adopted.heir = (failed, outcome, frame) =>
        launchOrphan(frame, () => finishAlone(steps, failed, outcome, frame, release))
    }
    const [failed, outcome] = yield* outcomeOf(step.value)
    if (adopted?.isAbandoned === true) throw outcome
    step = advance(steps, failed, outcome)
  }
  return step.value
}

/** Runs the rest of `acquire` for as long as it waits only for promises. Any other wait is cancelled. */
function* finishAlone<T>(
  steps: Suspend<T>,
  failed: boolean,
  outcome: unknown,
  { cancellation }: Coroutine,
  release: ReleaseLate<T>,
): Suspend<void> {
  const orphan = currentFrame("withResource")
  let step: Step<T>
  try {
    step = advance(steps, failed, outcome)
    while (step.done !== true) {
      if (promiseWaitOf(step.value) === undefined) orphan.cancelWith(cancellation)
      step = advance(steps, ...(yield* outcomeOf(step.value)))
    }
  } catch {
    // As with a promise that rejects after its wait was cancelled: there is nothing to release.
    return orphan.cancel(cancellation)
  }
  try {
    yield* release(step.value, cancellation)
  } finally {
    orphan.cancelChildren(cancellation)
  }
}

function launchOrphan(caller: Coroutine, block: () => Suspend<void>): void {
  new LaunchedCoroutine(STANDALONE, caller.environment, block).attach(undefined, true).launch("UNDISPATCHED")
}

function promiseWaitOf(instruction: Instruction): AwaitPromiseWait<unknown> | undefined {
  const { wait } = currentFrame("withResource")
  return instruction === WAITING && wait instanceof AwaitPromiseWait ? wait : undefined
}

function* outcomeOf(instruction: Instruction<never>): Suspend<readonly [failed: boolean, outcome: unknown]> {
  try {
    // oxlint-disable-next-line korou/require-yield-star -- passes on what `acquire` yielded
    return [false, yield instruction]
  } catch (error) {
    return [true, error]
  }
}

function advance<T>(steps: Suspend<T>, failed: boolean, outcome: unknown): Step<T> {
  return failed ? steps.throw(outcome) : steps.next(outcome)
}
