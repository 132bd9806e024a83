import { opendirSync } from "node:fs"
import { availableParallelism } from "node:os"
import { coroutineScope, launch } from "korou"
import { runMain, WorkerPool } from "korou/node"
import { describe, printable, readArguments, refuse, wholeNumber } from "../commandLine.ts"
import { Finder, wasted } from "./Finder.ts"
import { CLEAR_LINE, drawProgress } from "./progressBar.ts"

const USAGE = `Usage: pnpm app:duplicates FOLDER [options]
  --threads N   Threads that hash; by default one for each processor
  --progress    Draw the progress bar even if stderr is no terminal`

const { values, positionals } = readArguments(
  USAGE,
  {
    threads: { type: "string", default: String(availableParallelism()) },
    progress: { type: "boolean", default: process.stderr.isTTY === true },
  },
  true,
)
const [folder] = positionals
if (folder === undefined || positionals.length > 1) refuse(`Pass one folder.\n${USAGE}`)
const size = wholeNumber("threads", values.threads, 1, 1024)
try {
  opendirSync(folder).closeSync()
} catch (error) {
  refuse(`Cannot search ${printable(folder)}: ${printable(describe(error))}`)
}

function report(finder: Finder, isComplete: boolean): void {
  const groups = finder.groups()
  for (const { size, paths } of groups)
    console.log(
      `${paths.length} copies of ${size} bytes:\n${paths.map((path) => `  ${printable(path)}`).join("\n")}`,
    )
  const { seen, unreadable } = finder.progress.value
  const bytes = groups.reduce((sum, group) => sum + wasted(group), 0)
  const totals = `Files: ${seen}. Groups: ${groups.length}. Bytes wasted: ${bytes}. Unreadable: ${unreadable}.`
  console.log(isComplete ? totals : `Stopped early. ${totals}`)
}

runMain(function* () {
  const pool = WorkerPool<typeof import("./tasks.ts")>(new URL("./tasks.ts", import.meta.url), { size })
  const finder = new Finder(pool, (path, code) =>
    console.error(`${values.progress ? CLEAR_LINE : ""}Cannot read ${printable(path)}: ${code}`),
  )
  let isComplete = false
  try {
    yield* coroutineScope(function* () {
      const bar = values.progress ? launch(() => drawProgress(finder.progress)) : null
      yield* finder.search(folder)
      bar?.cancel()
    })
    isComplete = true
  } finally {
    pool.close()
    report(finder, isComplete)
  }
})
