// `pnpm example:record [NAME...]` runs the Kotlin side of the named twins, or of all, and saves what it prints.
import { spawnSync } from "node:child_process"
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { compileKotlin, type KotlinBuild, KotlinToolchainError } from "@korou/kotlin-toolchain"
import { findTwin, listTwins, readText, type Twin } from "./catalog.ts"
import { sealRecording } from "./recording.ts"
import { unknownTwinMessage } from "./suggest.ts"

const TIME_LIMIT_MILLIS = 60_000

class RecordingError extends Error {}

try {
  const queries = process.argv.slice(2).filter((argument) => argument !== "--")
  const twins = queries.length === 0 ? listTwins() : [...new Set(queries)].map(twinCalled)
  const sources = new Map(twins.map((twin) => [twin, kotlinSourceOf(twin)]))
  const build = compileTogether(sources)
  let changed = 0
  for (const [twin, source] of sources) {
    const recording = sealRecording(source, runKotlin(build, twin))
    if (existsSync(twin.recordingFile) && readText(twin.recordingFile) === recording) continue
    writeFileSync(twin.recordingFile, recording)
    console.log(`Wrote ${twin.id}.txt`)
    changed++
  }
  console.log(`Ran ${sources.size} in Kotlin; ${changed} changed.`)
} catch (error) {
  if (!(error instanceof RecordingError || error instanceof KotlinToolchainError)) throw error
  console.error(error.message)
  process.exitCode = 1
}

function twinCalled(query: string): Twin {
  const twin = findTwin(query)
  if (twin === undefined) throw new RecordingError(unknownTwinMessage(query))
  return twin
}

function kotlinSourceOf(twin: Twin): string {
  if (!existsSync(twin.kotlinFile)) throw new RecordingError(`${twin.id}.kt is missing. Write it first.`)
  return readText(twin.kotlinFile)
}

/** Twins reuse top-level names, so each is compiled in a package of its own, declared on its first line. */
function compileTogether(sources: ReadonlyMap<Twin, string>): KotlinBuild {
  const folder = mkdtempSync(join(tmpdir(), "korou-twins-"))
  try {
    const files = new Set<string>()
    for (const [twin, source] of sources) {
      const file = join(folder, `${identifierOf(twin)}.kt`)
      writeFileSync(file, `package ${identifierOf(twin)}; ${source}`)
      files.add(file)
    }
    return compileKotlin([...files])
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function runKotlin(build: KotlinBuild, twin: Twin): string {
  const identifier = identifierOf(twin)
  const [java, ...args] = build.command(`${identifier}.${identifier}Kt`, ["-Dstdout.encoding=UTF-8"])
  const { error, status, stdout, stderr } = spawnSync(java, args, {
    encoding: "utf8",
    timeout: TIME_LIMIT_MILLIS,
  })
  // An uncaught failure in a coroutine is printed, and leaves the exit status at 0.
  if (error !== undefined || status !== 0 || /^Exception in thread/m.test(stderr)) {
    throw new RecordingError(`${twin.id}.kt did not end cleanly:\n${error?.message ?? stderr}`)
  }
  return stdout.replaceAll("\r\n", "\n")
}

function identifierOf(twin: Twin): string {
  return `Twin_${twin.id.replaceAll(/\W/g, "_")}`
}
