import { execFile } from "node:child_process"
import type { Outcome, Run, Summary } from "./model.ts"
import { quantile, rangeOf, spread } from "./statistics.ts"

/** A command line. */
export type Command = readonly [file: string, ...args: string[]]

// Any of these would change what is measured: debug mode, a trace, or the sources in place of the build.
const { KOROU_DEBUG: _debug, KOROU_TRACE: _trace, NODE_OPTIONS: _options, ...env } = process.env

/**
 * Runs a process that prints `Run`s, checks each result, and sums them up. It is killed after `seconds`.
 * The first `unsettled` share of its measured runs counts as warm-up too.
 */
export function measure(
  [file, ...args]: Command,
  expected: (size: number) => number,
  seconds: number,
  unsettled = 0,
): Promise<Outcome> {
  const options = {
    env,
    timeout: Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: Infinity,
  } as const
  return new Promise((resolve) => {
    execFile(file, args, options, (error, stdout, stderr) => {
      if (error?.killed) resolve({ status: "timeout", seconds })
      else if (error) resolve({ status: "failed", error: stderr.trim() || error.message })
      else resolve(summarise(stdout, expected, unsettled))
    })
  })
}

function summarise(output: string, expected: (size: number) => number, unsettled: number): Outcome {
  const runs: Run[] = []
  for (const line of output.split(/\r?\n/).filter(Boolean)) {
    try {
      runs.push(JSON.parse(line))
    } catch {
      return { status: "failed", error: `It printed something other than a run: ${line}` }
    }
  }
  const wrong = runs.find((run) => run.result !== expected(run.size))
  if (wrong) {
    const error = `A run of size ${wrong.size} computed ${wrong.result}, but ${expected(wrong.size)} is right.`
    return { status: "failed", error }
  }
  const measured = runs.filter((run) => !run.warmUp)
  if (measured.length === 0) return { status: "failed", error: "It ended without a measured run." }
  const samples = measured.slice(Math.floor(measured.length * unsettled)).map((run) => run.value)
  // Later peaks depend on how many runs fitted in, and so on how fast the peer is.
  const peak = runs.find((run) => run.size === measured[0]!.size)!.peakAfter
  return {
    status: "ok",
    runs: samples.length,
    median: quantile(samples, 0.5),
    spread: spread(samples),
    peakMemory: peak,
    notes: measured.map((run) => run.notes ?? {}),
  }
}

/** One outcome for a peer's rounds: the first that did not finish, or else their medians. */
export function pool(outcomes: readonly Outcome[]): Outcome {
  const unfinished = outcomes.find(({ status }) => status !== "ok")
  if (unfinished) return unfinished
  const summaries = outcomes as readonly Summary[]
  const middle = (figure: (summary: Summary) => number | null) => rangeOf(summaries.map(figure))?.median
  return {
    status: "ok",
    runs: summaries.reduce((sum, { runs }) => sum + runs, 0),
    median: middle((summary) => summary.median)!,
    spread: middle((summary) => summary.spread)!,
    peakMemory: middle((summary) => summary.peakMemory) ?? null,
    notes: [],
  }
}
