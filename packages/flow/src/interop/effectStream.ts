// Importing `effect/Stream` would add almost half to the time that Korou takes to load. A Stream is
// a Channel under a documented type id, and a Channel is the function that `Channel.fromTransform`
// takes and `Channel.toTransform` returns, so this file builds and reads the two directly.
import * as Cause from "effect/Cause"
import type { TypeId as ChannelTypeId } from "effect/Channel"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { identity } from "effect/Function"
import { pipeArguments } from "effect/Pipeable"
import * as Pull from "effect/Pull"
import * as Scope from "effect/Scope"
import type { Stream, TypeId as StreamTypeId } from "effect/Stream"
import { CancellationException, NonCancellable, type Suspend, withContext } from "../../../core/src/index.ts"
import { cancelAndAwait, environmentOf, exitOf } from "../../../core/src/internal.ts"
import type { AnyFlow } from "../internal/FlowBase.ts"
import { NONE, pushAll, type Sink } from "../internal/Sink.ts"
import { cleanUp } from "../internal/stopping.ts"
import { Puller } from "./Puller.ts"

const STREAM: StreamTypeId = "~effect/Stream"
const CHANNEL: ChannelTypeId = "~effect/Channel"

type Chunks = Pull.Pull<readonly unknown[], unknown>
type Transform = (
  upstream: Pull.Pull<unknown, unknown, unknown>,
  scope: Scope.Scope,
) => Effect.Effect<Chunks, unknown>

/** The two layers of a Stream, as far as they are needed to run one. */
export interface StreamShape {
  readonly channel: { readonly transform: Transform }
}

/** Whether `value` is an Effect Stream. */
export function isStream(value: object): value is StreamShape {
  return STREAM in value
}

function pipe(this: unknown): unknown {
  // oxlint-disable-next-line prefer-rest-params -- `pipeArguments` takes an arguments object
  return pipeArguments(this, arguments)
}

/** `flow.toStream()`. */
export function toStream(flow: AnyFlow): Stream<unknown, unknown> {
  const transform: Transform = (_upstream, scope) =>
    Effect.withFiber((fiber) => {
      const puller = new Puller(flow, environmentOf(fiber))
      return Effect.as(Scope.addFinalizer(scope, stop(puller)), pullFrom(puller))
    })
  const channel = { [CHANNEL]: {}, pipe, transform }
  return { [STREAM]: { _A: identity, _E: identity, _R: identity }, pipe, channel } as unknown as Stream<
    unknown,
    unknown
  >
}

function pullFrom(puller: Puller): Chunks {
  const outcome = Effect.suspend((): Chunks => {
    const element = puller.take()
    return element === NONE ? Effect.andThen(exitOf(puller.root), Cause.done()) : Effect.succeed([element])
  })
  const abandon = Effect.sync(() => puller.abandon())
  return Effect.callback((resume) => {
    puller.request(() => resume(outcome))
    return abandon
  })
}

function stop(puller: Puller): Effect.Effect<void> {
  return Effect.suspend(() => {
    puller.prepareToCancel()
    return puller.root.isCompleted ? Effect.void : cancelAndAwait(puller.root)
  })
}

/** Pushes the elements of a Stream, and closes its scope however that ends. */
export function* pushStream(sink: Sink<unknown>, stream: StreamShape): Suspend<void> {
  const scope = Scope.makeUnsafe()
  try {
    const pull = yield* stream.channel.transform(Cause.done(), scope)
    const next = Pull.catchDone(pull, () => Effect.undefined)
    for (let chunk = yield* next; chunk !== undefined; chunk = yield* next) yield* pushAll(sink, chunk)
  } catch (cause) {
    const exit = cause instanceof CancellationException ? Exit.interrupt() : Exit.fail(cause)
    yield* cleanUp(cause, Scope.close(scope, exit))
    throw cause
  }
  yield* withContext(NonCancellable, () => Scope.close(scope, Exit.void))
}
