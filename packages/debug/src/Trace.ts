/** What the coroutines did during a recording. It is plain data. Times are milliseconds since the recording began. */
export interface Trace {
  /** Zero, unless older spans were dropped. */
  readonly start: number
  readonly end: number
  /** How many spans were dropped to stay within the limit. */
  readonly dropped: number
  /** Each one is followed by its descendants, oldest first. */
  readonly coroutines: readonly TracedCoroutine[]
}

/** One launched coroutine, with the scope functions that it called. */
export interface TracedCoroutine {
  readonly id: number
  /** How reports name it, such as `worker#3`. */
  readonly label: string
  /** The id of the nearest coroutine above it in the job tree. */
  readonly parent: number | null
  /** How many coroutines are above it. */
  readonly depth: number
  readonly start: number
  readonly end: number
  readonly outcome: "completed" | "cancelled" | "failed" | "unfinished"
  /** The failure or the cancellation that ended it, as text. */
  readonly reason: string | null
  /** In order, and none overlaps another. */
  readonly spans: readonly TraceSpan[]
}

/** A stretch of a coroutine's life. */
export interface TraceSpan {
  /** A coroutine is `ready` while it could run, and waits its turn. */
  readonly kind: "running" | "ready" | "waiting"
  /** What it waited for, such as `to lock mutex#1, held by worker#3`. Null for the other kinds. */
  readonly waits: string | null
  readonly start: number
  readonly end: number
}
