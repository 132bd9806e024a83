import { Coroutine } from "./Coroutine.ts"
import type { JobNode } from "../job/JobNode.ts"
import type { WaitDescription } from "../suspension/Wait.ts"
import { debug } from "../support/state.ts"

const MOST_LINES = 50
const DEEPEST_INDENT = 20

/** What `job` is waiting for, or undefined if it is running or ready to. */
export function waitOf(job: JobNode): WaitDescription | undefined {
  const { state } = job
  if (state === "New") return { text: "to be started" }
  if (job instanceof Coroutine) {
    if (job.wait?.isWaiting === true) return job.wait.describe()
    if (job.steps !== undefined || state === "Active") return undefined
  } else if (state === "Active") {
    return { text: "for a call to complete() or cancel()" }
  }
  return job.childJobs?.first === undefined ? undefined : { text: "for its children", blockers: job.children }
}

/** Every job under `root`, and every job that one of them waits for, parents first. */
export function* jobsAround(root: JobNode): Generator<readonly [job: JobNode, depth: number]> {
  const seen = new Set<JobNode>()
  const roots = [root]
  for (const next of roots) {
    const pending: Array<readonly [JobNode, number]> = [[next, 0]]
    for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
      const [job, depth] = entry
      if (seen.has(job)) continue
      seen.add(job)
      yield entry
      const blockers = waitOf(job)?.blockers ?? []
      for (const blocker of blockers) roots.push(blocker)
      for (const child of job.children.toReversed()) pending.push([child, depth + 1])
    }
  }
}

/** Lists the unfinished jobs under `root` with what each waits for, and a wait cycle if there is one. */
export function describeStuck(root: JobNode): string {
  const jobs = [...jobsAround(root)]
  const lines = jobs.slice(0, MOST_LINES).map(([job, depth]) => {
    const wait = waitOf(job)
    return `${"  ".repeat(Math.min(depth, DEEPEST_INDENT) + 1)}${job.label} (${job.state})${wait === undefined ? "" : ` waits ${wait.text}${debug.probes?.whereabouts(job) ?? ""}`}`
  })
  if (jobs.length > MOST_LINES) lines.push(`  ... and ${jobs.length - MOST_LINES} more`)
  const [cycle] = cyclesAmong(
    jobs.map(([job]) => job),
    (job) => waitOf(job)?.blockers ?? [],
  )
  if (cycle !== undefined) lines.push(`Wait cycle: ${cycle.map((job) => job.label).join(" -> ")}`)
  return lines.join("\n")
}

/** Paths of jobs, each waiting for the next, that end where they began. */
export function* cyclesAmong<J>(
  jobs: readonly J[],
  blockersOf: (job: J) => readonly J[],
): Generator<J[], void> {
  const visited = new Set<J>()
  const onPath = new Set<J>()
  const path: Array<{ readonly job: J | undefined; readonly blockers: J[] }> = [
    { job: undefined, blockers: jobs.toReversed() },
  ]
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    const job = top.blockers.pop()
    if (job === undefined) {
      if (top.job !== undefined) onPath.delete(top.job)
      path.pop()
    } else if (onPath.has(job)) {
      const trail = [...onPath]
      yield [...trail.slice(trail.indexOf(job)), job]
    } else if (!visited.has(job)) {
      visited.add(job)
      onPath.add(job)
      path.push({ job, blockers: blockersOf(job).toReversed() })
    }
  }
}
