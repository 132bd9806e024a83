import { CancellationException } from "@korou/core"
import { jobIds, type Recorder, waitOf } from "@korou/core/hooks"
import { Coroutine, type JobState, running } from "@korou/core/kernel"
import { isError, show } from "@korou/core/utilities"
import type { Trace } from "../../Trace.ts"
import { culpritOf } from "../witness/blame.ts"
import { framesOf, isLaunched, liveCoroutines } from "../witness/liveJobs.ts"
import type { SlowSteps } from "./SlowSteps.ts"
import { coroutinesOf, type Span, Track } from "./Track.ts"

const FOR_AN_EFFECT = "for an Effect"
const LONGEST_REASON = 500

/** One recording: it turns what the runtime tells into spans, and keeps the latest. */
export class Timeline implements Recorder {
  private readonly limit: number
  private readonly slowSteps: SlowSteps | undefined
  private readonly now: () => number
  private readonly lastOlderId = jobIds.last
  private readonly tracks = new WeakMap<Coroutine, Track>()
  /** The spans that have ended, as a ring. */
  private spans: Span[] = []
  private count = 0
  /** The last span to end, if it ended with an Effect and the event loop has been held since. That Effect may not wait. */
  private interrupted: Span | undefined = undefined
  private isWatchingLoop = false

  constructor(limit: number, clock: () => number, slowSteps: SlowSteps | undefined) {
    const began = clock()
    this.now = () => clock() - began
    this.limit = limit
    this.slowSteps = slowSteps
    if (running.frame === undefined) return
    const track = this.trackOf(running.frame.host)
    track.steps++
    this.run(track, 0)
  }

  created(frame: Coroutine): void {
    if (frame.host !== frame) return
    const track = this.trackOf(frame)
    track.start = track.end ?? this.now()
    // A cancelled parent can end a lazy child as it joins, which is before this.
    if (track.end === undefined) this.begin(track, waitOf(frame)?.text ?? null, track.start)
  }

  dispatched(frame: Coroutine): void {
    const track = this.moving(frame)
    if (track.steps > 0) track.waits = null
    else if (track.current?.kind !== "ready") this.begin(track, null, this.now())
  }

  entering(frame: Coroutine): void {
    const track = this.moving(frame)
    const { interrupted } = this
    track.waits = undefined
    if (track.steps++ > 0 || track.current?.kind === "running") return
    if (interrupted?.track === track && track.current?.kind === "waiting") {
      track.current = interrupted
      this.interrupted = undefined
      this.count--
    } else {
      this.run(track, this.now())
    }
  }

  left(frame: Coroutine, next: object | undefined): void {
    const { host } = frame
    const track = this.trackOf(host)
    // The recording began in a step that this one ran.
    if (track.steps === 0) this.run(track, track.current?.start ?? 0)
    else track.steps--
    const goesOn = next instanceof Coroutine && next.host === host
    if (!goesOn && track.waits === undefined)
      track.waits = next === undefined ? waitsOf(frame) : FOR_AN_EFFECT
    if (track.steps > 0 || (goesOn && this.slowSteps === undefined)) return
    const run = track.current as Span
    run.end = this.now()
    this.slowSteps?.check(host, run)
    if (goesOn) return
    if (track.outcome !== "unfinished") return this.end(track, run.end)
    this.begin(track, track.waits ?? null, run.end)
    if (track.waits === FOR_AN_EFFECT) this.holdOpen(run)
  }

  completed(job: JobState): void {
    if (!isLaunched(job)) return
    const track = job.id > this.lastOlderId ? this.trackOf(job) : this.moving(job)
    const { isCancelled, outcome } = job
    if (!isCancelled) track.outcome = "completed"
    else track.outcome = outcome instanceof CancellationException ? "cancelled" : "failed"
    if (isCancelled) track.reason = reasonOf(outcome).slice(0, LONGEST_REASON)
    if (track.steps === 0) this.end(track, this.now())
  }

  /** What it has seen. The unfinished coroutines come on top of the limit, and are held to one as large. */
  finish(): Trace {
    const { limit, count } = this
    const end = this.now()
    const oldest = count > limit ? count % limit : 0
    const spans = [...this.spans.slice(oldest, count), ...this.spans.slice(0, oldest)]
    const window = { start: count > limit ? (spans[0]?.end ?? end) : 0, end }
    const live = liveCoroutines()
    for (const host of live.slice(0, limit)) {
      const { current } = this.moving(host)
      spans.push({ ...(current as Span), end })
    }
    this.spans = []
    return { ...window, dropped: count + live.length - spans.length, coroutines: coroutinesOf(spans, window) }
  }

  /** The track of the coroutine of `frame`. One that is older than the recording has waited since it began. */
  private moving({ host }: Coroutine): Track {
    const track = this.trackOf(host)
    if (track.current !== undefined) return track
    const innermost = framesOf(host).at(-1) as Coroutine
    const waits = (innermost.wait?.describe() ?? waitOf(innermost))?.text
    // Its last child has just left it.
    this.begin(track, waits ?? (innermost.isSealed ? "for its children" : null), 0)
    return track
  }

  private trackOf(host: Coroutine): Track {
    const known = this.tracks.get(host)
    if (known !== undefined) return known
    const track = this.addTrack(host)
    // A loop, because a tree may be deeper than the stack.
    for (let below = track, above = parentOf(host); above !== undefined; above = parentOf(above)) {
      below.parent = this.tracks.get(above)
      if (below.parent !== undefined) break
      below = below.parent = this.addTrack(above)
    }
    return track
  }

  private addTrack(host: Coroutine): Track {
    const track = new Track(host.id, host.label)
    this.tracks.set(host, track)
    return track
  }

  /** Begins a span in which it waits, or with null is ready. */
  private begin(track: Track, waits: string | null, start: number): void {
    this.close(track, start)
    track.current = { track, kind: waits === null ? "ready" : "waiting", waits, start, end: start }
  }

  private run(track: Track, start: number): void {
    this.close(track, start)
    track.current = { track, kind: "running", waits: null, start, end: start }
  }

  private end(track: Track, time: number): void {
    this.begin(track, null, (track.end = time))
  }

  private close({ current }: Track, time: number): void {
    // A browser's clock is coarse, so a run may seem to take no time.
    if (current === undefined || (current.start === time && current.kind === "ready")) return
    current.end = time
    this.interrupted = undefined
    if (this.limit > 0) this.spans[this.count % this.limit] = current
    this.count++
  }

  /** Lets `run` go on if its coroutine is the next to move, and does so before any microtask. */
  private holdOpen(run: Span): void {
    this.interrupted = run
    if (this.isWatchingLoop) return
    this.isWatchingLoop = true
    void Promise.resolve().then(() => {
      this.isWatchingLoop = false
      this.interrupted = undefined
    })
  }
}

function waitsOf(frame: Coroutine): string | null {
  return frame.isSealed && !frame.isCompleted ? "for its fiber to end" : (waitOf(frame)?.text ?? null)
}

function parentOf(host: Coroutine): Coroutine | undefined {
  let job = host.parentJob
  while (job !== undefined && !(job instanceof Coroutine)) job = job.parentJob
  return job?.host
}

function reasonOf(cause: unknown): string {
  if (!isError(cause)) return show(cause)
  const culprit = cause instanceof CancellationException ? culpritOf(cause) : undefined
  return `${cause.name}: ${cause.message}${culprit === undefined ? "" : ` (${culprit})`}`
}
