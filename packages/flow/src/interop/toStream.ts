import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Pull from "effect/Pull"
import type { Stream } from "effect/Stream"
import { streamApi } from "#stream-api"
import { cancelAndAwait, environmentOf, handOver, jobCancellation } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { NONE } from "../sink/Sink.ts"
import { asEarlyStop } from "../support/cancellations.ts"
import { Puller } from "./Puller.ts"

type Chunks<T> = Pull.Pull<readonly [T], unknown>

/** `flow.toStream()`. */
export function toStream<T>(flow: FlowBase<T>): Stream<T, unknown> {
  const { fromPull, unwrap } = streamApi()
  return unwrap(
    Effect.withFiber((fiber) => {
      const puller = new Puller(flow, environmentOf(fiber))
      const stream = fromPull(Effect.succeed(pullFrom(puller)))
      return Effect.as(
        Effect.addFinalizer((exit) => stop(puller, exit._tag === "Success")),
        stream,
      )
    }),
  )
}

function pullFrom<T>(puller: Puller<T>): Chunks<T> {
  const outcome = Effect.suspend((): Chunks<T> => {
    const element = puller.take()
    return element === NONE
      ? Effect.andThen(handOver(puller.root), Cause.done())
      : Effect.succeed([element] as const)
  })
  const abandon = Effect.sync(() => puller.abandon())
  return Effect.callback((resume) => {
    puller.request(() => resume(outcome))
    return abandon
  })
}

function stop<T>(puller: Puller<T>, hasSucceeded: boolean): Effect.Effect<void> {
  return Effect.suspend(() => {
    puller.prepareToCancel()
    const { root } = puller
    if (root.isCompleted) return Effect.void
    if (hasSucceeded) root.cancel(asEarlyStop(jobCancellation("The Stream needs no more elements")))
    return cancelAndAwait(root)
  })
}
