import { parseArgs } from "node:util"
import { cases } from "../cases.ts"
import { type Case, isKotlin, type Peer, PEER_LABELS, PUBLISHED_PEERS, PUBLISHED_ROUNDS } from "./model.ts"
import { DEFAULT_SECONDS } from "./schedule.ts"

const DEFAULT_TIME_LIMIT = 60

/** The text of `--help`. */
export const USAGE = `Usage: pnpm bench [FILTER...] [OPTIONS]

A filter is the name of a case or a group, or else a part of a case's name.

  --size N          run every peer at size N
  --peer NAME       run only Korou and this peer; may be repeated
  --kotlin          add Kotlin on the JVM and on Node (needs Java and Maven)
  --seconds S       warm up and then measure each peer for S seconds (default ${DEFAULT_SECONDS})
  --rounds R        run it all R times over, and give each ratio's median and range (default 1)
  --time-limit S    stop a peer's process after S seconds (default ${DEFAULT_TIME_LIMIT})
  --targets         also print whether each of the project's targets is met
  --publish         make a whole run, with Kotlin and ${PUBLISHED_ROUNDS} rounds or more, and write it to docs/benchmarks.md
  --report          measure nothing: print the published figures, and write their page again
  --json            print JSON in place of the table
  --list            list the cases
  --help            print this`

/** The command line is wrong. The message says how to put it right. */
export class UsageError extends Error {
  override name = "UsageError"
}

/** The command line, checked. */
export interface Options {
  readonly cases: readonly Case[]
  readonly peers: readonly Peer[]
  readonly size: number | undefined
  readonly seconds: number
  readonly rounds: number
  readonly timeLimit: number
  readonly targets: boolean
  readonly publish: boolean
  readonly report: boolean
  readonly json: boolean
  readonly list: boolean
  readonly help: boolean
}

/** Reads the command line, or throws a `UsageError`. */
export function parseOptions(args: readonly string[]): Options {
  const { values, positionals: filters } = parse(args)
  const allPeers = Object.keys(PEER_LABELS) as Peer[]
  const unknown = values.peer?.find((name) => !allPeers.includes(name as Peer))
  if (unknown !== undefined)
    throw new UsageError(`--peer must be one of ${allPeers.join(", ")}, but got "${unknown}".`)
  if (values.report && (values.publish || values.json))
    throw new UsageError("--report measures nothing, so it goes with neither --publish nor --json.")
  const size = whole("--size", values.size)
  const rounds = whole("--rounds", values.rounds) ?? (values.publish ? PUBLISHED_ROUNDS : 1)
  const isPartial = filters.length > 0 || (size ?? values.peer ?? values.seconds) !== undefined
  if (values.publish && (isPartial || rounds < PUBLISHED_ROUNDS))
    throw new UsageError(
      `--publish takes a whole run: no filter, --size, --peer or --seconds, and at least ${PUBLISHED_ROUNDS} rounds.`,
    )
  const withKotlin = values.kotlin || values.publish
  const matched = new Set(filters.flatMap(matching))
  return {
    cases: filters.length === 0 ? cases : cases.filter((one) => matched.has(one)),
    peers: allPeers.filter(
      (peer) =>
        values.peer?.includes(peer) ||
        (PUBLISHED_PEERS.includes(peer) && (isKotlin(peer) ? withKotlin : values.peer === undefined)),
    ),
    size,
    seconds: duration("--seconds", values.seconds) ?? DEFAULT_SECONDS,
    rounds,
    timeLimit: duration("--time-limit", values["time-limit"]) ?? DEFAULT_TIME_LIMIT,
    targets: values.targets ?? false,
    publish: values.publish ?? false,
    report: values.report ?? false,
    json: values.json ?? false,
    list: values.list ?? false,
    help: values.help ?? false,
  }
}

function parse(args: readonly string[]) {
  try {
    return parseArgs({
      // `pnpm bench -- --json` passes the dashes on.
      args: args.filter((arg) => arg !== "--"),
      allowPositionals: true,
      options: {
        size: { type: "string" },
        peer: { type: "string", multiple: true },
        kotlin: { type: "boolean" },
        seconds: { type: "string" },
        rounds: { type: "string" },
        "time-limit": { type: "string" },
        targets: { type: "boolean" },
        publish: { type: "boolean" },
        report: { type: "boolean" },
        json: { type: "boolean" },
        list: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    })
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`)
  }
}

function matching(filter: string): readonly Case[] {
  const exact = cases.filter(({ name, group }) => name === filter || group === filter)
  const found = exact.length > 0 ? exact : cases.filter(({ name }) => name.includes(filter))
  if (found.length > 0) return found
  throw new UsageError(
    `No case matches "${filter}". The cases are ${cases.map(({ name }) => name).join(", ")}.`,
  )
}

function positive(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  const value = Number(text.replaceAll("_", ""))
  if (value > 0) return value
  throw new UsageError(`${flag} must be a number above 0, but got "${text}".`)
}

function whole(flag: string, text: string | undefined): number | undefined {
  const value = positive(flag, text)
  if (value === undefined || (Number.isInteger(value) && value < 2 ** 31)) return value
  throw new UsageError(`${flag} must be a whole number below 2^31, but got "${text}".`)
}

function duration(flag: string, text: string | undefined): number | undefined {
  const seconds = positive(flag, text)
  if (seconds === undefined || seconds <= 86_400) return seconds
  throw new UsageError(`${flag} must be at most 86400 seconds, but got "${text}".`)
}
