import { blockingRoots, jobIds, waitOf } from "@korou/core/hooks"
import { Coroutine, type JobNode } from "@korou/core/kernel"
import { WeakList } from "./WeakList.ts"

/** The roots that the runtime does not list itself. A tree that nothing can reach or resume is garbage, and leaves. */
export const roots: WeakList<JobNode> = new WeakList(
  (job) => !job.isCompleted && !(job instanceof Coroutine && job.host !== job && job.steps === undefined),
)

/** The unfinished jobs that have no parent, oldest first. */
export function parentlessJobs(): JobNode[] {
  const blocking = blockingRoots().filter((root) => root.parent === null)
  return [...blocking, ...roots.members()].toSorted((first, second) => first.id - second.id)
}

/** Whether there were jobs before `roots` was kept, as in a page that imports `korou/debug` on demand. */
export const isLate: boolean = jobIds.last > 0

/** Whether `job` is a launched coroutine, and not a scope inside one or a job with no code. */
export function isLaunched(job: object): job is Coroutine {
  return job instanceof Coroutine && job.host === job
}

/** The frames of the coroutine `host`, from its own to that of the innermost scope that it is in. */
export function framesOf(host: Coroutine): Coroutine[] {
  const frames = new Set([host])
  for (const frame of frames) {
    const [inner] = (frame.wait && waitOf(frame)?.blockers) ?? []
    if (inner instanceof Coroutine && inner.host === host) frames.add(inner)
  }
  return [...frames]
}

/** Every unfinished launched coroutine, parents first. */
export function liveCoroutines(): Coroutine[] {
  const jobs = new Set(parentlessJobs())
  for (const job of jobs) {
    for (const child of job.children) jobs.add(child)
    // A scope such as `withContext(NonCancellable)` is no child of its caller.
    if (isLaunched(job)) for (const frame of framesOf(job)) jobs.add(frame)
  }
  return [...jobs].filter(isLaunched)
}
