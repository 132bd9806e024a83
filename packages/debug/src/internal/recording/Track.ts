import { listIn } from "../listIn.ts"
import type { Trace, TracedCoroutine, TraceSpan } from "../../Trace.ts"

/** A span as it is recorded. */
export interface Span {
  readonly track: Track
  readonly kind: TraceSpan["kind"]
  readonly waits: string | null
  start: number
  end: number
}

/** What a recording knows of one coroutine. It holds none of the program's objects. */
export class Track {
  readonly id: number
  readonly label: string
  parent: Track | undefined = undefined
  start = 0
  end: number | undefined = undefined
  outcome: TracedCoroutine["outcome"] = "unfinished"
  reason: string | null = null
  /** The span that has not ended. Undefined until the recording sees it move. */
  current: Span | undefined = undefined
  /** How many of its steps are on the stack. A step can run the next inside it, by way of the job's fiber. */
  steps = 0
  /** What its innermost step has left it waiting for, or null if it is ready. */
  waits: string | null | undefined = undefined

  constructor(id: number, label: string) {
    this.id = id
    this.label = label
  }
}

/** The coroutines of `spans`, and those above them, in the order of the tree. Times are cut to `window`. */
export function coroutinesOf(
  spans: readonly Span[],
  window: Pick<Trace, "start" | "end">,
): TracedCoroutine[] {
  const spansOf = new Map<Track, TraceSpan[]>()
  for (const { track, kind, waits, start, end } of spans)
    listIn(spansOf, track).push({ kind, waits, start: Math.max(start, window.start), end })
  const childrenOf = new Map<Track | undefined, Track[]>()
  // The map grows while it is walked.
  for (const track of spansOf.keys()) {
    listIn(childrenOf, track.parent).push(track)
    if (track.parent !== undefined) listIn(spansOf, track.parent)
  }
  const coroutines: TracedCoroutine[] = []
  const pending: Array<readonly [Track | undefined, number]> = [[undefined, -1]]
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const [track, depth] = entry
    const children = listIn(childrenOf, track).toSorted((first, second) => second.id - first.id)
    for (const child of children) pending.push([child, depth + 1])
    if (track === undefined) continue
    const { id, label, parent, outcome, reason } = track
    const [start, end] = [Math.max(track.start, window.start), track.end ?? window.end]
    const own = listIn(spansOf, track)
    coroutines.push({ id, label, parent: parent?.id ?? null, depth, start, end, outcome, reason, spans: own })
  }
  return coroutines
}
