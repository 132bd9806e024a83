import type { Site } from "@korou/core/internal"

/** The runtime's frames come between the user's, and V8's default of 10 would cut those off. */
const STACK_DEPTH = 100

const FRAME = /^\s+at /
const LOCATION = /\(?((?:[a-z]+:\/\/|[A-Za-z]:\\|\/).*:\d+:\d+)\)?$/
/** Every coroutine is resumed through this, so what lies below belongs to whoever resumed it. */
const RESUMPTION = /runInAsyncScope \(node:async_hooks/
const PLUMBING = /[( ]node:|\.(next|throw) \(<anonymous>\)$|[\\/]node_modules[\\/]effect[\\/]/
const SOURCE_FILE = /packages[\\/](core|channels|flow|test|node|patterns|debug)[\\/]src[\\/].*/
const BUILT_FILE = /dist[\\/](korou-\w+|index|test|node|patterns|debug|worker)\.js:.*/

let packageRoot: string | null | undefined

/** The call stack right now. */
export function captureSite(): Site {
  const site = {}
  Error.captureStackTrace?.(site)
  return site
}

/** Makes stack traces deep enough, until the returned function is called. */
export function deepenStacks(): () => void {
  const limit = Error.stackTraceLimit
  if (limit < STACK_DEPTH) Error.stackTraceLimit = STACK_DEPTH
  return () => void (Error.stackTraceLimit = limit)
}

/** What comes before the frames of `stack`: the error's name and message. */
export function headerOf(stack: string): string {
  const lines = stack.split("\n")
  return lines.slice(0, firstFrameIn(lines)).join("\n")
}

/** The user's frames in `sites`, innermost first, each as V8 writes it after `at`. */
export function userFrames(sites: readonly Site[]): string[] {
  return sites.flatMap(({ stack = "" }) => {
    const lines = stack.split("\n")
    const all = lines.slice(firstFrameIn(lines)).map((line) => line.replace(FRAME, ""))
    const end = all.findIndex((frame, index) => RESUMPTION.test(frame) && isRuntime(all[index + 1] ?? ""))
    const own = end < 0 ? all : all.slice(0, end)
    return withoutRunner(own.filter((frame) => !PLUMBING.test(` ${frame}`) && !isRuntime(frame)))
  })
}

/** Drops the frames below the user's outermost one: a test runner's, or a web framework's. */
function withoutRunner(frames: string[]): string[] {
  const outermost = frames.findLastIndex((frame) => LOCATION.test(frame) && !frame.includes("node_modules"))
  return outermost < 0 ? frames : frames.slice(0, outermost + 1)
}

/** The `file:line:column` of the first of `frames` that has one. */
export function locationOf(frames: readonly string[]): string | null {
  for (const frame of frames) {
    const location = LOCATION.exec(frame)?.[1]
    if (location !== undefined) return pathOf(location)
  }
  return null
}

/** Counted from the end, because a message may hold lines that look like frames. */
function firstFrameIn(lines: readonly string[]): number {
  return lines.findLastIndex((line) => !FRAME.test(line)) + 1
}

function pathOf(location: string): string {
  return location.startsWith("file://")
    ? decodeURI(location.replace(/^file:\/\/(\/(?=[A-Za-z]:))?/, ""))
    : location
}

function isRuntime(frame: string): boolean {
  packageRoot ??= findPackageRoot()
  const location = locationOf([frame])
  if (packageRoot === null || location === null || !location.startsWith(packageRoot)) return false
  const file = location.slice(packageRoot.length)
  return file.search(SOURCE_FILE) === 0 || file.search(BUILT_FILE) === 0
}

/** Asks a stack trace, which has source maps applied if others do. Null once Korou is bundled into the user's file. */
function findPackageRoot(): string | null {
  const here = locationOf(captureSite().stack?.split("\n") ?? []) ?? ""
  const start = here.search(
    /(packages[\\/]debug[\\/]src[\\/]internal[\\/]stacks\.ts|dist[\\/]korou-\w+\.js):\d+:\d+$/,
  )
  return start < 0 ? null : here.slice(0, start)
}
