import { execFile } from "node:child_process"
import type { Outcome, Run, Summary } from "./model.ts"
import { quantile, spread } from "./statistics.ts"

/** A command line. */
export type Command = readonly [file: string, ...args: string[]]

// Any of these would change what is measured: debug mode, a trace, or the sources in place of the build.
const { KOROU_DEBUG: _debug, KOROU_TRACE: _trace, NODE_OPTIONS: _options, ...env } = process.env

/** Runs a process that prints `Run`s, checks each result, and sums them up. It is killed after `seconds`. */
export function measure(
  [file, ...args]: Command,
  expected: (size: number) => number,
  seconds: number,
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
      else resolve(summarise(stdout, expected))
    })
  })
}

function summarise(output: string, expected: (size: number) => number): Outcome {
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
  const samples = measured.map((run) => run.value)
  // Later peaks depend on how many runs fitted in, and so on how fast the peer is.
  const peak = runs.find((run) => run.size === measured[0]!.size)!.peakAfter
  const idle = runs[0]!.peakBefore
  return {
    status: "ok",
    samples,
    median: quantile(samples, 0.5),
    spread: spread(samples),
    peakMemory: peak,
    addedMemory: peak === null || idle === null ? null : peak - idle,
    notes: measured.map((run) => run.notes ?? {}),
  }
}

/** One outcome for several processes of a peer: the first that did not finish, or else all their runs. */
export function pool(outcomes: readonly Outcome[]): Outcome {
  const unfinished = outcomes.find(({ status }) => status !== "ok")
  if (unfinished) return unfinished
  const summaries = outcomes as readonly Summary[]
  const samples = summaries.flatMap((summary) => summary.samples)
  const middle = (figures: (number | null)[]): number | null =>
    figures.every((figure) => figure !== null) ? quantile(figures, 0.5) : null
  return {
    status: "ok",
    samples,
    median: quantile(samples, 0.5),
    spread: spread(samples),
    peakMemory: middle(summaries.map((summary) => summary.peakMemory)),
    addedMemory: middle(summaries.map((summary) => summary.addedMemory)),
    // Notes are compared within one process.
    notes: summaries[0]!.notes,
  }
}
