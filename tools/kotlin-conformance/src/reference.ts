import { type ChildProcessByStdio, spawn } from "node:child_process"
import { readdirSync } from "node:fs"
import { join } from "node:path"
import { createInterface } from "node:readline"
import type { Readable, Writable } from "node:stream"
import { compileKotlin, KotlinToolchainError } from "@korou/kotlin-toolchain"
import { type Program, spins, type Trace } from "./program.ts"

const SOURCES = join(import.meta.dirname, "../kotlin")

const JVM_OPTIONS = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]

interface Jvm {
  readonly process: ChildProcessByStdio<Writable, Readable, null>
  readonly answers: AsyncIterator<string>
}

/** The Kotlin interpreter, in a JVM that is kept until this is disposed or a program spins. */
export class Reference implements Disposable {
  private readonly command: [string, ...string[]]
  private jvm: Jvm

  constructor() {
    const files = readdirSync(SOURCES).map((name) => join(SOURCES, name))
    this.command = compileKotlin(files).command("MainKt", JVM_OPTIONS)
    this.jvm = this.start()
  }

  /** What Kotlin does with each program. Wait for one call to finish before the next. */
  async run(programs: readonly Program[]): Promise<Trace[]> {
    this.jvm.process.stdin.write(programs.map((program) => `${JSON.stringify(program)}\n`).join(""))
    const traces: Trace[] = []
    for (const program of programs) {
      const answer = await this.jvm.answers.next()
      if (answer.done)
        throw new KotlinToolchainError(`The JVM stopped at this program:\n${JSON.stringify(program)}`)
      const trace = answer.value.split("\t")
      traces.push(trace)
      if (!spins(trace)) continue
      this.jvm = this.start()
      return [...traces, ...(await this.run(programs.slice(traces.length)))]
    }
    return traces
  }

  [Symbol.dispose](): void {
    this.jvm.process.kill()
  }

  private start(): Jvm {
    const [java, ...args] = this.command
    const process = spawn(java, args, { stdio: ["pipe", "pipe", "inherit"] })
    // If the JVM dies, the missing answer reports it.
    process.stdin.on("error", () => {})
    return { process, answers: createInterface({ input: process.stdout })[Symbol.asyncIterator]() }
  }
}
