import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { setDefaultExceptionHandler } from "korou"
import { runTest } from "korou/test"
import { onTestFinished } from "vitest"

/** Runs `block` on virtual time and returns what it logged, each line with its time. */
export async function trace(block, context = []) {
  const lines = []
  await runTest(context, (scope) => block((line) => void lines.push(`${scope.currentTime} ${line}`), scope))
  return lines
}

/** Runs a suspending call and returns what it threw. */
export function* thrownBy(call) {
  try {
    yield* call
  } catch (error) {
    return error
  }
  throw new Error("Expected the call to throw")
}

/** Collects failures that reach the default handler during this test. */
export function collectUncaught() {
  const failures = []
  setDefaultExceptionHandler((_context, failure) => void failures.push(failure))
  onTestFinished(() => setDefaultExceptionHandler(null))
  return failures
}

/** The live heap in bytes. */
export function heapUsed() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Runs `source` as its own process, by default with Korou imported as `K`. */
export function runProcess(source, preamble = 'import * as K from "korou"') {
  const args = ["--conditions=korou-source", "--input-type=module", "-e", `${preamble}\n${source}`]
  const cwd = fileURLToPath(new URL("../../..", import.meta.url))
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: 40_000 }, (error, stdout, stderr) =>
      resolve({ code: error === null ? 0 : (error.code ?? error.signal), stdout, stderr }),
    )
  })
}
