// Runs one program, and tells the page what it prints and what its coroutines do.
import { hasTimers, pause } from "./clock.ts"
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping"
import modules from "generated:modules"
import { type CoroutineInfo, dumpCoroutines, formatDump, recordTrace, type Trace } from "korou/debug"
import { format } from "node-inspect-extracted"
import type { Compiled } from "./compiler.ts"

/** A message to the page. */
export type Report =
  | { readonly kind: "printed"; readonly text: string; readonly isError: boolean }
  | { readonly kind: "ended"; readonly how: "Finished" | "Failed" | "Stopped"; readonly trace: Trace }

const [MOST_LINES, LONGEST_LINE, MOST_SPANS] = [1000, 10_000, 2000]
const report = (message: Report): void => postMessage(message)

function require(name: string): unknown {
  if (Object.hasOwn(modules, name)) return modules[name]
  throw new Error(`The playground cannot import "${name}". It has ${Object.keys(modules).join(", ")}.`)
}

/** Keeps only the program's own frames of a stack trace, with the lines that the editor shows. */
function withOwnFrames(text: string, map: TraceMap): string {
  return text
    .replaceAll(/\n +at (?!.*program\.js).*(?::\d+|<anonymous>|index \d+)\)?(?= \{$|$)/gm, "")
    .replaceAll(/program\.js:(\d+):(\d+)/g, (_place, line, column) => {
      const original = originalPositionFor(map, { line: Number(line), column: column - 1 })
      return `line ${original.line ?? "?"}`
    })
}

const isWaiting = ({ waits, children }: CoroutineInfo): boolean => waits !== null && children.every(isWaiting)

/** Node would end such a program with a `DeadlockException`. A worker cannot know that no promise will settle. */
async function warnIfStuck(warn: (text: string) => void): Promise<void> {
  for (let stillFor = 0; stillFor < 4;) {
    await pause(250)
    const dump = hasTimers() ? [] : dumpCoroutines()
    stillFor = dump.length > 0 && dump.every(isWaiting) ? stillFor + 1 : 0
  }
  warn(`Every coroutine is waiting, and no timer is left to wake one.\n${formatDump()}`)
}

async function run({ code, sourceMap }: Compiled): Promise<void> {
  const map = new TraceMap(sourceMap)
  let lines = 0
  let hasFailed = false
  const printer =
    (isError: boolean) =>
    (...values: unknown[]): void => {
      if (++lines > MOST_LINES + 1) return
      const text =
        lines > MOST_LINES
          ? `Only the first ${MOST_LINES} lines are shown.`
          : withOwnFrames(format(...values), map)
      report({
        kind: "printed",
        text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text,
        isError: isError || lines > MOST_LINES,
      })
    }
  const [log, error] = [printer(false), printer(true)]
  const fail = (failure: unknown): void => {
    hasFailed = true
    lines = Math.min(lines, MOST_LINES - 1)
    error("Uncaught", failure)
  }
  Object.assign(console, { log, info: log, debug: log, dir: log, table: log, warn: error, error })
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)))
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)))

  const recording = recordTrace({ limit: MOST_SPANS })
  void warnIfStuck(error)
  onmessage = () => report({ kind: "ended", how: "Stopped", trace: recording.stop() })
  try {
    // oxlint-disable-next-line no-eval -- Running the reader's program is this worker's job.
    await (0, eval)(`(async function (require, exports) {${code}\n})\n//# sourceURL=program.js`)(require, {})
    do await pause(20)
    while (hasTimers())
  } catch (failure) {
    fail(failure)
  }
  report({ kind: "ended", how: hasFailed ? "Failed" : "Finished", trace: recording.stop() })
}

onmessage = ({ data }: MessageEvent<Compiled>) => run(data)
