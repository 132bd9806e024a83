// A block is thrown one value, while Effect fails with a whole `Cause`. Each job remembers the causes
// behind what was thrown into it, so that one which no `catch` handles leaves as it came.
import type { Cause } from "effect/Cause"
import { CancellationException } from "../support/exceptions.ts"
import { addSuppressed } from "../support/suppressed.ts"
import type { JobState } from "./JobState.ts"

/** Enough for the failures that a `finally` may catch while the first is on its way out. */
const MOST_REMEMBERED = 16

const remembered = new WeakMap<JobState, Map<unknown, Cause<unknown>>>()

/** The cause that `thrown` stands for in `job`, if it came from Effect. */
export function causeBehind(job: JobState, thrown: unknown): Cause<unknown> | undefined {
  return remembered.get(job)?.get(thrown)
}

/** Notes that in `job`, `thrown` stands for `cause`. */
export function rememberCause(job: JobState, thrown: unknown, cause: Cause<unknown>): void {
  const causes = remembered.get(job) ?? new Map<unknown, Cause<unknown>>()
  remembered.set(job, causes)
  causes.delete(thrown)
  causes.set(thrown, cause)
  if (causes.size > MOST_REMEMBERED && !job.isCancelled) causes.delete(causes.keys().next().value)
}

/** Sends the cause behind `thrown` along with it, from one job to another. */
export function passCause(from: JobState, to: JobState, thrown: unknown): void {
  if (thrown instanceof CancellationException) return
  const cause = causeBehind(from, thrown)
  if (cause !== undefined) rememberCause(to, thrown, cause)
}

/** The errors and defects in `cause`. */
export function failuresIn(cause: Cause<unknown>): unknown[] {
  return cause.reasons.flatMap((reason) =>
    reason._tag === "Interrupt" ? [] : [reason._tag === "Fail" ? reason.error : reason.defect],
  )
}

/** What to throw in `job` for `cause`: its first failure, with the others suppressed. */
export function errorOf(cause: Cause<unknown>, job: JobState): unknown {
  const failures = failuresIn(cause)
  if (failures.length === 0 && job.isCancelled) {
    const { cancellation } = job
    if (causeBehind(job, cancellation) !== undefined) rememberCause(job, cancellation, cause)
    return cancellation
  }
  // Nobody looks at a cancellation, so it cannot carry a failure.
  const real = failures.filter((failure) => !(failure instanceof CancellationException))
  const [first, ...later] =
    real.length > 0
      ? real
      : failures.length > 0
        ? failures
        : [new CancellationException("The Effect was interrupted")]
  rememberCause(job, first, cause)
  for (const failure of later) if (!addSuppressed(first, failure)) reportUnlessReturned(job, first, failure)
  return first
}

function reportUnlessReturned(job: JobState, first: unknown, later: unknown): void {
  if (!job.role.returnsCause) return job.reportFailure(later)
  job.addBystander(() => {
    if (!job.isCancelled || !Object.is(job.outcome, first)) job.reportFailure(later)
  })
}
