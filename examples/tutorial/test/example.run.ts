import { execFile } from "node:child_process"
import { join } from "node:path"

/** Runs a program in examples/tutorial/src through tsx, as the root scripts do. */
export function runProgram(file, ...args) {
  const program = join(import.meta.dirname, "../src", file)
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ["--conditions=korou-source", "--import=tsx", program, ...args],
      { cwd: import.meta.dirname, timeout: 50_000 },
      (error, stdout, stderr) => resolve({ exit: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    )
  })
}
