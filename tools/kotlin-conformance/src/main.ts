import { KotlinToolchainError } from "@korou/kotlin-toolchain"
import { compare, differs, explain, shrinkMismatch } from "./compare.ts"
import { generate, operationsOf } from "./generator/generate.ts"
import type { Counts } from "./interpreter/World.ts"
import { type Options, parseOptions, USAGE, UsageError } from "./options.ts"
import { outline, untilDefect } from "./program.ts"
import { readCases, record, writeCases } from "./recordings.ts"
import { Reference } from "./reference.ts"
import { countsTable, figure, neverRan } from "./report.ts"

const BATCH = 200
const PROGRESS_EVERY = 10_000
const SEEDS_LISTED = 10

function listed(seeds: readonly number[]): string {
  return `${seeds.slice(0, SEEDS_LISTED).join(" ")}${seeds.length > SEEDS_LISTED ? " ..." : ""}`
}

/** Compares the programs, prints how often each construct ran, and returns the seeds that differ. */
async function survey(kotlin: Reference, { seed, count, topic }: Options): Promise<number[]> {
  const counts: Counts = new Map()
  const mismatches: number[] = []
  const cutShort = new Map<string, number[]>()
  let events = 0
  for (let done = 0; done < count; done += BATCH) {
    if (done > 0 && done % PROGRESS_EVERY === 0)
      console.error(`${figure(done)} programs, ${figure(mismatches.length)} mismatches so far`)
    const seeds = Array.from({ length: Math.min(BATCH, count - done) }, (_, index) => seed + done + index)
    const comparisons = await compare(
      kotlin,
      seeds.map((each) => generate(each, topic)),
      counts,
    )
    for (const [index, comparison] of comparisons.entries()) {
      const { events: compared, defect } = untilDefect(comparison.kotlin)
      events += compared.length
      if (defect !== undefined) cutShort.set(defect, [...(cutShort.get(defect) ?? []), seeds[index]!])
      if (differs(comparison)) mismatches.push(seeds[index]!)
    }
  }
  const operations = operationsOf(topic ?? "flows")
  const missed = neverRan(operations, counts)
  console.log(`${countsTable(operations, counts)}\n`)
  console.log(`${operations.length - missed.length} of ${operations.length} constructs ran.`)
  for (const [defect, seeds] of cutShort)
    console.log(`${figure(seeds.length)} compared only up to Kotlin's defect "${defect}": ${listed(seeds)}`)
  console.log(`${figure(count)} programs, ${figure(events)} events, ${figure(mismatches.length)} mismatches.`)
  return mismatches
}

async function showMismatches(
  kotlin: Reference,
  seeds: number[],
  { shrink, topic, keep }: Options,
): Promise<void> {
  console.log(`Seeds: ${listed(seeds)}`)
  for (const seed of seeds.slice(0, shrink)) {
    const small = await shrinkMismatch(kotlin, generate(seed, topic))
    console.log(`\nSeed ${seed}, shrunk:\n${outline(small.program)}\n\n${explain(small)}`)
    if (keep === undefined || seed !== seeds[0]) continue
    writeCases("mismatches", [
      ...readCases("mismatches"),
      { name: keep, program: small.program, kotlin: small.kotlin },
    ])
    console.log(`Kept as "${keep}" in recorded/mismatches.jsonl.`)
  }
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE)
  using kotlin = new Reference()
  if (options.record) return await record(kotlin)
  const mismatches = await survey(kotlin, options)
  if (mismatches.length === 0) return
  process.exitCode = 1
  await showMismatches(kotlin, mismatches, options)
}

try {
  await main(parseOptions(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof UsageError || error instanceof KotlinToolchainError)) throw error
  console.error(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : error.message)
  process.exitCode = 2
}
