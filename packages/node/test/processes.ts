import { spawn } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

/** Starts Node and follows its output. It is killed when the test ends. */
export function startNode(args, { cwd = fileURLToPath(new URL(".", import.meta.url)) } = {}) {
  // A package manager may set NODE_PATH, through which a test project would find the repository's packages.
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, NODE_PATH: undefined },
  })
  onTestFinished(() => void child.kill("SIGKILL"))
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text))
  const ended = once(child, "close").then(([code]) => ({ code, ...output }))

  async function printed(pattern, name = "stdout") {
    while (!pattern.test(output[name])) {
      const end = await Promise.race([once(child[name], "data").then(() => null), ended])
      if (end !== null && !pattern.test(end[name]))
        throw new Error(`Never printed ${pattern}: ${JSON.stringify(end)}`)
    }
    return pattern.exec(output[name])
  }
  return { child, ended, printed }
}

/** Runs `source` as a program, with Korou's exports in scope. */
export function startProgram(source) {
  const imports = `
    import { awaitCancellation, awaitPromise, CompletableDeferred, CoroutineName, currentCoroutineContext, delay,
      launch, NonCancellable, withContext, withTimeout } from "korou"
    import { requestHandler, runMain, serve } from "korou/node"`
  return startNode(["--conditions=korou-source", "--input-type=module", "-e", `${imports}\n${source}`])
}
