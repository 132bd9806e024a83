import { debug, type Recorder } from "@korou/core/hooks"
import { checkCount, checkFunction, checkOptions, now, toMillis } from "@korou/core/utilities"
import type { Input as DurationInput } from "effect/Duration"
import { SlowSteps } from "./internal/recording/SlowSteps.ts"
import { asStack } from "./internal/stacks.ts"
import { Timeline } from "./internal/recording/Timeline.ts"
import { warn } from "./internal/warn.ts"
import type { Trace } from "./Trace.ts"

/** A stretch for which one coroutine held the event loop. */
export interface SlowStep {
  /** How reports name the coroutine, such as `worker#3`. */
  readonly label: string
  readonly millis: number
  /** The user's calls in which it suspended afterwards, innermost first. Empty if it ended. */
  readonly stack: readonly string[]
}

/** The settings of `recordTrace`. */
export interface TraceOptions {
  /** How many spans are kept. The oldest make room. The default is 100,000. */
  readonly limit?: number | undefined
  /** Gives the time in milliseconds, in place of the real time: in a test, `() => testScheduler.currentTime`. */
  readonly clock?: (() => number) | undefined
  /** Reports each step that holds the event loop for longer than this. */
  readonly slowStep?: DurationInput | undefined
  /** Gets those reports, in place of `console.warn`. */
  readonly onSlowStep?: ((step: SlowStep) => void) | undefined
}

/** A recording in progress. */
export interface TraceRecording {
  /** Ends it, and returns what it saw. Later calls return the same. */
  stop(): Trace
}

const timelines = new Set<Timeline>()

const everyTimeline: Recorder = {
  created: (frame) => timelines.forEach((timeline) => timeline.created(frame)),
  dispatched: (frame) => timelines.forEach((timeline) => timeline.dispatched(frame)),
  entering: (frame) => timelines.forEach((timeline) => timeline.entering(frame)),
  left: (frame, next) => timelines.forEach((timeline) => timeline.left(frame, next)),
  completed: (job) => timelines.forEach((timeline) => timeline.completed(job)),
}

/**
 * Records when each coroutine runs, what it waits for and how it ends, until `stop()`. It can begin at any time,
 * needs no debug mode, and changes nothing that the program does. `formatTrace` makes a file of the result.
 *
 * ```ts
 * const recording = recordTrace()
 * await runBlocking(main)
 * await writeFile("trace.json", formatTrace(recording.stop()))
 * ```
 */
export function recordTrace(options: TraceOptions = {}): TraceRecording {
  checkOptions("recordTrace", options, ["limit", "clock", "slowStep", "onSlowStep"])
  const { limit = 100_000, clock = now } = options
  checkCount("recordTrace", "limit", limit, 0)
  checkFunction("recordTrace", "clock", clock)
  const timeline = new Timeline(limit, clock, slowStepsFor(options))
  timelines.add(timeline)
  connect()
  let trace: Trace | undefined
  return {
    stop() {
      timelines.delete(timeline)
      connect()
      return (trace ??= timeline.finish())
    },
  }
}

function connect(): void {
  debug.recorder = timelines.size > 1 ? everyTimeline : [...timelines][0]
}

function slowStepsFor({ slowStep, onSlowStep }: TraceOptions): SlowSteps | undefined {
  if (slowStep === undefined && onSlowStep === undefined) return undefined
  if (onSlowStep !== undefined) checkFunction("recordTrace", "onSlowStep", onSlowStep)
  return new SlowSteps(toMillis("recordTrace", "slowStep", slowStep as DurationInput), onSlowStep ?? warnOf)
}

function warnOf({ label, millis, stack }: SlowStep): void {
  const afterwards = stack.length === 0 ? "." : `, and then suspended${asStack(stack)}`
  warn(`${label} held the event loop for ${Math.round(millis)} ms${afterwards}`)
}
