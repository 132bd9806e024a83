// Compiles and runs Kotlin against the kotlinx.coroutines in pom.xml. It needs Java and, once, Maven.
import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs"
import { basename, delimiter, join } from "node:path"

const POM = join(import.meta.dirname, "../pom.xml")
const CACHE = join(import.meta.dirname, "../../../.cache/kotlin")
const RUNTIME_JAR = /^(kotlin-stdlib-\d|kotlinx-coroutines-)/

/** Java or Maven is missing or failed, or the Kotlin does not compile. The message is meant for the user. */
export class KotlinToolchainError extends Error {
  override name = "KotlinToolchainError"
}

/** Compiled Kotlin files. */
export interface KotlinBuild {
  /** The command line that runs `mainClass`. For `main` in `Foo.kt` that is `FooKt`, after its package. */
  command(mainClass: string, jvmOptions?: readonly string[]): [command: string, ...args: string[]]
}

/** The versions that pom.xml pins. */
export function kotlinVersions(): { kotlin: string; coroutines: string } {
  const pom = readFileSync(POM, "utf8")
  const version = (name: string): string => pom.match(`<${name}\\.version>(.+?)<`)![1]!
  return { kotlin: version("kotlin"), coroutines: version("coroutines") }
}

/**
 * Compiles `files` together, unless the same contents were compiled before. Progress goes to stderr.
 *
 * ```ts
 * const [java, ...args] = compileKotlin(["Hello.kt"]).command("HelloKt")
 * execFileSync(java, args, { stdio: "inherit" })
 * ```
 */
export function compileKotlin(files: readonly string[]): KotlinBuild {
  if (files.length === 0) throw new KotlinToolchainError("compileKotlin needs at least one .kt file.")
  run("java", ["-version"])
  const jars = fetchJars()
  const runtime = jars.filter((jar) => RUNTIME_JAR.test(basename(jar)))
  const flags = ["-no-stdlib", "-no-reflect", "-nowarn"]
  const classes = cached(`classes-${hash([POM, ...files], flags)}`, (directory) => {
    console.error(`Compiling ${files.length === 1 ? basename(files[0]!) : `${files.length} Kotlin files`}...`)
    const compiler = ["-Xmx2g", "-cp", jars.join(delimiter), "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler"]
    run("java", [...compiler, ...flags, "-cp", runtime.join(delimiter), "-d", directory, ...files])
  })
  const classpath = [classes, ...runtime].join(delimiter)
  return { command: (mainClass, jvmOptions = []) => ["java", ...jvmOptions, "-cp", classpath, mainClass] }
}

function fetchJars(): string[] {
  const jars = cached(`jars-${hash([POM])}`, (directory) => {
    console.error("Fetching Kotlin with Maven...")
    run("mvn", ["-B", "-q", "-f", POM, "dependency:copy-dependencies", `-DoutputDirectory=${directory}`])
  })
  return readdirSync(jars).map((name) => join(jars, name))
}

/** Fills a directory aside and then renames it, so that an interrupted or parallel run leaves no half of one. */
function cached(name: string, fill: (directory: string) => void): string {
  const target = join(CACHE, name)
  if (existsSync(target)) return target
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(`${target}-draft-`)
  try {
    fill(draft)
    renameSync(draft, target)
  } catch (error) {
    if (!existsSync(target)) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  return target
}

function hash(files: readonly string[], flags: readonly string[] = []): string {
  const contents = files.map((file) => [basename(file), readFileSync(file, "utf8")])
  return createHash("sha256").update(JSON.stringify({ contents, flags })).digest("hex").slice(0, 16)
}

function run(tool: "java" | "mvn", args: readonly string[]): void {
  // Maven is a .cmd file on Windows.
  const shell = tool === "mvn" && process.platform === "win32"
  const { error, status, stdout, stderr } = spawnSync(tool, shell ? args.map((arg) => `"${arg}"`) : args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    shell,
  })
  if (error !== undefined) {
    const needed = tool === "java" ? "Java 17 or later" : "Maven"
    throw new KotlinToolchainError(
      `Running Kotlin needs ${needed}, and \`${tool}\` did not start (${error.message}). Install it and put it on the PATH.`,
    )
  }
  if (status !== 0) throw new KotlinToolchainError(`\`${tool}\` failed:\n${stdout}${stderr}`)
}
