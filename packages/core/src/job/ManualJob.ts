import type { CompletableDeferred, Deferred } from "./Deferred.ts"
import type { CompletableJob, Job } from "./Job.ts"
import { type AsyncScope, callbackScope } from "../support/asyncScope.ts"
import { badArgument } from "../support/checks.ts"
import { JobNode } from "./JobNode.ts"
import { type Role, role } from "./Role.ts"

/** The runtime's side of a job that a user passed as the argument `name`. */
export function jobNodeOf(caller: string, name: string, job: Job): JobNode {
  if (job instanceof JobNode) return job
  throw badArgument(caller, name, "a Job", job)
}

/** The role of `Job()`. */
export const JOB: Role = role("JobImpl", "kept")
/** The role of `SupervisorJob()`. */
export const SUPERVISOR_JOB: Role = role("SupervisorJobImpl", "kept", { supervises: true })
const COMPLETABLE_DEFERRED = role("CompletableDeferredImpl", "kept")

/** `Job()` and `SupervisorJob()`: it runs nothing, and is completed by hand. */
export class ManualJob extends JobNode<void> implements CompletableJob {
  override readonly asyncScope: AsyncScope = callbackScope()
  // Nothing awaits this job, so a child's failure is handled only if an ancestor will handle it.
  private readonly ancestorHandlesFailure: boolean

  constructor(parent: JobNode | undefined, role: Role = JOB) {
    super(role)
    this.attach(parent, true)
    this.ancestorHandlesFailure = this.parentJob?.handlesFailure ?? false
  }

  override get handlesFailure(): boolean {
    return this.ancestorHandlesFailure
  }

  complete(): boolean {
    return this.finish(false, undefined)
  }

  completeExceptionally(exception: unknown): boolean {
    return this.finish(true, exception)
  }
}

const COMPLETERS: ReadonlySet<PropertyKey> = new Set([
  "complete",
  "completeExceptionally",
  "completeWith",
  "finish",
])

/** `CompletableDeferred()`. */
export class ManualDeferred<T> extends JobNode<T> implements CompletableDeferred<T> {
  constructor() {
    super(COMPLETABLE_DEFERRED)
  }

  complete(value: T): boolean {
    return this.finish(false, value)
  }

  completeExceptionally(exception: unknown): boolean {
    return this.finish(true, exception)
  }

  completeWith(result: { getOrThrow(): T }): boolean {
    return unpackResult("completeWith", result, (failed, outcome) => this.finish(failed, outcome))
  }

  asDeferred(): Deferred<T> {
    return new Proxy(this, {
      get(target, property): unknown {
        const member: unknown = COMPLETERS.has(property) ? undefined : Reflect.get(target, property)
        return typeof member === "function" && property !== "key" ? member.bind(target) : member
      },
    })
  }
}

/** Passes the value or the failure of a Kotlin-style `Result` to `settle`. */
export function unpackResult<R>(
  caller: string,
  result: { getOrThrow(): unknown },
  settle: (failed: boolean, outcome: unknown) => R,
): R {
  if (typeof result?.getOrThrow !== "function")
    throw badArgument(caller, "result", "a Result, which has getOrThrow()", result)
  let value: unknown
  try {
    value = result.getOrThrow()
  } catch (failure) {
    return settle(true, failure)
  }
  return settle(false, value)
}
