import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Pull from "effect/Pull"
import * as Scope from "effect/Scope"
import type { Stream, TypeId } from "effect/Stream"
import { streamApi } from "#stream-api"
import { CancellationException, type Suspend } from "@korou/core"
import { currentFrame, exitIn, type JobNode } from "@korou/core/kernel"
import { pushAll, type Sink } from "../sink/Sink.ts"
import { isEarlyStop } from "../support/cancellations.ts"
import { cleanUp, suppressing } from "../support/failures.ts"

const STREAM: TypeId = "~effect/Stream"

/** Whether `value` is an Effect Stream. */
export function isStream(value: object): value is Stream<unknown, unknown> {
  return STREAM in value
}

/** Pushes the elements of a Stream. As under `Stream.runForEach`, it is opened, pulled and closed on one fiber. */
export function* pushStream<T>(sink: Sink<T>, stream: Stream<T, unknown>): Suspend<void> {
  const job = currentFrame("collect").job as JobNode
  const scope = Scope.makeUnsafe()
  let isOpen = true
  const close = (exit: Exit.Exit<unknown, unknown>): Effect.Effect<void> =>
    Effect.suspend(() => {
      isOpen = false
      // Behind a buffer, a stop reaches the Stream as the cancellation of its job.
      const isStopped = Exit.hasInterrupts(exit) && job.isCancelled && isEarlyStop(job.outcome)
      return Scope.close(scope, isStopped ? Exit.void : exit)
    })
  const closingAtEnd = <A>(step: Pull.Pull<A, unknown>): Effect.Effect<A | undefined, unknown> =>
    Effect.onExit(
      Pull.catchDone(step, () => Effect.undefined),
      (exit) => (exit._tag === "Success" && exit.value !== undefined ? Effect.void : close(exit)),
    )
  try {
    const pull = yield* closingAtEnd(streamApi().toPullScoped(stream.channel, scope))
    if (pull === undefined) return
    const next = closingAtEnd(pull)
    for (let chunk = yield* next; chunk !== undefined; chunk = yield* next) yield* pushAll(sink, chunk)
  } catch (cause) {
    const closing = close(isEarlyStop(cause) ? Exit.void : exitIn(job, true, cause))
    if (isOpen) yield* tryOnOwnFiber(cause, closing)
    // A cancelled job's fiber runs nothing more.
    if (isOpen) yield* cleanUp(cause, closing)
    throw cause
  }
}

/** Like `cleanUp`, on the fiber of the running job, but it may not run if that is cancelled. */
function* tryOnOwnFiber(cause: unknown, cleanup: Effect.Effect<void>): Suspend<void> {
  try {
    yield* Effect.uninterruptible(cleanup)
  } catch (failure) {
    if (failure instanceof CancellationException) return
    throw cause instanceof CancellationException ? failure : suppressing(failure, cause)
  }
}
