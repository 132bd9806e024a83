import { CancellationException } from "../support/exceptions.ts"

/** Whether a promise rejected with a cancellation, or with what Node makes of one when a job's signal stops its work. */
export function isAbortByCancellation(error: unknown): boolean {
  if (error instanceof CancellationException) return true
  const { name, cause } = (error ?? {}) as Partial<Error>
  return name === "AbortError" && cause instanceof CancellationException
}

/** For the failure of work whose result nobody wants any more. Whoever aborted such work has lost nothing. */
export function throwUnlessAborted(error: unknown): void {
  if (!(error instanceof CancellationException) && (error as Partial<Error>)?.name !== "AbortError")
    throw error
}
