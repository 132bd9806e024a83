import type { Trace } from "korou/debug"
import type { Problem } from "../workers/compiler.ts"
import type { Report } from "../workers/runner.ts"
import { ask, startWorker } from "./workers.ts"

/** How long a stopped program has to hand over its trace. One that never suspends cannot. */
const GRACE_MILLIS = 1500

/** How a run ended. */
export interface Outcome {
  readonly how: "Finished" | "Failed" | "Stopped"
  readonly trace?: Trace
}

/** `problem`, with its line in `source`. */
export function describeProblem(source: string, { from, message }: Problem): string {
  return `Line ${source.slice(0, from).split("\n").length}: ${message}`
}

/** Compiles `source` and runs it in a worker of its own, until it ends or `signal` aborts. */
export async function runProgram(
  source: string,
  print: (text: string, isError: boolean) => void,
  signal: AbortSignal,
): Promise<Outcome> {
  const compiled = await ask("compile", source)
  for (const problem of compiled.problems) print(describeProblem(source, problem), true)
  if (compiled.problems.length > 0) return { how: "Failed" }
  const worker = await startWorker("runner")
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      if (signal.aborted) return resolve({ how: "Stopped" })
      signal.addEventListener("abort", () => {
        worker.postMessage("stop")
        setTimeout(resolve, GRACE_MILLIS, { how: "Stopped" })
      })
      worker.onerror = ({ message }) => reject(new Error(message))
      worker.onmessage = ({ data }: MessageEvent<Report>) =>
        data.kind === "ended" ? resolve(data) : print(data.text, data.isError)
      worker.postMessage(compiled)
    })
  } finally {
    worker.terminate()
  }
}
