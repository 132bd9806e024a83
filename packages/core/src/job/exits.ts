// How a job's end looks to Effect, and Effect's interruption to a job.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { isPlainCancellation, jobCancellation } from "../support/cancellation.ts"
import { CancellationException } from "../support/exceptions.ts"
import { dropSuppressed } from "../support/suppressed.ts"
import { causeBehind, failuresIn, rememberCause } from "./causes.ts"
import type { JobNode } from "./JobNode.ts"
import type { JobState } from "./JobState.ts"

const interrupted: Exit.Exit<never> = Exit.interrupt()

/** The outcome of a job whose work is over. */
export function exitOf<T>(job: JobNode<T>): Exit.Exit<T, unknown> {
  return exitIn(job, job.isCancelled, job.finalOutcome)
}

/** A result, or what was thrown in `job`. Cancellation is interruption, but a timeout is a failure. */
export function exitIn<T>(job: JobState, failed: boolean, outcome: unknown): Exit.Exit<T, unknown> {
  if (!failed) return outcome === undefined ? (Exit.void as Exit.Exit<T>) : Exit.succeed(outcome as T)
  const cause = causeBehind(job, outcome)
  if (cause !== undefined) return Exit.failCause(cause)
  return isPlainCancellation(outcome) ? interrupted : Exit.fail(outcome)
}

/** Like `exitOf`, for an outcome that only Effect will see. Its error is left `Equal` to what it was. */
export function handOver<T>(job: JobNode<T>): Exit.Exit<T, unknown> {
  const exit = exitOf(job)
  if (exit._tag === "Failure") dropSuppressed(job.outcome, failuresIn(exit.cause))
  return exit
}

/** Cancels `job` on behalf of an interruption. */
export function interruptJob(job: JobState, interruption: Cause.Cause<unknown>): void {
  if (job.isCancelled) return
  const cancellation = jobCancellation("The fiber was interrupted")
  rememberCause(job, cancellation, Cause.fromReasons(interruption.reasons.filter(Cause.isInterruptReason)))
  job.cancelWith(cancellation)
}

/** The interruption that `job` was cancelled for, if it was. */
export function interruptionOf(job: JobState): Cause.Cause<unknown> | undefined {
  return job.isCancelled && job.outcome instanceof CancellationException
    ? causeBehind(job, job.outcome)
    : undefined
}

/** The cause for a fiber that has passed `interruption` on to `job`, which has now completed. */
export function causeAfter(interruption: Cause.Cause<unknown>, job: JobNode): Cause.Cause<unknown> {
  const exit = handOver(job)
  if (exit._tag === "Success") return interruption
  const { reasons } = exit.cause
  const isPassedOn = (reason: Cause.Reason<unknown>): boolean =>
    reason._tag === "Interrupt" &&
    interruption.reasons.some((own) => own._tag === "Interrupt" && own.fiberId === reason.fiberId)
  const position = reasons.findIndex(isPassedOn)
  if (position >= 0) {
    const others = reasons.filter((reason) => !isPassedOn(reason))
    return Cause.fromReasons(others.toSpliced(position, 0, ...interruption.reasons))
  }
  if (job.outcome instanceof CancellationException) return interruption
  // It comes from the cleanup. Interruption skips handlers and drops their typed errors, so it is a defect.
  const defects = reasons.map((reason) =>
    reason._tag === "Fail" ? Cause.makeDieReason(reason.error) : reason,
  )
  return Cause.fromReasons([...interruption.reasons, ...defects])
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
