import { CoroutineName, type Job } from "@korou/core"
import { blockingRoots, debug, waitOf } from "@korou/core/hooks"
import { Coroutine, type JobNode, jobNodeOf, running } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import { DebugProbes } from "./internal/DebugProbes.ts"
import type { Records } from "./internal/Records.ts"
import { locationOf, sourceFrames } from "./internal/stacks.ts"

/** A snapshot of one unfinished job. It is plain data, fit for `JSON.stringify`. */
export interface CoroutineInfo {
  readonly id: number
  /** Its `CoroutineName`, or null. */
  readonly name: string | null
  /** How reports name it, such as `worker#3`. */
  readonly label: string
  /** A launched coroutine, one call of a scope function such as `withTimeout`, or a job with no code, such as `Job()`. */
  readonly kind: "coroutine" | "scope" | "job"
  readonly state: "New" | "Active" | "Completing" | "Cancelling"
  /** What it waits for, such as `to lock mutex#1, held by worker#3`. Null if it is running or ready to. */
  readonly waits: string | null
  /** The ids of the jobs that must move before it can. */
  readonly blockedBy: readonly number[]
  /** How long it has waited, in real time. Null outside debug mode. */
  readonly waitingMillis: number | null
  /** The user's `file:line:column` where it suspended. Null outside debug mode. */
  readonly location: string | null
  /** The user's suspending calls that led there, innermost first. Empty outside debug mode. */
  readonly stack: readonly string[]
  /** The user's `file:line:column` that made it. Null outside debug mode. */
  readonly createdAt: string | null
  readonly children: readonly CoroutineInfo[]
}

type Draft = CoroutineInfo & { readonly children: CoroutineInfo[] }

/**
 * The trees of unfinished jobs: the one under `root`, or else all of them, followed by any others
 * that they wait for. Outside debug mode, "all" is the caller's tree and those of `runBlocking` and `runMain`.
 */
export function dumpCoroutines(root?: Job): CoroutineInfo[] {
  const records = debug.probes instanceof DebugProbes ? debug.probes.records : undefined
  const starts = root === undefined ? everyRoot(records) : [jobNodeOf("dumpCoroutines", "root", root)]
  const trees: CoroutineInfo[] = []
  const seen = new Set<JobNode>()
  // The list grows while it is walked, and a tree may be deeper than the stack.
  for (const start of starts) {
    const pending: Array<readonly [JobNode, CoroutineInfo[]]> = [[start, trees]]
    for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
      const [job, siblings] = entry
      if (job.isCompleted || seen.has(job)) continue
      seen.add(job)
      const { text = null, blockers = [] } = waitOf(job) ?? {}
      const info = describe(job, text, blockers, records)
      siblings.push(info)
      const children = job.children
      for (const blocker of blockers) {
        if (blocker.parent === job) continue
        if (isScopeCalledBy(blocker, job)) children.push(blocker)
        else starts.push(blocker)
      }
      for (const child of children.toReversed()) pending.push([child, info.children])
    }
  }
  return trees
}

function everyRoot(records: Records | undefined): JobNode[] {
  const caller = running.frame === undefined ? [] : [running.frame.host]
  const roots: JobNode[] = []
  const climbed = new Set<JobNode>()
  for (const known of [...blockingRoots(), ...caller, ...(records?.live ?? [])]) {
    for (
      let job: JobNode | null = known;
      job !== null && !climbed.has(job);
      job = job.parent as JobNode | null
    ) {
      climbed.add(job)
      if (job.parent === null && kindOf(job) !== "scope") roots.push(job)
    }
  }
  return roots.toSorted((first, second) => first.id - second.id)
}

/** `withContext(NonCancellable)` leaves the job tree, but belongs under its caller. */
function isScopeCalledBy(blocker: JobNode, job: JobNode): boolean {
  return (
    blocker.parent === null &&
    kindOf(blocker) === "scope" &&
    (blocker as Coroutine).host === (job as Coroutine).host
  )
}

function kindOf(job: JobNode): CoroutineInfo["kind"] {
  if (!(job instanceof Coroutine)) return "job"
  return job.host === job ? "coroutine" : "scope"
}

function describe(
  job: JobNode,
  waits: string | null,
  blockers: readonly JobNode[],
  records: Records | undefined,
): Draft {
  const frame = job instanceof Coroutine ? job : undefined
  const record = frame && records?.find(frame)
  const since = waits === null ? undefined : record?.waitingSince
  const stack = record?.suspendedAt === undefined || waits === null ? [] : sourceFrames(record.suspension)
  return {
    id: job.id,
    name: frame?.context.get(CoroutineName)?.name ?? null,
    label: job.label,
    kind: kindOf(job),
    state: job.state as CoroutineInfo["state"],
    waits,
    blockedBy: blockers.map((blocker) => blocker.id),
    waitingMillis: since === undefined ? null : Math.round(now() - since),
    location: locationOf(stack),
    stack,
    createdAt: locationOf(sourceFrames(record?.creation ?? [])),
    children: [],
  }
}
