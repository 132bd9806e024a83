import { debug, type Recorder, timerOf, waitOf } from "@korou/core/hooks"
import {
  Coroutine,
  type JobNode,
  PromiseWait,
  RESUME_ATOMICALLY,
  RESUME_PROMPTLY,
  ScopeCall,
  type Timer,
  YIELDING,
} from "@korou/core/kernel"
import { suspendedStack } from "@korou/debug/internal"

const MOST_LINES = 3

/** One suspension of the block or of a child. */
export interface Step {
  readonly number: number
  /** Which resume, counted over all the block's coroutines, led to it. */
  readonly turn: number
  /** How many timeouts are around it. */
  readonly timeouts: number
  /** What it waits for, and the user's lines. */
  text: string
}

/** One cancellation. */
export interface Strike {
  readonly step: Step
  readonly moment: "before" | "during" | "after"
  /** Which timeout strikes, from the innermost at 0. Undefined cancels the whole block. */
  readonly timeout: number | undefined
}

/** Every cancellation that is tried at `step`. */
export function strikesAt(step: Step): Strike[] {
  const timeouts = [undefined, ...Array.from({ length: step.timeouts }, (_, index) => index)]
  return timeouts.flatMap((timeout) =>
    (["before", "during", "after"] as const).map((moment) => ({ step, moment, timeout })),
  )
}

/** Says what `strike` did, which met `step`. */
export function describeStrike({ moment, timeout }: Strike, step: Step, count: number): string {
  const what =
    timeout === undefined
      ? "The block was cancelled"
      : `${timeout === 0 ? "The innermost timeout" : `Timeout ${timeout + 1} from the inside`} struck`
  const when = moment === "after" ? "between the result and the resume of" : moment
  return `${what} ${when} step ${step.number} of ${count}, which ${step.text}`
}

/** The watchers of the runs in progress. They share the one place for a recorder, with whoever had it. */
const watchers = new Set<StepWatcher>()
let displaced: Recorder | undefined
const recorder: Recorder = {
  created: (frame) => displaced?.created(frame),
  dispatched: (frame) => displaced?.dispatched(frame),
  completed: (job) => displaced?.completed(job),
  entering(frame) {
    for (const watcher of watchers) watcher.entering(frame)
    displaced?.entering(frame)
  },
  left(frame, following) {
    displaced?.left(frame, following)
    for (const watcher of watchers) watcher.left(frame, following)
  },
}

/** Counts the steps of one run, and carries out its strike. */
export class StepWatcher {
  readonly steps: Step[] = []
  /** Those that the steps have waited for. */
  readonly promises: Array<PromiseLike<unknown>> = []
  /** The step that the strike met. With real I/O it may not be the one that the first run had there. */
  struck: Step | undefined = undefined
  private strike: Strike | undefined
  private root: JobNode | undefined = undefined
  private turns = 0
  /** The number of a running frame's turn, or the step that a frame is suspended in. */
  private readonly positions = new Map<Coroutine, number | Step>()

  constructor(strike: Strike | undefined) {
    this.strike = strike
  }

  /** Watches `root` and all below it, until the returned function is called. */
  watch(root: JobNode): () => void {
    this.root = root
    if (debug.recorder !== recorder) displaced = debug.recorder
    debug.recorder = recorder
    watchers.add(this)
    return () => {
      watchers.delete(this)
      if (watchers.size === 0 && debug.recorder === recorder) debug.recorder = displaced
    }
  }

  entering(frame: Coroutine): void {
    if (this.timeoutsAround(frame) === undefined) return
    const position = this.positions.get(frame)
    this.positions.set(frame, ++this.turns)
    if (typeof position === "object") this.reach(frame, position, "after")
    if (this.strike?.moment !== "before" || this.strike.step.turn !== this.turns) return
    // The frame keeps what it was resumed with, and meets the cancellation where it next suspends.
    if (frame.resumption === RESUME_PROMPTLY && !frame.isCancelled) frame.resumption = RESUME_ATOMICALLY
    this.cancel(frame)
  }

  left(frame: Coroutine, following: object | undefined): void {
    const turn = this.positions.get(frame)
    const timeouts = this.timeoutsAround(frame)
    const { wait } = frame
    const yieldsEffect = following !== undefined && !(following instanceof Coroutine)
    const isSuspended =
      wait === undefined ? yieldsEffect || frame.input === YIELDING : !(wait instanceof ScopeCall)
    if (typeof turn !== "number" || timeouts === undefined || !isSuspended) return
    const step: Step = {
      number: this.steps.length + 1,
      turn,
      timeouts: timeouts.length,
      text: "runs an Effect",
    }
    this.steps.push(step)
    this.positions.set(frame, step)
    if (wait instanceof PromiseWait && wait.promise !== undefined) this.promises.push(wait.promise)
    const suspended = (): void => {
      if (this.positions.get(frame) !== step) return
      step.text = describeStep(frame)
      this.reach(frame, step, "during")
    }
    // The job's fiber has yet to begin that Effect.
    if (yieldsEffect) frame.environment.dispatcher.dispatch(frame.context, { run: suspended })
    else suspended()
  }

  private reach(frame: Coroutine, step: Step, moment: Strike["moment"]): void {
    if (this.strike?.moment !== moment || this.strike.step.number !== step.number) return
    this.struck = step
    this.cancel(frame)
  }

  private cancel(frame: Coroutine): void {
    const { timeout } = this.strike as Strike
    this.strike = undefined
    if (timeout === undefined) this.root?.cancel()
    else this.timeoutsAround(frame)?.[timeout]?.run()
  }

  /** Innermost first. Undefined if `frame` is no part of the block. */
  private timeoutsAround(frame: Coroutine): Timer[] | undefined {
    const timers: Timer[] = []
    for (let job = frame.job as JobNode | undefined; job !== undefined; job = job.enclosing) {
      if (job === this.root) return timers
      const timer = timerOf(job)
      if (timer !== undefined) timers.push(timer)
    }
    return undefined
  }
}

/** A lambda that returned its call has no line, so the coroutines around it give theirs. */
function describeStep(frame: Coroutine): string {
  const lines = new Set<string>()
  for (
    let job: JobNode | undefined = frame;
    job !== undefined && lines.size < MOST_LINES;
    job = job.enclosing
  )
    if (job instanceof Coroutine) for (const line of suspendedStack(job)) lines.add(line)
  const shown = [...lines].slice(0, MOST_LINES).map((line) => `\n    at ${line}`)
  return `waits ${waitOf(frame)?.text ?? "for its turn"}${shown.join("")}`
}
