import { CoroutineName, type Job } from "@korou/core"
import { debug, waitOf } from "@korou/core/hooks"
import { Coroutine, type JobNode, jobNodeOf, type WaitDescription } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import { describeChannel } from "./internal/witness/backlogs.ts"
import { culpritOf } from "./internal/witness/blame.ts"
import { DebugProbes } from "./internal/mode/DebugProbes.ts"
import { parentlessJobs } from "./internal/witness/liveJobs.ts"
import { stackReader, type StackReader } from "./internal/probe.ts"
import type { Records } from "./internal/mode/Records.ts"
import { listIn } from "./internal/listIn.ts"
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
  /** The user's `file:line:column` where it suspended. Null if it is running, or if its block is a lambda that returned its call. */
  readonly location: string | null
  /** The user's suspending calls that led there, innermost first. */
  readonly stack: readonly string[]
  /** The user's `file:line:column` that made it. Null outside debug mode. */
  readonly createdAt: string | null
  /** The channels that it waits for, if any. */
  readonly channels?: readonly ChannelInfo[]
  /** Who cancelled it, such as `worker#3 was cancelled by main#1`, if it is cancelling and that is known. */
  readonly cancelled?: string
  readonly children: readonly CoroutineInfo[]
}

/** How full a channel is. */
export interface ChannelInfo {
  /** How reports name it, such as `channel#1`. */
  readonly label: string
  readonly buffered: number
  /** Null if it is unlimited. */
  readonly capacity: number | null
  /** The coroutine that was sending when it first held 100 elements. */
  readonly filledBy: string | null
}

type Draft = CoroutineInfo & { readonly children: CoroutineInfo[] }

/** Scopes nest to any depth, and each has its callers in its stack. */
const MOST_CALLERS = 100

/**
 * The trees of unfinished jobs: the one under `root`, or else all of them, followed by any others that they
 * wait for. It needs no debug mode, and changes nothing that the program does.
 */
export function dumpCoroutines(root?: Job): CoroutineInfo[] {
  const records = debug.probes instanceof DebugProbes ? debug.probes.records : undefined
  const parentless = parentlessJobs()
  const starts = root === undefined ? parentless.filter(isShown) : [jobNodeOf("dumpCoroutines", "root", root)]
  // Such as the upstream of `zip`, which rests outside the job tree while its collector does something else.
  const guests = new Map<JobNode, JobNode[]>()
  for (const job of parentless) if (kindOf(job) === "scope") listIn(guests, (job as Coroutine).host).push(job)
  const readStack = stackReader()
  const trees: CoroutineInfo[] = []
  const seen = new Set<JobNode>()
  // The list grows while it is walked, and a tree may be deeper than the stack.
  for (const start of starts) {
    const pending: Array<readonly [JobNode, Draft | undefined]> = [[start, undefined]]
    for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
      const [job, above] = entry
      if (job.isCompleted || seen.has(job)) continue
      seen.add(job)
      const wait = waitOf(job)
      const info = describe(job, wait, above, records, readStack)
      ;(above?.children ?? trees).push(info)
      const children = job.children
      for (const blocker of wait?.blockers ?? []) {
        if (blocker.parent === job) continue
        if (isScopeCalledBy(blocker, job)) children.push(blocker)
        else starts.push(blocker)
      }
      for (const guest of guests.get(job) ?? []) children.push(guest)
      for (const child of children.toReversed()) pending.push([child, info])
    }
  }
  return trees
}

/** A scope with nothing in it is left out. */
function isShown(root: JobNode): boolean {
  return root instanceof Coroutine ? root.host === root : root.children.length > 0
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
  wait: WaitDescription | undefined,
  above: CoroutineInfo | undefined,
  records: Records | undefined,
  readStack: StackReader,
): Draft {
  const frame = job instanceof Coroutine ? job : undefined
  const kind = kindOf(job)
  const record = frame && records?.find(frame)
  const since = wait && record?.waitingSince
  // Debug mode also has the line of a lambda that returned its call.
  const isRecorded = wait !== undefined && record?.suspendedAt !== undefined
  let stack = isRecorded ? sourceFrames(record.suspension) : ((frame && readStack(frame)) ?? [])
  const callers = kind === "scope" && frame?.wait !== undefined && !isRecorded ? (above?.stack ?? []) : []
  if (callers.length > 0 && callers.length < MOST_CALLERS) stack = [...stack, ...callers]
  const { channels = [], blockers = [] } = wait ?? {}
  const culprit = job.isCancelled ? culpritOf(job.cancellation) : undefined
  return {
    id: job.id,
    name: frame?.context.get(CoroutineName)?.name ?? null,
    label: job.label,
    kind,
    state: job.state as CoroutineInfo["state"],
    waits: wait?.text ?? null,
    blockedBy: blockers.map((blocker) => blocker.id),
    waitingMillis: since === undefined ? null : Math.round(now() - since),
    location: locationOf(stack),
    stack,
    createdAt: record === undefined ? null : locationOf(sourceFrames(record.creation)),
    children: [],
    ...(channels.length > 0 && { channels: channels.map(describeChannel) }),
    ...(culprit !== undefined && { cancelled: culprit }),
  }
}
