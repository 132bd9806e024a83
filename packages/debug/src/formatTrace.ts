import { badArgument } from "@korou/core/utilities"
import { listIn } from "./internal/listIn.ts"
import type { Trace, TracedCoroutine } from "./Trace.ts"

const DEEPEST_INDENT = 20
/** How many busy rows are tried before a coroutine gets a new one. */
const MOST_TRIES = 8
const MOST_FILLERS = 100_000

/** One of the viewer's threads. Siblings of one name share it if they do not overlap, as requests do. */
interface Row {
  readonly coroutines: TracedCoroutine[]
  readonly children: Row[]
  /** The children again, by name, longest idle first. */
  readonly byName: Map<string, Row[]>
}

/**
 * A trace as JSON in the Trace Event format, which Chrome's Performance panel and Perfetto open.
 * Each coroutine is a bar in a row below its parent's, with its runs and waits beneath it.
 */
export function formatTrace(trace: Trace): string {
  if (!Array.isArray(trace?.coroutines))
    throw badArgument("formatTrace", "trace", "the result of recordTrace().stop()", trace)
  const traceEvents = [metadata(0, "process_name", { name: "Coroutines" })]
  const rows = rowsOf(trace)
  const shortfalls = shortfallsOf(rows)
  rows.forEach((row, index) => {
    const tid = index + 1
    traceEvents.push(
      metadata(tid, "thread_name", { name: titleOf(row) }),
      metadata(tid, "thread_sort_index", { sort_index: tid }),
    )
    for (const coroutine of row.coroutines) {
      const { label, outcome, reason, parent, spans } = coroutine
      traceEvents.push(bar(tid, `${label}: ${outcome}`, coroutine, { reason, parent }))
      for (const span of spans)
        traceEvents.push(bar(tid, span.waits === null ? span.kind : `waits ${span.waits}`, span, {}))
    }
    const { end } = row.coroutines.at(-1) as TracedCoroutine
    const filler = bar(tid, "end", { start: end, end }, {})
    for (let count = shortfalls[index] ?? 0; count > 0; count--) traceEvents.push(filler)
  })
  return JSON.stringify({ traceEvents })
}

/** Chrome sorts rows by their number of bars. These many empty ones keep each row above the next, unless that is too many. */
function shortfallsOf(rows: readonly Row[]): number[] {
  let most = 0
  const shortfalls = rows.toReversed().map(({ coroutines }) => {
    const bars = coroutines.reduce((count, { spans }) => count + 1 + spans.length, 0)
    return (most = Math.max(most, bars)) - bars
  })
  return shortfalls.reduce((sum, count) => sum + count, 0) > MOST_FILLERS ? [] : shortfalls.toReversed()
}

/** In the order of the tree. */
function rowsOf({ coroutines }: Trace): Row[] {
  const top = newRow()
  const rows = new Map<number | null, Row>()
  for (const coroutine of coroutines) {
    const above = rows.get(coroutine.parent) ?? top
    const alike = listIn(above.byName, nameOf(coroutine))
    const isFree = (row: Row): boolean => (row.coroutines.at(-1)?.end ?? 0) < coroutine.start
    const index = alike.slice(0, MOST_TRIES).findIndex(isFree)
    const [row = newRow()] = index < 0 ? [] : alike.splice(index, 1)
    if (row.coroutines.push(coroutine) === 1) above.children.push(row)
    // A row that a long-lived coroutine holds must not keep the others from being tried.
    if (index < 0 && alike.length > MOST_TRIES) alike.push(alike.shift() as Row)
    alike.push(row)
    rows.set(coroutine.id, row)
  }
  const ordered: Row[] = []
  const pending = top.children.toReversed()
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    ordered.push(row)
    for (const child of row.children.toReversed()) pending.push(child)
  }
  return ordered
}

function newRow(): Row {
  return { coroutines: [], children: [], byName: new Map() }
}

function nameOf({ label }: TracedCoroutine): string {
  return label.replace(/#\d+$/, "")
}

function titleOf({ coroutines }: Row): string {
  const first = coroutines[0] as TracedCoroutine
  const title = coroutines.length === 1 ? first.label : `${coroutines.length} × ${nameOf(first)}`
  // The viewers trim spaces.
  return "· ".repeat(Math.min(first.depth, DEEPEST_INDENT)) + title
}

function metadata(tid: number, name: string, args: object): object {
  return { ph: "M", cat: "__metadata", pid: 1, tid, ts: 0, name, args }
}

function bar(tid: number, name: string, { start, end }: Pick<Trace, "start" | "end">, args: object): object {
  const ts = microseconds(start)
  return { ph: "X", cat: "korou", pid: 1, tid, ts, dur: microseconds(end) - ts, name, args }
}

/** From one, because Chrome takes a time of zero for none. */
function microseconds(millis: number): number {
  return Math.round(millis * 1000) + 1
}
