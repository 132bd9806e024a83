import { CancellationException, nameException, TimeoutCancellationException } from "./exceptions.ts"
import { badArgument } from "./checks.ts"
import { debug } from "./state.ts"

class JobCancellationException extends CancellationException {}
nameException(JobCancellationException, "JobCancellationException")

/**
 * Makes `prototype`'s instances cheap to create without `new`. An exception that only steers
 * control flow needs no stack trace, and capturing one would cost more than the cancellation itself.
 */
export function stacklessFactory<E extends Error>(prototype: E): (message: string) => E {
  Object.defineProperty(prototype, "stack", {
    get(this: Error): string {
      return `${this.name}: ${this.message}${debug.witness?.blame(this) ?? ""}`
    },
    set(this: Error, value: string): void {
      Object.defineProperty(this, "stack", { value, writable: true, configurable: true })
    },
  })
  function Stackless(this: Error, message: string): void {
    this.message = message
  }
  Stackless.prototype = prototype
  return (message) => new (Stackless as unknown as new (message: string) => E)(message)
}

/** The exception for a cancellation that the user gave no reason for. */
export const jobCancellation: (message: string) => CancellationException = stacklessFactory(
  JobCancellationException.prototype,
)

/** Whether a job that ended with `cause` was only told to stop. A timeout is a failure. */
export function isPlainCancellation(cause: unknown): boolean {
  return cause instanceof CancellationException && !(cause instanceof TimeoutCancellationException)
}

/** `cause` if it is a cancellation, else a cancellation that it caused. */
export function asCancellation(cause: unknown, message: string): CancellationException {
  if (cause instanceof CancellationException) return cause
  const cancellation = jobCancellation(message)
  cancellation.cause = cause
  return cancellation
}

const makers = new WeakMap<object, number>()

/** The cancellation with which the job of this id passes `cause` on. A job makes a new one each time. */
export function cancellationBy(jobId: number, cause: unknown, message: string): CancellationException {
  const cancellation = asCancellation(cause, message)
  if (cancellation !== cause) makers.set(cancellation, jobId)
  return cancellation
}

/** Whether `error` is `cancellation`, or was made by the same job for the same reason. */
export function isSameCancellation(error: unknown, cancellation: CancellationException): boolean {
  if (error === cancellation) return true
  if (!(error instanceof CancellationException) || !makers.has(error)) return false
  return (
    makers.get(error) === makers.get(cancellation) &&
    error.message === cancellation.message &&
    Object.is(error.cause, cancellation.cause)
  )
}

/** The exception that the arguments of a `cancel` call stand for, or undefined if there were none. */
export function cancellationFromArguments(
  reason: CancellationException | string | null | undefined,
  cause?: unknown,
): CancellationException | undefined {
  if (reason === undefined || reason === null) return undefined
  if (reason instanceof CancellationException) return reason
  if (typeof reason === "string") return new CancellationException(reason, cause)
  throw badArgument(
    "cancel",
    "cause",
    'a CancellationException or a message, as in cancel("why", error)',
    reason,
  )
}
