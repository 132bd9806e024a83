import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import { CancellationException, TimeoutCancellationException } from "../support/exceptions.ts"
import { jobCancellation } from "../support/cancellation.ts"
import type { Environment } from "../dispatch/Environment.ts"
import type { JobNode } from "./JobNode.ts"
import { detached } from "../support/running.ts"

const interrupted: Exit.Exit<never> = Exit.interrupt()

let opening: JobNode | undefined

const parkUnguarded = Effect.callback<unknown, unknown>((resume) => {
  ;(opening as JobNode).resumeFiber = resume
})

/**
 * Gives a coroutine that has taken its first step its fiber, unless it has one. The fiber stays parked
 * while the dispatcher drives the generator. Nobody can interrupt it until `exposeFiber` hands it out,
 * so the finalizer is left until then.
 */
export function openFiber(job: JobNode, environment: Environment): void {
  if (job.hostFiber !== undefined) return
  if (job.isCompleted) return void environment.fork(exitOf(job))
  opening = job
  environment.fork(parkUnguarded)
  opening = undefined
}

/** The fiber of `job`, made now if it has none, and ready to be interrupted. */
export function exposeFiber<T>(job: JobNode<T>, environment: Environment): Fiber<T, unknown> {
  if (job.hostFiber === undefined && job.resumeFiber !== undefined) {
    job.resumeFiber(
      Effect.withFiber((fiber) => {
        job.hostFiber = fiber as Fiber<T, unknown>
        return parkGuarded(job)
      }),
    )
  }
  return (job.hostFiber ??= detached<Effect.Effect<T, unknown>, Fiber<T, unknown>>(
    environment.fork,
    parkGuarded(job),
  ))
}

/** Ends the fiber of a job that has completed. */
export function closeFiber<T>(job: JobNode<T>): void {
  const resume = job.resumeFiber
  job.resumeFiber = undefined
  resume?.(exitOf(job))
}

/** A completed job's outcome. */
export function exitOf<T>(job: JobNode<T>): Exit.Exit<T, unknown> {
  return exitFor(job.isCancelled, job.outcome)
}

/** A result, or what was thrown. Cancellation is interruption, but a timeout is a failure. */
export function exitFor<T>(failed: boolean, outcome: unknown): Exit.Exit<T, unknown> {
  if (!failed) return outcome === undefined ? (Exit.void as Exit.Exit<T>) : Exit.succeed(outcome as T)
  const isInterruption =
    outcome instanceof CancellationException && !(outcome instanceof TimeoutCancellationException)
  return isInterruption ? interrupted : Exit.fail(outcome)
}

/** Cancels `job` and waits for its cleanup. A finalizer has no typed errors, so a failed cleanup is a defect. */
export function cancelAndAwait<T>(job: JobNode<T>): Effect.Effect<void> {
  return Effect.callback<void>((resume) => {
    job.whenCompleted(() => {
      const failed = job.isCancelled && !(job.outcome instanceof CancellationException)
      resume(failed ? Exit.die(job.outcome) : Exit.void)
    })
    job.cancelWith(jobCancellation("The fiber was interrupted"))
  })
}

function parkGuarded<T>(job: JobNode<T>): Effect.Effect<T, unknown> {
  return Effect.callback<T, unknown>((resume) => {
    if (job.isCompleted) return resume(exitOf(job))
    job.resumeFiber = resume as (next: Effect.Effect<unknown, unknown>) => void
    return cancelAndAwait(job)
  })
}
