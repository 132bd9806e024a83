import { parseArgs } from "node:util"
import { TOPICS } from "./generator/generate.ts"
import type { Topic } from "./generator/Writer.ts"

/** The help text. */
export const USAGE = `Runs random programs on kotlinx.coroutines and on Korou, and compares what they do.

pnpm conformance [options]

  --seed S      The first program's seed; the next has S + 1, and so on. Default: 0.
  --count N     How many programs to run. Default: 1000.
  --topic T     Only programs on ${TOPICS.join(", or ")}.
  --shrink N    How many mismatches to shrink and show. Default: 3.
  --keep NAME   Add the first shrunk mismatch to the tests, under this name.
  --record      Instead, record again what the tests expect from Kotlin.
  --help        Show this.`

/** The command line was wrong. The message says how. */
export class UsageError extends Error {}

/** What the command line asks for. */
export interface Options {
  readonly seed: number
  readonly count: number
  readonly shrink: number
  readonly topic: Topic | undefined
  readonly keep: string | undefined
  readonly record: boolean
  readonly help: boolean
}

/** Reads the command line, or throws `UsageError`. */
export function parseOptions(args: string[]): Options {
  const { seed, count, shrink, topic, keep, record, help } = parseFlags(args)
  const chosen = TOPICS.find((each) => each === topic)
  if (chosen !== topic) throw new UsageError(`--topic must be one of ${TOPICS.join(", ")}, not "${topic}".`)
  return {
    seed: wholeNumber("seed", seed, 0),
    count: wholeNumber("count", count, 1),
    shrink: wholeNumber("shrink", shrink, keep === undefined ? 0 : 1),
    topic: chosen,
    keep,
    record,
    help,
  }
}

const FLAGS = {
  seed: { type: "string", default: "0" },
  count: { type: "string", default: "1000" },
  shrink: { type: "string", default: "3" },
  topic: { type: "string" },
  keep: { type: "string" },
  record: { type: "boolean", default: false },
  help: { type: "boolean", default: false },
} as const

function parseFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>["values"] {
  try {
    return parseArgs({ args, options: FLAGS }).values
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

/** Seeds are 32 bits wide, so a seed and a count together must not wrap around. */
const LARGEST = 2 ** 31 - 1

function wholeNumber(flag: string, text: string, least: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN
  if (value >= least && value <= LARGEST) return value
  throw new UsageError(`--${flag} must be a whole number from ${least} to ${LARGEST}, not "${text}".`)
}
