// What Kotlin did, kept in recorded/ so that the tests need no Java.
import { createHash } from "node:crypto"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { kotlinVersions } from "@korou/kotlin-toolchain"
import type { Judge } from "./compare.ts"
import { generate } from "./generator/generate.ts"
import { type Program, type Trace, untilDefect } from "./program.ts"

const SAMPLE_SIZE = 3000
const DIGEST_LENGTH = 6
const DIGESTS_PER_LINE = 16

/** The programs of the seeds from 0 up, each with a digest of its trace in Kotlin. */
export interface Sample {
  /** A digest of the programs themselves, which tells a changed generator from a changed runtime. */
  readonly programs: string
  readonly traces: readonly string[]
}

/** A small program with its whole trace in Kotlin. */
export interface Case {
  readonly name: string
  readonly program: Program
  readonly kotlin: Trace
}

/** Shrunk programs on which Korou once differed, and programs on which it is known to. */
export type Collection = "mismatches" | "differences"

const pathOf = (name: string): string => join(import.meta.dirname, "../recorded", name)

/** A short fingerprint of a trace or of programs. */
export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, DIGEST_LENGTH)
}

/** The sample's entry for a trace: its digest, then how many events that covers if a defect cut it short. */
function entryOf(kotlin: Trace): string {
  const { events, defect } = untilDefect(kotlin)
  return defect === undefined ? digest(events) : `${digest(events)}:${events.length}`
}

/** Whether `trace` is the one that an entry of the sample stands for. */
export function matchesEntry(trace: Trace, entry: string): boolean {
  const [expected, length] = entry.split(":")
  return digest(length === undefined ? trace : trace.slice(0, Number(length))) === expected
}

/** The programs that the sample covers. */
export function samplePrograms(): Program[] {
  return Array.from({ length: SAMPLE_SIZE }, (_, seed) => generate(seed))
}

/** The recorded sample. */
export function readSample(): Sample {
  const { programs, traces } = JSON.parse(readFileSync(pathOf("sample.json"), "utf8")) as Sample
  return { programs, traces: traces.flatMap((line) => line.split(" ")) }
}

/** The recorded cases of `collection`. */
export function readCases(collection: Collection): Case[] {
  const lines = readFileSync(pathOf(`${collection}.jsonl`), "utf8").split("\n")
  return lines.filter((line) => line !== "").map((line) => JSON.parse(line) as Case)
}

/** Replaces the recorded cases of `collection`. */
export function writeCases(collection: Collection, cases: readonly Case[]): void {
  writeFileSync(pathOf(`${collection}.jsonl`), cases.map((each) => `${JSON.stringify(each)}\n`).join(""))
}

/** Asks Kotlin again for every recording. */
export async function record(kotlin: Judge): Promise<void> {
  const programs = samplePrograms()
  const digests = (await kotlin.run(programs)).map(entryOf)
  const traces = Array.from({ length: Math.ceil(digests.length / DIGESTS_PER_LINE) }, (_, line) =>
    digests.slice(line * DIGESTS_PER_LINE, (line + 1) * DIGESTS_PER_LINE).join(" "),
  )
  const sample = { ...kotlinVersions(), programs: digest(programs), traces }
  writeFileSync(pathOf("sample.json"), `${JSON.stringify(sample, null, 2)}\n`)
  for (const collection of ["mismatches", "differences"] as const) {
    const cases = readCases(collection)
    const answers = await kotlin.run(cases.map(({ program }) => program))
    writeCases(
      collection,
      cases.map(({ name, program }, index) => ({ name, program, kotlin: answers[index]! })),
    )
  }
}
