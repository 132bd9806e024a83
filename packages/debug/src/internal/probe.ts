import { Coroutine, EffectWait, PROBE, running, YIELDING } from "@korou/core/kernel"
import { generatorPrototype } from "@korou/core/utilities"
import { framesOf } from "./witness/liveJobs.ts"
import { endStacksAt, sourceFrames, STACK_DEPTH, withErrorSetting } from "./stacks.ts"

/** The part of V8's call site that tells one place from another. */
interface CallSite {
  getFunctionName(): string | null
  getFileName(): string | null | undefined
  getLineNumber(): number | null
  getColumnNumber(): number | null
}

/** The user's calls in which `frame` itself is suspended, innermost first, each as V8 writes it after `at`. */
export type StackReader = (frame: Coroutine) => readonly string[]

/**
 * The user's calls in which the coroutine of `frame` is suspended, innermost first and through every scope, each
 * as V8 writes it after `at`. A frame that is running has none, nor has a lambda that returned its call.
 */
export function suspendedStack(frame: Coroutine): string[] {
  return framesOf(frame.host).toReversed().flatMap(stackReader())
}

/** Reads many frames. Each place is formatted once, which with source maps is nearly all of the cost. */
export function stackReader(): StackReader {
  const known = new Map<string | undefined, readonly string[]>()
  // Siblings are mostly alike, and each frame that is captured below the probe is wasted time.
  let depth = STACK_DEPTH
  let isWhole = false
  const placeOf = (_holder: object, sites: readonly CallSite[]): string => {
    let place = ""
    for (const [index, site] of sites.entries()) {
      isWhole = site.getFunctionName() === probeFrame.name
      if (isWhole) {
        depth = index + 1
        break
      }
      // The others are the engine's own, which resume the generators.
      const line = site.getLineNumber()
      if (line) place += `${site.getFileName()}:${line}:${site.getColumnNumber()} `
    }
    return place
  }
  const findPlace = (frame: Coroutine): string | undefined => {
    isWhole = false
    const place = probeFrame(frame, depth)
    return isWhole ? place : probeFrame(frame, STACK_DEPTH)
  }
  return (frame) => {
    if (!canProbe(frame)) return []
    const place = withErrorSetting("prepareStackTrace", placeOf, () => findPlace(frame))
    if (!known.has(place)) known.set(place, sourceFrames([{ stack: probeFrame(frame, STACK_DEPTH) ?? "" }]))
    return known.get(place) as readonly string[]
  }
}

function canProbe({ steps, wait, input }: Coroutine): boolean {
  if (steps === undefined) return false
  return wait instanceof EffectWait ? input === PROBE : wait !== undefined || input === YIELDING
}

function probeFrame(frame: Coroutine, depth: number): string | undefined {
  const outer = running.frame
  const limit = Error.stackTraceLimit
  Reflect.set(Error, "stackTraceLimit", depth)
  running.frame = frame
  try {
    generatorPrototype.next.call(frame.steps, PROBE)
    return PROBE.stack
  } catch {
    // The generator is running: its call has begun to wait, and has run the code that is looking.
    return undefined
  } finally {
    running.frame = outer
    Reflect.set(Error, "stackTraceLimit", limit)
  }
}
endStacksAt(probeFrame, "probeFrame")
