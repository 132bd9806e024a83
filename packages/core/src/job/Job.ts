import type { Fiber } from "effect/Fiber"
import type { CoroutineContextElement } from "../context/CoroutineContext.ts"
import type { CancellationException } from "../support/exceptions.ts"
import { type InstanceCheck, recognizing } from "../support/instanceCheck.ts"
import { JobNode } from "./JobNode.ts"
import { jobNodeOf, JOB, ManualJob, SUPERVISOR_JOB } from "./ManualJob.ts"
import type { SelectClause } from "../suspension/SelectClause.ts"
import type { Resolved, Suspend } from "../suspension/Suspend.ts"
import { jobKey } from "../support/state.ts"

/** A registration that can be undone. */
export interface DisposableHandle {
  dispose(): void
}

/**
 * Cancellable work in a tree. Cancelling a job cancels its children, a child's failure cancels its
 * parent, and a parent completes only after its children.
 *
 * | State      | isActive | isCompleted | isCancelled |
 * | ---------- | -------- | ----------- | ----------- |
 * | New        | false    | false       | false       |
 * | Active     | true     | false       | false       |
 * | Completing | true     | false       | false       |
 * | Cancelling | false    | false       | true        |
 * | Cancelled  | false    | true        | true        |
 * | Completed  | false    | true        | false       |
 */
export interface Job extends CoroutineContextElement {
  /** Started, and neither cancelled nor completed. It stays true while the job waits for its children. */
  readonly isActive: boolean
  /** Ended for any reason, along with all its children. */
  readonly isCompleted: boolean
  /** Cancelled or failed. It may still be cleaning up. */
  readonly isCancelled: boolean
  /** The parent, or null for a root and once the job has completed. */
  readonly parent: Job | null
  /** A snapshot of the children that have not completed, oldest first. */
  readonly children: readonly Job[]
  /** Aborts when the job is cancelled or fails, with the `CancellationException` as its reason. */
  readonly signal: AbortSignal
  /** The job's Effect fiber. Interrupting it cancels the job and waits for its cleanup. */
  readonly fiber: Fiber<unknown, unknown>
  /** Starts a lazy job. False if it had already started or completed. */
  start(): boolean
  /** Asks the job and its children to stop. It returns at once; `join` waits for the cleanup. */
  cancel(cause?: CancellationException | null): void
  /** Cancels with a `CancellationException` made of `message` and `cause`. */
  cancel(message: string, cause?: unknown): void
  /** Waits until the job completes, starting it if lazy. It throws only if the caller is cancelled. */
  join(): Suspend<void>
  /** Cancels the job, then joins it. */
  cancelAndJoin(): Suspend<void>
  /** A `select` clause that wins when the job completes. */
  onJoin<R>(block: () => R): SelectClause<Resolved<R>>
  /**
   * Calls `handler` once, when the job completes, or at once if it has. `cause` is null after
   * success, and otherwise the failure or the `CancellationException`.
   */
  invokeOnCompletion(handler: (cause: unknown) => void): DisposableHandle
}

/** A job that is completed by hand. */
export interface CompletableJob extends Job {
  /** Completes the job once its children have. False if it was already completing or cancelled. */
  complete(): boolean
  /** Fails the job, which cancels its children. False if it was already completing or cancelled. */
  completeExceptionally(exception: unknown): boolean
}

/** For `value instanceof CompletableJob`: true of what `Job()` and `SupervisorJob()` make. */
export const CompletableJob: InstanceCheck<CompletableJob> = /* @__PURE__ */ recognizing(
  {},
  (value): value is CompletableJob => value instanceof ManualJob,
)

type JobFactory = (parent?: Job | null) => CompletableJob

/**
 * Makes an active job to parent other jobs; the failure of one cancels the rest. Also the key in
 * `context.get(Job)`. `value instanceof Job` is true of every job.
 */
export const Job: JobFactory & { readonly "~element": Job } & InstanceCheck<Job> = recognizing(
  function Job(parent?: Job | null): CompletableJob {
    return new ManualJob(optionalParent("Job", parent), JOB)
  } as { (parent?: Job | null): CompletableJob; readonly "~element": Job },
  (value): value is Job => value instanceof JobNode,
)
jobKey.value = Job

/** Like `Job()`, but a child's failure leaves the job and the other children running. */
export const SupervisorJob: JobFactory & { [Symbol.hasInstance](value: unknown): boolean } =
  /* @__PURE__ */ recognizing(
    function SupervisorJob(parent?: Job | null): CompletableJob {
      return new ManualJob(optionalParent("SupervisorJob", parent), SUPERVISOR_JOB)
    },
    (value): value is CompletableJob => value instanceof ManualJob && value.role.supervises,
  )

function optionalParent(caller: string, parent: Job | null | undefined): JobNode | undefined {
  return parent === undefined || parent === null ? undefined : jobNodeOf(caller, "parent", parent)
}
