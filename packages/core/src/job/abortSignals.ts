import { CancellationException } from "../support/exceptions.ts"
import type { JobNode } from "./JobNode.ts"

interface Followers {
  readonly jobs: Set<JobNode>
  readonly stopListening: () => void
}

// One listener for each signal: adding to an EventTarget takes time linear in its listeners.
const followers = new WeakMap<AbortSignal, Followers>()

let expect: ((signal: AbortSignal) => (() => void) | undefined) | undefined

/** Has `listener` told of each signal that jobs begin to follow. What it returns is called when they stop. */
export function announceSignalsTo(listener: typeof expect): void {
  expect = listener
}

/** Cancels `job` when any of `signals` aborts. Nothing stays on a signal after its jobs complete. */
export function followSignals(job: JobNode, signals: readonly AbortSignal[]): void {
  for (const signal of signals) {
    if (signal.aborted) job.cancelWith(cancellationOf(signal))
    else follow(job, signal)
  }
}

function follow(job: JobNode, signal: AbortSignal): void {
  const { jobs, stopListening } = followers.get(signal) ?? listenTo(signal)
  jobs.add(job)
  job.whenCompleted(() => {
    jobs.delete(job)
    if (jobs.size === 0) stopListening()
  })
}

function listenTo(signal: AbortSignal): Followers {
  const jobs = new Set<JobNode>()
  const stopExpecting = expect?.(signal)
  const onAbort = (): void => {
    stopExpecting?.()
    const cancellation = cancellationOf(signal)
    for (const job of jobs) {
      try {
        job.cancelWith(cancellation)
      } catch (failure) {
        job.reportFailure(failure)
      }
    }
  }
  const stopListening = (): void => {
    stopExpecting?.()
    followers.delete(signal)
    signal.removeEventListener("abort", onAbort)
  }
  followers.set(signal, { jobs, stopListening })
  signal.addEventListener("abort", onAbort)
  return { jobs, stopListening }
}

function cancellationOf({ reason }: AbortSignal): CancellationException {
  return reason instanceof CancellationException
    ? reason
    : new CancellationException("The AbortSignal was aborted", reason)
}
