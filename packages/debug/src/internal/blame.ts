// Who caused a cancellation. It costs two labels where the cancellation starts, and nothing in the jobs that it reaches.
import { CancellationException } from "@korou/core"
import { debug, type Site } from "@korou/core/hooks"
import { type Coroutine, isPlainCancellation, type JobNode, type JobState, running } from "@korou/core/kernel"
import { isObject } from "@korou/core/utilities"
import { asStack, captureSite, userFrames } from "./stacks.ts"
import { Trail } from "./Trail.ts"

interface Culprit {
  readonly text: string
  /** The call of `cancel`, in debug mode. */
  readonly site?: Site | undefined
}

/** By the cancellation, or by the failure that is the cause of one. */
const culprits = new WeakMap<object, Culprit>()

/** Notes who is cancelling `job`, unless `cause` has cancelled another before. */
export function cancelling(job: JobState, cause: unknown): void {
  if (!isPlainCancellation(cause)) return
  const cancellation = cause as CancellationException
  const hasStack = Object.hasOwn(cancellation, "stack")
  if (culprits.has(cancellation) || (!hasStack && speaksForItself(cancellation))) return
  const host = running.frame?.host
  const by = host === undefined ? "from outside a coroutine" : `by ${host === job ? "itself" : host.label}`
  const site = debug.probes === undefined || hasStack ? undefined : captureSite()
  culprits.set(cancellation, { text: `${(job as JobNode).label} was cancelled ${by}`, site })
  const trail = hasStack ? Trail.of(cancellation) : undefined
  if (trail !== undefined) trail.ending = blame(cancellation)
}

/** Notes the first coroutine that `failure` ends, for the cancellations that it goes on to cause. */
export function failing(frame: Coroutine, failure: unknown): void {
  if (!isObject(failure) || failure instanceof CancellationException) return
  // A coroutine that is cancelled only passes on what it awaited.
  if (frame.isCancelled && culprits.has(failure)) return
  culprits.set(failure, { text: `${frame.host.label} failed, which cancelled others` })
}

/** Who caused `cancellation`, as a sentence, if that is known. */
export function culpritOf(cancellation: unknown): Culprit | undefined {
  if (!isObject(cancellation)) return undefined
  return culprits.get(cancellation) ?? culprits.get((cancellation as Error).cause as object)
}

/** The lines that say so in its stack. */
export function blame(cancellation: Error): string {
  const { text, site = {} } = culpritOf(cancellation) ?? {}
  return text === undefined ? "" : `\n    --- ${text} ---${asStack(userFrames([site]))}`
}

/** A flow's operators cancel for each element, and a finished parent refuses a child with no one to blame. */
function speaksForItself({ name, message }: CancellationException): boolean {
  return name !== "JobCancellationException" || message.startsWith("Parent job is")
}
