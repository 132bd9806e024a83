import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { compileKotlin, KotlinToolchainError, kotlinVersions } from "@korou/kotlin-toolchain"
import type { Command } from "./measure.ts"
import type { Peer } from "./model.ts"
import type { Schedule } from "./schedule.ts"

const FOLDER = join(import.meta.dirname, "../../kotlin")
const TARGET = join(FOLDER, "target")
const COMMON = ["Cases.kt", "Harness.kt"].map((name) => join(FOLDER, name))

/**
 * HotSpot compiles later than V8 does, and again when a new phase begins. So the JVM has one long phase,
 * and the first `JVM_UNSETTLED` of its runs are the warm-up.
 */
const JVM_MS = 2500
export const JVM_UNSETTLED = 2 / 3

/** Suspending functions become state machines, which V8 runs faster than generators in most cases. */
const JS_CODE = ["-module-kind", "es", "-target", "es2015", "-Xes-generators=false"]

/** Compiles the Kotlin cases for `peer`, unless that was done before, and gives their command lines. */
export function buildKotlin(peer: Peer): (name: string, schedule: Schedule) => Command {
  const isJvm = peer === "kotlin-jvm"
  const start: Command = isJvm
    ? compileKotlin([...COMMON, join(FOLDER, "Jvm.kt")]).command("JvmKt")
    : [process.execPath, "--expose-gc", compileToJavaScript([...COMMON, join(FOLDER, "Js.kt")]), peer]
  return (name, { size, warmUpSize, warmUpMs, runs, measureMs }) => {
    const figures =
      isJvm && measureMs > 0
        ? [size, warmUpSize, 0, 2 * runs, Math.max(warmUpMs + measureMs, JVM_MS)]
        : [size, warmUpSize, warmUpMs, runs, measureMs]
    return [...start, name, ...figures.map((n) => String(Math.ceil(n)))]
  }
}

/** A production build: whole-program, with dead code removed, as ES2015 modules. */
function compileToJavaScript(files: readonly string[]): string {
  const pom = join(FOLDER, "pom.xml")
  const program = join(TARGET, "js/benchmarks.mjs")
  const stamp = join(TARGET, "inputs.json")
  const inputs = JSON.stringify([
    kotlinVersions(),
    JS_CODE,
    [pom, ...files].map((file) => readFileSync(file, "utf8")),
  ])
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return program

  console.error("Compiling the Kotlin cases to JavaScript, which takes a minute...")
  rmSync(TARGET, { recursive: true, force: true })
  const libraries = join(TARGET, "lib")
  runTool("mvn", ["-B", "-q", "-f", pom, "dependency:copy-dependencies", `-DoutputDirectory=${libraries}`])
  const klibs = readdirSync(libraries).filter((name) => name.endsWith(".klib"))
  const compiler = ["-Xmx2g", "-cp", join(libraries, "*"), "org.jetbrains.kotlin.cli.js.K2JSCompiler"]
  const klibPath = klibs.map((name) => join(libraries, name)).join(delimiter)
  const common = ["-nowarn", "-libraries", klibPath, "-ir-output-name", "benchmarks"]
  const compile = (output: string, ...flags: string[]) =>
    runTool("java", [...compiler, ...common, "-ir-output-dir", join(TARGET, output), ...flags])
  compile("klib", ...files)
  const link = ["-Xir-produce-js", "-Xir-dce", ...JS_CODE, "-main", "call"]
  compile("js", `-Xinclude=${join(TARGET, "klib/benchmarks.klib")}`, ...link)
  writeFileSync(stamp, inputs)
  return program
}

function runTool(tool: string, args: readonly string[]): void {
  try {
    execFileSync(tool, args, { stdio: ["ignore", 2, 2] })
  } catch (cause) {
    const message = `Kotlin/JS was not built, because \`${tool}\` failed or is not on the PATH. It needs Java 17 and Maven.`
    throw new KotlinToolchainError(message, { cause })
  }
}
