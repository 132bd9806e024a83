import type { Deferred } from "./job/Deferred.ts"
import { JobNode } from "./job/JobNode.ts"
import type { JobState } from "./job/JobState.ts"
import type { JobListener } from "./job/listeners.ts"
import { failureFor } from "./job/joining.ts"
import { jobNodeOf } from "./job/ManualJob.ts"
import { mustRun } from "./suspension/unrun.ts"
import { PENDING, Wait, type WaitDescription } from "./suspension/Wait.ts"
import type { Job } from "./job/Job.ts"
import type { Suspend } from "./suspension/Suspend.ts"

// Each sentence shows in the compiler's message for a call or a promise that is given in place of a job.
type NotDeferred =
  "awaitAll takes Deferreds. Start each call with async(() => call()), and each promise with async(() => awaitPromise(promise))."
type NotJob =
  "joinAll takes Jobs. Start each call with launch(() => call()), and each promise with launch(() => awaitPromise(promise))."

type Results<D extends readonly unknown[]> = {
  -readonly [K in keyof D]: D[K] extends Deferred<infer T> ? T : never
}

class AwaitAllWait extends Wait<unknown[]> implements JobListener {
  readonly before = undefined
  readonly after = undefined
  private readonly jobs: readonly JobNode[]
  private readonly nodes: Array<readonly [JobState, JobListener]> = []
  private remaining: number

  constructor(jobs: readonly JobNode[]) {
    super()
    this.jobs = jobs
    this.remaining = jobs.length
  }

  get name(): string {
    return "awaitAll"
  }

  describe(): WaitDescription {
    return {
      text: `to await ${this.remaining} of ${this.jobs.length} jobs`,
      blockers: this.jobs.filter((job) => !job.isCompleted),
    }
  }

  jobCompleted(job: JobState): void {
    if (!this.isWaiting) return
    if (job.isCancelled) {
      this.withdraw()
      this.fail(failureFor(this.frame, job))
    } else if (--this.remaining === 0) {
      this.resume(this.jobs.map((each) => each.outcome))
    }
  }

  nodeFor(job: JobState): JobListener {
    const node = { before: undefined, after: undefined, jobCompleted: () => this.jobCompleted(job) }
    this.nodes.push([job, node])
    return node
  }

  protected begin(): unknown[] | typeof PENDING {
    if (this.jobs.length === 0) return []
    this.becomeCancellable()
    for (const job of this.jobs) {
      job.start()
      if (!this.isWaiting) continue
      if (job.isCompleted) this.jobCompleted(job)
      else job.addListener(this)
    }
    return PENDING
  }

  protected withdraw(): void {
    for (const job of this.jobs) job.removeListener(this)
    for (const [job, node] of this.nodes) job.removeListener(node)
  }
}

/** Reads `f(a, b)` and `f([a, b])` alike. The second form has no limit on the number of jobs. */
function jobsOf(caller: string, args: readonly unknown[]): JobNode[] {
  const [first] = args
  const isCollection = args.length === 1 && !(first instanceof JobNode) && Symbol.iterator in Object(first)
  const jobs = [...((isCollection ? first : args) as Iterable<Job>)]
  for (const job of jobs) jobNodeOf(caller, "each job", job)
  return jobs as JobNode[]
}

/**
 * Waits for all the results, in the order given, and throws as soon as any one fails. It does not
 * cancel the others; their scope does, when the failure reaches it.
 */
export function awaitAll<const D extends readonly (Deferred<unknown> | NotDeferred)[]>(
  ...deferreds: D
): Suspend<Results<D>>
export function awaitAll<const D extends readonly (Deferred<unknown> | NotDeferred)[]>(
  deferreds: D,
): Suspend<Results<D>>
export function awaitAll<T>(deferreds: Iterable<Deferred<T> | NotDeferred>): Suspend<T[]>
export function awaitAll(...args: readonly unknown[]): Suspend<unknown[]> {
  return mustRun("awaitAll", new AwaitAllWait(jobsOf("awaitAll", args)))
}

/** Joins the jobs one after another. It throws only if the caller is cancelled. */
export function joinAll(...jobs: readonly (Job | NotJob)[]): Suspend<void>
export function joinAll(jobs: Iterable<Job | NotJob>): Suspend<void>
export function joinAll(...args: readonly unknown[]): Suspend<void> {
  return mustRun("joinAll", joinEach(jobsOf("joinAll", args)))
}

function* joinEach(jobs: readonly Job[]): Suspend<void> {
  for (const job of jobs) yield* job.join()
}
