import { type JobNode, leftBehindIn } from "@korou/core/kernel"

/** What a host that may stop a request after its response passes to a handler, such as the event of Next's proxy. */
interface Extender {
  waitUntil(promise: Promise<void>): void
}

/** Hono's context and SvelteKit's event, which hold one. */
interface FrameworkContext {
  readonly executionCtx?: unknown
  readonly platform?: { readonly context?: unknown }
}

/** Asks the host to wait for `job` and for what it leaves behind, if one of a handler's `parameters` can. */
export function extendRequest(job: JobNode, [source, ...rest]: readonly unknown[]): void {
  if (job.isCompleted && leftBehindIn(job) === undefined) return
  const extender = [...rest, heldBy(source as FrameworkContext)].find(isExtender)
  extender?.waitUntil(new Promise((resolve) => whenAllHasEnded(job, resolve)))
}

function isExtender(value: unknown): value is Extender {
  return typeof (value as Partial<Extender> | undefined)?.waitUntil === "function"
}

function heldBy(context: FrameworkContext): unknown {
  try {
    return context.platform?.context ?? context.executionCtx
  } catch {
    // Hono's getter throws on a host that has none.
    return undefined
  }
}

function whenAllHasEnded(job: JobNode, action: () => void): void {
  const unfinished = job.isCompleted ? leftBehindIn(job) : job
  if (unfinished === undefined) action()
  else unfinished.addBystander(() => whenAllHasEnded(job, action))
}
