import { resumeFrame, type Site } from "@korou/core/hooks"
import { runtimeFilesBeside } from "./runtimeFiles.ts"
import { withSourcePositions } from "./servedSources.ts"

/** The runtime's frames come between the user's, and V8's default of 10 would cut those off. */
export const STACK_DEPTH = 100

const FRAME = /^\s+at /
const LOCATION = /\(?((?:[a-z]+:\/\/|[A-Za-z]:\\|\/).*:\d+:\d+)\)?$/
/** How V8 and Bun show a generator being resumed. */
const RESUMPTION = /\b(next|throw|generatorResume) \((<anonymous>|native[:\d]*|unknown)\)$/
/** The methods through which `yield*` reaches a call. Their names outlast a minifier. */
const CALL_METHOD = /\b(next|throw)]? \(/
const PLUMBING = /[( ]node:|[\\/]node_modules[\\/](effect[\\/]|\.vite\/deps\/effect)/

type Owner = "user" | "host" | "runtime" | "boundary"
const MOST_REMEMBERED = 256

const ownerOf = remembering(findOwner)
const locationIn = remembering((frame) => {
  const location = LOCATION.exec(frame)?.[1]
  return location === undefined ? null : pathOf(location)
})
const userCallsIn = remembering((stack) => framesIn(stack).filter((frame) => ownerOf(frame) === "user"))

/** The functions below which a stack belongs to someone else. */
const boundaries = new Set<string>()
endStacksAt(resumeFrame, "resumeFrame")

let own: { readonly file: string; readonly isRuntime: (location: string) => boolean } | undefined

/** Leaves out of every stack what lies below `boundary`. A source map gives it back its `sourceName`. */
export function endStacksAt(boundary: { readonly name: string }, sourceName: string): void {
  boundaries.add(boundary.name).add(sourceName)
}

/** Runs `action` with one of V8's settings changed. Under `--frozen-intrinsics` it stays as it is. */
export function withErrorSetting<T>(name: keyof ErrorConstructor, value: unknown, action: () => T): T {
  const before: unknown = Reflect.get(Error, name)
  Reflect.set(Error, name, value)
  try {
    return action()
  } finally {
    Reflect.set(Error, name, before)
  }
}

/** The call stack right now. */
export function captureSite(): Site {
  const site = {}
  Error.captureStackTrace?.(site)
  return site
}

/** Makes stack traces deep enough, until the returned function is called. */
export function deepenStacks(): () => void {
  const limit = Error.stackTraceLimit
  if (limit < STACK_DEPTH) Reflect.set(Error, "stackTraceLimit", STACK_DEPTH)
  return () => void Reflect.set(Error, "stackTraceLimit", limit)
}

/** What comes before the frames of `stack`: the error's name and message. */
export function headerOf(stack: string): string {
  const lines = stack.split("\n")
  return lines.slice(0, firstFrameIn(lines)).join("\n")
}

/** The user's frames in `sites`, innermost first, each as V8 writes it after `at`. */
export function userFrames(sites: readonly Site[]): string[] {
  return sites.flatMap((site) => withoutRunner(callsIn(site)))
}

/** The frames of `site` that are not Korou's, Effect's or Node's. */
export function callsIn({ stack = "" }: Site): readonly string[] {
  return userCallsIn(stack)
}

/** An error's own `stack` without Korou's frames, and without those of whatever ran Korou. */
export function withoutRuntime(stack: string): string {
  let isBelowRuntime = false
  const frames = framesIn(stack).filter((frame) => {
    const owner = ownerOf(frame)
    isBelowRuntime ||= owner === "runtime"
    return owner === "user" || (owner === "host" && !isBelowRuntime)
  })
  return headerOf(stack) + asStack(frames)
}

/** `frames` as lines to add to a stack. */
export function asStack(frames: readonly string[]): string {
  return frames.map((frame) => `\n    at ${frame}`).join("")
}

function framesIn(stack: string): string[] {
  const lines = stack.split("\n")
  const frames: string[] = []
  for (const line of lines.slice(firstFrameIn(lines))) {
    const frame = line.slice(line.indexOf("at ") + 3)
    if (ownerOf(frame) === "boundary") break
    frames.push(frame)
  }
  return frames
}

function findOwner(frame: string): Owner {
  const isOwn = isRuntime(frame)
  if (boundaries.has(frame.slice(0, frame.indexOf(" ("))) && (isOwn || isInOwnFile(frame))) return "boundary"
  if (isOwn) return "runtime"
  return PLUMBING.test(` ${frame}`) ? "host" : "user"
}

/** The same few stacks come again and again. */
function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    let result = known.get(text)
    if (result !== undefined) return result
    if (known.size >= MOST_REMEMBERED) known.clear()
    known.set(text, (result = read(text)))
    return result
  }
}

/** Drops the frames below the user's outermost one: a test runner's, or a web framework's. */
function withoutRunner(frames: readonly string[]): readonly string[] {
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
    const location = locationIn(frame)
    if (location !== null) return location
  }
  return null
}

/** `frame` with a path in place of a `file:` URL. */
export function withPath(frame: string): string {
  return frame.replace(/file:\/\/.*/, pathOf)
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

/** In a bundle, Korou's frames share a file with the user's, and only the commonest can be told by name. */
function isRuntime(frame: string): boolean {
  if (RESUMPTION.test(frame) || ownFiles().isRuntime(locationOf([frame]) ?? "")) return true
  return CALL_METHOD.test(frame) && isInOwnFile(frame)
}

function isInOwnFile(frame: string): boolean {
  return fileOf(locationOf([frame]) ?? "") === ownFiles().file
}

function ownFiles(): NonNullable<typeof own> {
  if (own !== undefined) return own
  // From a stack trace, which has source maps applied if others do.
  const { stack = "" } = withErrorSetting("stackTraceLimit", 1, captureSite)
  const here = locationOf(stack.split("\n")) ?? ""
  return (own = { file: fileOf(here), isRuntime: runtimeFilesBeside(here) })
}

function fileOf(location: string): string {
  return location.replace(/:\d+:\d+$/, "")
}
