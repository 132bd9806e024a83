import { formatTrace } from "../../formatTrace.ts"
import { recordTrace } from "../../recordTrace.ts"

/** Records from now on, and writes `file` when the process exits. A worker thread adds its id to the name. */
export function traceToFile(file: string): void {
  const { process } = globalThis
  const { writeFileSync } = process.getBuiltinModule("node:fs")
  const { threadId } = process.getBuiltinModule("node:worker_threads")
  const { format, parse, resolve } = process.getBuiltinModule("node:path")
  const { dir, name, ext } = parse(resolve(file))
  const path = format({ dir, name: threadId === 0 ? name : `${name}.${threadId}`, ext })
  const recording = recordTrace()
  process.once("exit", () => {
    try {
      writeFileSync(path, formatTrace(recording.stop()))
    } catch (failure) {
      console.error("Korou: the trace that KOROU_TRACE asks for could not be written.", failure)
    }
  })
}
