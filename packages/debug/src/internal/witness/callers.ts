// Gives a failure's stack the suspending calls that it was thrown through. Debug mode writes a fuller one itself.
import { debug } from "@korou/core/hooks"
import { type Call, type Coroutine, isPlainCancellation, JobState, running, Wait } from "@korou/core/kernel"
import { isError } from "@korou/core/utilities"
import { type Path, Trail } from "./Trail.ts"

/** How many scopes and coroutines a stack goes through. */
const LONGEST_PATH = 16

/** The call that throws, or the job that the error comes from, if it is from this thread. */
type Source = Call<unknown> | JobState | undefined

/** Notes the calls that are on the stack, as `error` is thrown into the innermost. */
export function thrownInto(error: unknown, source?: Source): void {
  const { frame } = running
  if (frame === undefined) return
  const trail = trailOf(error)
  if (trail === undefined) return
  let path = pathBefore(trail, source, frame)
  const length = (path?.length ?? 0) + 1
  if (length <= LONGEST_PATH) {
    const site = {}
    Error.captureStackTrace?.(site, thrownInto)
    path = { site, before: path, length }
  }
  trail.paths.set(frame, (trail.shown = path as Path))
}

/** Notes that `error` has ended the block of `frame`. */
export function thrownOut(frame: Coroutine, error: unknown): void {
  const trail = trailOf(error)
  if (trail === undefined) return
  const path = (trail.shown = trail.paths.get(frame))
  trail.paths.set(frame, path)
  if (frame.host === frame) trail.origin = { path, rootId: frame.role.failure === "thrown" ? frame.id : 0 }
}

function trailOf(error: unknown): Trail | undefined {
  if (isPlainCancellation(error) || debug.probes !== undefined) return undefined
  return isError(error) ? Trail.of(error) : undefined
}

/** The path in the job that the call waited for. Without one, the error is taken to come from the coroutine that it ended last. */
function pathBefore({ shown, paths, origin }: Trail, source: Source, frame: Coroutine): Path | undefined {
  if (shown === undefined && origin?.path === undefined) return undefined
  const { blockers = [], external = false } = describe(source)
  for (const blocker of blockers) if (paths.has(blocker)) return paths.get(blocker)
  // Others may have waited for the same promise. Only a root that is younger than the waiter can be its work.
  return external && (origin?.rootId ?? 0) <= frame.id ? undefined : origin?.path
}

function describe(source: Source): { blockers?: readonly JobState[]; external?: boolean } {
  if (source instanceof JobState) return { blockers: [source] }
  return source instanceof Wait ? source.describe() : { external: true }
}
