import { execFile } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"

export const root = join(import.meta.dirname, "../..")

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

/** The name of every entry point: `korou`, `korou/test` and so on. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => `korou${entry.slice(1)}`)

// The tools under test must neither look for updates nor send reports.
const QUIET = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }

/** Runs a command to its end, whatever its exit code. */
export function attempt(command, args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...QUIET, ...env }, maxBuffer: Infinity, timeout: 900_000 }
  return new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ exit: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
  })
}

/** Gives what a command printed, or fails with that if its exit code is not 0. */
export async function run(command, args, cwd, env) {
  const { exit, stdout, stderr } = await attempt(command, args, cwd, env)
  if (exit !== 0) throw new Error(`${[command, ...args].join(" ")} ended with ${exit}:\n${stdout}${stderr}`)
  return stdout
}

export function npmInstall(folder, ...packages) {
  return run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], folder)
}
