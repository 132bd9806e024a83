import { badArgument } from "@korou/core/utilities"
import { type CoroutineInfo, dumpCoroutines } from "./dumpCoroutines.ts"
import { describeWhereabouts } from "./internal/whereabouts.ts"

const MOST_ALIKE = 5
const DEEPEST_INDENT = 40

/**
 * A dump as text, one job to a line, with children indented. Of many childless siblings that wait
 * in the same way at the same line, the first five are shown and the rest counted.
 */
export function formatDump(dump: readonly CoroutineInfo[] = dumpCoroutines()): string {
  if (!Array.isArray(dump)) throw badArgument("formatDump", "dump", "the result of dumpCoroutines()", dump)
  if (dump.length === 0) return "No coroutines are running."
  const lines: string[] = []
  const pending = entriesOf(dump, 0)
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { info, depth, skipped } = next
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT))
    lines.push(indent + lineOf(info))
    if (skipped > 0) lines.push(`${indent}... and ${skipped} more like it`)
    for (const entry of entriesOf(info.children, depth + 1)) pending.push(entry)
  }
  return lines.join("\n")
}

interface Entry {
  readonly info: CoroutineInfo
  readonly depth: number
  skipped: number
}

/** The siblings to show, last first. */
function entriesOf(siblings: readonly CoroutineInfo[], depth: number): Entry[] {
  const entries: Entry[] = []
  const alike = new Map<string, Entry[]>()
  for (const info of siblings) {
    const key = JSON.stringify([info.name, info.state, info.waits, info.location, info.createdAt])
    const group = info.children.length > 0 ? [] : (alike.get(key) ?? [])
    if (info.children.length === 0) alike.set(key, group)
    const last = group[MOST_ALIKE - 1]
    if (last !== undefined) {
      last.skipped++
    } else {
      const entry = { info, depth, skipped: 0 }
      group.push(entry)
      entries.push(entry)
    }
  }
  return entries.toReversed()
}

function lineOf({ label, state, waits, waitingMillis, location, createdAt }: CoroutineInfo): string {
  const activity = waits === null ? "is running or ready to" : `waits ${waits}`
  return `${label} (${state}) ${activity}${describeWhereabouts(waitingMillis, location, createdAt)}`
}
