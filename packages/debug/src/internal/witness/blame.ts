// Who caused a cancellation. That is noted where the cancellation starts, and costs nothing in the jobs that it reaches.
import { CancellationException } from "@korou/core"
import { debug, type Site } from "@korou/core/hooks"
import { type Coroutine, isPlainCancellation, type JobNode, type JobState, running } from "@korou/core/kernel"
import { isObject, Stamp } from "@korou/core/utilities"
import { asStack, captureSite, userFrames } from "../stacks.ts"
import { Trail } from "./Trail.ts"

interface Culprit {
  /** The job at which the cancellation began. */
  readonly job: JobNode
  /** The label of the coroutine that began it. Holding the coroutine would hold whatever cancelled that in turn. */
  readonly by: string | undefined
  /** The call of `cancel`, in debug mode. */
  readonly site: Site | undefined
}

/** Keeps the culprit in a private field of the cancellation. A `WeakMap` would cost as much as cancelling does. */
class Blamed extends Stamp {
  #culprit: Culprit | undefined = undefined

  static get(cancellation: object): Culprit | undefined {
    return #culprit in cancellation ? cancellation.#culprit : undefined
  }

  static set(cancellation: object, culprit: Culprit): void {
    const blamed = #culprit in cancellation ? cancellation : new Blamed(cancellation)
    blamed.#culprit = culprit
  }
}

/** For each failure, the label of the coroutine that it ended. */
const failed = new WeakMap<object, string>()

/** Notes who is cancelling `job`, unless that only passes a cancellation on. */
export function cancelling(job: JobState, cause: unknown): void {
  if (!isPlainCancellation(cause) || !Object.isExtensible(cause)) return
  const cancellation = cause as CancellationException
  const { frame } = running
  // One that the user has made may serve again.
  const isUsers = Object.hasOwn(cancellation, "stack")
  const isKnown = Blamed.get(cancellation) !== undefined
  if (isUsers ? isKnown && frame?.isCancelled !== false : isKnown || speaksForItself(cancellation)) return
  const by = frame && (frame.host === job ? "itself" : frame.host.label)
  const site = debug.probes === undefined || isUsers ? undefined : captureSite()
  Blamed.set(cancellation, { job: job as JobNode, by, site })
  const trail = isUsers ? Trail.of(cancellation) : undefined
  if (trail !== undefined) trail.ending = blame(cancellation)
}

/** Notes the coroutine that `failure` ends, for the cancellations that it goes on to cause. */
export function failing(frame: Coroutine, failure: unknown): void {
  if (failure instanceof CancellationException || !isObject(failure)) return
  // A coroutine that is cancelled only passes on what it awaited.
  if (!frame.isCancelled || !failed.has(failure)) failed.set(failure, frame.host.label)
}

/** Who caused `cancellation`, as a sentence, if that is known. */
export function culpritOf(cancellation: Error): string | undefined {
  const { message, cause } = cancellation
  const culprit = Blamed.get(cancellation)
  if (culprit === undefined) {
    const label = failed.get(cause as object)
    return label && `${label} failed, which cancelled others`
  }
  const subject = `${culprit.job.label} was cancelled`
  if (culprit.by !== undefined) return `${subject} by ${culprit.by}`
  return message === "" || message.endsWith(" was cancelled")
    ? `${subject} from outside a coroutine`
    : `${subject}: ${message}`
}

/** The lines that say so in its stack. */
export function blame(cancellation: Error): string {
  const text = culpritOf(cancellation)
  return text === undefined
    ? ""
    : `\n    --- ${text} ---${asStack(userFrames([Blamed.get(cancellation)?.site ?? {}]))}`
}

/** A flow's operators cancel for each element, and a finished parent refuses a child with no one to blame. */
function speaksForItself({ name, message }: CancellationException): boolean {
  return name !== "JobCancellationException" || message.startsWith("Parent job is")
}
