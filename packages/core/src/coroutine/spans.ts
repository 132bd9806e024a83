import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { CurrentLogAnnotations, TracerTimingEnabled } from "effect/References"
import { ParentSpan } from "effect/Tracer"
import type { Coroutine } from "./Coroutine.ts"
import type { JobNode } from "../job/JobNode.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { exitIn } from "../job/exits.ts"
import { detached } from "../support/running.ts"

/** The Effect span of a `CoroutineName`. */
export interface NamedSpan {
  /** The environment for the code inside it, where Effect's logs carry the name too. */
  readonly environment: Environment
  end(frame: Coroutine, failed: boolean, outcome: unknown): void
}

/** Opens a span if `environment` brings a new `CoroutineName`. */
export function openSpan(environment: Environment): NamedSpan | undefined {
  const { newName, services } = environment
  if (newName === undefined) return undefined
  const timed = environment.effectServices
  const span = detached(Effect.runSyncWith(timed), Effect.makeSpan(newName.name))
  const annotations = { ...Context.get(services, CurrentLogAnnotations), coroutine: newName.name }
  const named = services.pipe(Context.add(ParentSpan, span), Context.add(CurrentLogAnnotations, annotations))
  return {
    environment: environment.withServices(named, newName),
    end(frame, failed, outcome) {
      const isTimed = Context.get(timed, TracerTimingEnabled)
      span.attribute("coroutine.id", frame.id)
      span.end(
        isTimed ? Context.get(timed, Clock).currentTimeNanosUnsafe() : 0n,
        exitIn(frame.job as JobNode, failed, outcome),
      )
    },
  }
}

/** Makes a frame with `create`, which must not attach it, inside the span that `environment` calls for, if any. */
export function withSpan<C extends Coroutine, A>(
  environment: Environment,
  create: (environment: Environment, argument: A) => C,
  argument: A,
): C {
  if (environment.newName === undefined) return create(environment, argument)
  const span = openSpan(environment) as NamedSpan
  const frame = create(span.environment, argument)
  endWith(frame, span)
  return frame
}

function endWith(frame: Coroutine, span: NamedSpan): void {
  frame.addBystander(() => span.end(frame, frame.isCancelled, frame.outcome))
}
