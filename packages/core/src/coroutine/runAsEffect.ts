import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { holdProcess } from "../dispatch/eventLoop.ts"
import { causeAfter, handOver, interruptJob } from "../job/exits.ts"
import { type Role, role } from "../job/Role.ts"
import type { LaunchedCoroutine } from "./LaunchedCoroutine.ts"

/** The role of a coroutine that an Effect runs. */
export const EFFECT_ROOT: Role = role("BlockingCoroutine", "thrown", { returnsCause: true })

/**
 * The Effect that starts the attached coroutine which `create` makes, and ends as it does.
 * Interruption cancels it and waits for its cleanup.
 */
export function runAsEffect<T>(
  create: (caller: Fiber<unknown, unknown>) => LaunchedCoroutine<T>,
): Effect.Effect<T, unknown> {
  return Effect.uninterruptibleMask((restore) => {
    let job: LaunchedCoroutine<T> | undefined
    const completion = Effect.withFiber((caller) =>
      Effect.callback<LaunchedCoroutine<T>>((resume) => start((job = create(caller)), caller, resume)),
    )
    return Effect.matchCauseEffect(restore(completion), {
      onSuccess: handOver,
      onFailure: (cause) => {
        const started = job
        if (started === undefined) return Effect.failCause(cause)
        return Effect.callback<never, unknown>((resume) => {
          started.whenCompleted(() => resume(Effect.failCause(causeAfter(cause, started))))
          interruptJob(started, cause)
        })
      },
    })
  })
}

function start<T>(
  job: LaunchedCoroutine<T>,
  caller: Fiber<unknown, unknown>,
  resume: (done: Effect.Effect<LaunchedCoroutine<T>>) => void,
): void {
  const { services } = job.environment
  const release = holdProcess()
  job.whenCompleted(() => {
    release()
    // As under `Effect.gen`, what the block's Effects have left on the fiber lasts.
    if (caller.context === services) caller.setContext(job.environment.services)
    resume(Effect.succeed(job))
  })
  job.launch(job.isCancelled ? "DEFAULT" : "UNDISPATCHED")
}
