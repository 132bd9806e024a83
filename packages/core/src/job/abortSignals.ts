import { CancellationException } from "../support/exceptions.ts"
import type { JobNode } from "./JobNode.ts"

// One listener for each signal: adding to an EventTarget takes time linear in its listeners.
const followers = new WeakMap<AbortSignal, { readonly jobs: Set<JobNode>; readonly onAbort: () => void }>()

/** Cancels `job` when any of `signals` aborts. Nothing stays on a signal after its jobs complete. */
export function followSignals(job: JobNode, signals: readonly AbortSignal[]): void {
  for (const signal of signals) {
    if (signal.aborted) job.cancelWith(cancellationOf(signal))
    else follow(job, signal)
  }
}

function follow(job: JobNode, signal: AbortSignal): void {
  const { jobs, onAbort } = followers.get(signal) ?? listenTo(signal)
  jobs.add(job)
  job.whenCompleted(() => {
    jobs.delete(job)
    if (jobs.size > 0) return
    followers.delete(signal)
    signal.removeEventListener("abort", onAbort)
  })
}

function listenTo(signal: AbortSignal): { readonly jobs: Set<JobNode>; readonly onAbort: () => void } {
  const jobs = new Set<JobNode>()
  const onAbort = (): void => {
    const cancellation = cancellationOf(signal)
    for (const job of jobs) {
      try {
        job.cancelWith(cancellation)
      } catch (failure) {
        job.reportFailure(failure)
      }
    }
  }
  followers.set(signal, { jobs, onAbort })
  signal.addEventListener("abort", onAbort)
  return { jobs, onAbort }
}

function cancellationOf({ reason }: AbortSignal): CancellationException {
  return reason instanceof CancellationException
    ? reason
    : new CancellationException("The AbortSignal was aborted", reason)
}
