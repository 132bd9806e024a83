import { cyclesAmong } from "@korou/core/hooks"
import { badArgument } from "@korou/core/utilities"
import { type ChannelInfo, type CoroutineInfo, dumpCoroutines } from "./dumpCoroutines.ts"
import { backlogs } from "./internal/witness/backlogs.ts"
import { commonWait, fold } from "./internal/folding.ts"
import { isLate } from "./internal/witness/liveJobs.ts"
import { withPath } from "./internal/stacks.ts"
import { describeWhereabouts } from "./internal/whereabouts.ts"

const EVERYTHING: readonly CoroutineInfo[] = []
const LATE = "Coroutines that began before korou/debug was imported may be missing."
const DEEPEST_INDENT = 40
/** Of the channels, of the cancellations and of the cycles. */
const MOST_LISTED = 10

/**
 * A dump as text: a line for each job and its callers, with children indented, then how full the channels are, who
 * cancelled what, and any wait cycle. Siblings that wait at the same place are folded into one line. With no argument it has every
 * coroutine, and also each channel that holds 100 elements or more.
 */
export function formatDump(dump: readonly CoroutineInfo[] = EVERYTHING): string {
  const trees = dump === EVERYTHING ? dumpCoroutines() : dump
  if (!Array.isArray(trees)) throw badArgument("formatDump", "dump", "the result of dumpCoroutines()", dump)
  const jobs: CoroutineInfo[] = [...trees]
  for (const job of jobs) for (const child of job.children) jobs.push(child)
  const cycles = cyclesIn(jobs)
  return [
    ...treeLines(trees, new Set(cycles.flat())),
    ...(dump === EVERYTHING && isLate ? [LATE] : trees.length === 0 ? ["No coroutines are running."] : []),
    ...channelLines([
      ...(dump === EVERYTHING ? backlogs() : []),
      ...jobs.flatMap((job) => job.channels ?? []),
    ]),
    ...[...new Set(jobs.flatMap((job) => job.cancelled ?? []))].slice(0, MOST_LISTED),
    ...cycles.map((cycle) => `Wait cycle: ${cycle.map((job) => job.label).join(" -> ")}`),
  ].join("\n")
}

function treeLines(trees: readonly CoroutineInfo[], keptApart: ReadonlySet<CoroutineInfo>): string[] {
  const lines: string[] = []
  const pending: Array<readonly [group: CoroutineInfo[], depth: number, above: CoroutineInfo | undefined]> =
    []
  const add = (siblings: readonly CoroutineInfo[], depth: number, above?: CoroutineInfo): void => {
    for (const group of fold(siblings, keptApart).toReversed()) pending.push([group, depth, above])
  }
  add(trees, 0)
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [group, depth, above] = next
    const first = group[0] as CoroutineInfo
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT))
    lines.push(indent + (group.length === 1 ? lineOf(first) : foldedLineOf(group)))
    for (const call of callersOf(ownCalls(first, above))) lines.push(`${indent}    at ${withPath(call)}`)
    add(
      group.flatMap((info) => info.children),
      depth + 1,
      first,
    )
  }
  return lines
}

/** A scope's stack ends with that of its caller, which has lines of its own. */
function ownCalls({ kind, stack }: CoroutineInfo, above: CoroutineInfo | undefined): readonly string[] {
  const start = stack.length - (above?.stack.length ?? 0)
  return kind === "scope" && stack[start] === above?.stack[0] ? stack.slice(0, start) : stack
}

/** All but the innermost call, and but any on the same line as the one before it. */
function callersOf(calls: readonly string[]): string[] {
  const lines = calls.map((call) => call.replace(/:\d+\)?$/, ""))
  return calls.filter((_, index) => index > 0 && lines[index] !== lines[index - 1])
}

function lineOf({ label, state, waits, waitingMillis, stack: [call], createdAt }: CoroutineInfo): string {
  const place = call === undefined ? null : withPath(call)
  return `${label} (${state}) ${activityOf(waits)}${describeWhereabouts(waitingMillis, place, createdAt)}`
}

function foldedLineOf(group: readonly CoroutineInfo[]): string {
  const [
    {
      label,
      state,
      stack: [call],
      createdAt,
    },
    second,
  ] = group as [CoroutineInfo, CoroutineInfo]
  const made = createdAt === null ? "" : `, made at ${createdAt}`
  const place = call === undefined ? made : `, at ${withPath(call)}`
  const activity = `${state === "Active" ? "" : `(${state}) `}${activityOf(commonWait(group))}`
  return `${group.length} × ${activity}${place} [${label}, ${second.label}, …]`
}

function activityOf(waits: string | null): string {
  return waits === null ? "is running or ready to" : `waits ${waits}`
}

function channelLines(named: readonly ChannelInfo[]): string[] {
  const buffering = named.filter((channel) => channel.capacity !== 0)
  const channels = [...new Map(buffering.map((channel) => [channel.label, channel])).values()]
  const lines = channels
    .toSorted((first, second) => second.buffered - first.buffered)
    .slice(0, MOST_LISTED)
    .map(({ label, buffered, capacity, filledBy }) => {
      const limit = capacity === null ? "and has no limit" : `of ${capacity}`
      return `${label} holds ${buffered} ${limit}${filledBy === null ? "" : `, filled by ${filledBy}`}`
    })
  const rest = channels.length - lines.length
  return rest === 0 ? lines : [...lines, `... and ${rest} more channels, none of which holds more`]
}

function cyclesIn(jobs: readonly CoroutineInfo[]): CoroutineInfo[][] {
  const byId = new Map(jobs.map((job) => [job.id, job]))
  const cycles: CoroutineInfo[][] = []
  for (const cycle of cyclesAmong(jobs, ({ blockedBy }) => blockedBy.flatMap((id) => byId.get(id) ?? [])))
    if (cycles.push(cycle) === MOST_LISTED) break
  return cycles
}
