import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Pull from "effect/Pull"
import * as Scope from "effect/Scope"
import type { Stream, TypeId } from "effect/Stream"
import { streamApi } from "#stream-api"
import { CancellationException, NonCancellable, type Suspend, withContext } from "@korou/core"
import { cancelAndAwait, environmentOf, exitOf } from "@korou/core/internal"
import type { FlowBase } from "../cold/FlowBase.ts"
import { NONE, pushAll, type Sink } from "../sink/Sink.ts"
import { cleanUp } from "../support/failures.ts"
import { Puller } from "./Puller.ts"

const STREAM: TypeId = "~effect/Stream"

type Chunks<T> = Pull.Pull<readonly [T], unknown>

/** Whether `value` is an Effect Stream. */
export function isStream(value: object): value is Stream<unknown, unknown> {
  return STREAM in value
}

/** `flow.toStream()`. */
export function toStream<T>(flow: FlowBase<T>): Stream<T, unknown> {
  const { fromPull, unwrap } = streamApi()
  return unwrap(
    Effect.withFiber((fiber) => {
      const puller = new Puller(flow, environmentOf(fiber))
      const stream = fromPull(Effect.succeed(pullFrom(puller)))
      return Effect.as(
        Effect.addFinalizer(() => stop(puller)),
        stream,
      )
    }),
  )
}

function pullFrom<T>(puller: Puller<T>): Chunks<T> {
  const outcome = Effect.suspend((): Chunks<T> => {
    const element = puller.take()
    return element === NONE
      ? Effect.andThen(exitOf(puller.root), Cause.done())
      : Effect.succeed([element] as const)
  })
  const abandon = Effect.sync(() => puller.abandon())
  return Effect.callback((resume) => {
    puller.request(() => resume(outcome))
    return abandon
  })
}

function stop<T>(puller: Puller<T>): Effect.Effect<void> {
  return Effect.suspend(() => {
    puller.prepareToCancel()
    return puller.root.isCompleted ? Effect.void : cancelAndAwait(puller.root)
  })
}

/** Pushes the elements of a Stream, and closes its scope however that ends. */
export function* pushStream<T>(sink: Sink<T>, stream: Stream<T, unknown>): Suspend<void> {
  const scope = Scope.makeUnsafe()
  try {
    const pull = yield* Scope.provide(streamApi().toPull(stream), scope)
    const next = Pull.catchDone(pull, () => Effect.undefined)
    for (let chunk = yield* next; chunk !== undefined; chunk = yield* next) yield* pushAll(sink, chunk)
  } catch (cause) {
    const exit = cause instanceof CancellationException ? Exit.interrupt() : Exit.fail(cause)
    yield* cleanUp(cause, Scope.close(scope, exit))
    throw cause
  }
  yield* withContext(NonCancellable, () => Scope.close(scope, Exit.void))
}
