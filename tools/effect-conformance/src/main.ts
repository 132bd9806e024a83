import { parseArgs } from "node:util"
import { compare } from "./compare.ts"

const USAGE = `Runs random programs under Effect.gen and under toEffect, and compares what they do.

pnpm conformance:effect [--seed S] [--count N]`

function readCommandLine(): { seed: number; count: number } | undefined {
  try {
    const options = {
      seed: { type: "string", default: "0" },
      count: { type: "string", default: "1000" },
    } as const
    const { values } = parseArgs({ options })
    const [seed, count] = [Number(values.seed), Number(values.count)]
    return Number.isInteger(seed) && Number.isInteger(count) && count > 0 ? { seed, count } : undefined
  } catch {
    return undefined
  }
}

const given = readCommandLine()
if (given === undefined) {
  console.error(`${USAGE}\n\nS is a whole number, and N one of at least 1.`)
  process.exit(2)
}
const { events, cutShort, operations, mismatch } = await compare(given.seed, given.count)
console.log(
  mismatch ??
    `${given.count} programs, ${events} events, ${operations.size} operations: no mismatch. ${cutShort} were compared only up to a difference by design.`,
)
// A program that is stuck for good would keep the process alive.
process.exit(mismatch === undefined ? 0 : 1)
