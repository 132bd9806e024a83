import type { Site } from "@korou/core/hooks"
import { runtimeFilesBeside } from "./runtimeFiles.ts"
import { withSourcePositions } from "./servedSources.ts"

/** The runtime's frames come between the user's, and V8's default of 10 would cut those off. */
const STACK_DEPTH = 100

const FRAME = /^\s+at /
const LOCATION = /\(?((?:[a-z]+:\/\/|[A-Za-z]:\\|\/).*:\d+:\d+)\)?$/
/** Every coroutine is resumed through this, so what lies below belongs to whoever resumed it. */
const RESUMPTION = /runInAsyncScope \(/
const PLUMBING =
  /[( ]node:|\.(next|throw) \(<anonymous>\)$|[\\/]node_modules[\\/](effect[\\/]|\.vite\/deps\/effect)/

let isRuntimeFile: ((location: string) => boolean) | undefined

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

/** `userFrames` for a report. An error's own stack keeps the served positions, which tools expect. */
export function sourceFrames(sites: readonly Site[]): string[] {
  return userFrames(sites).map(withSourcePositions)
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
  // From a stack trace, which has source maps applied if others do.
  isRuntimeFile ??= runtimeFilesBeside(locationOf(captureSite().stack?.split("\n") ?? []) ?? "")
  return isRuntimeFile(locationOf([frame]) ?? "")
}
