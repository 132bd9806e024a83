import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { cases } from "../cases.ts"
import {
  type CaseResult,
  isKotlin,
  type Peer,
  PEER_LABELS,
  PUBLISHED_PEERS,
  PUBLISHED_ROUNDS,
} from "../harness/model.ts"
import { UsageError } from "../harness/options.ts"
import { trialsOf } from "../harness/plan.ts"
import { chartOf } from "./chart.ts"
import { readSaved, type SavedRun, writeSaved } from "./saved.ts"
import { isLoss, type Standing, standingsOf, summaryTable } from "./summary.ts"
import { formatRatio, toMarkdown } from "./tables.ts"

const DATA_FILE = "benchmarks.jsonl"

const CHARTS = [
  {
    file: "benchmarks.svg",
    title: "Korou beside other libraries on Node",
    shows: (peer: Peer) => !isKotlin(peer) && peer !== "debug" && peer !== "traced",
  },
  { file: "benchmarks-kotlin.svg", title: "Korou beside Kotlin", shows: isKotlin },
]

/** What is published now, and what the page's prose has yet to say about it. */
export interface Publication {
  readonly results: readonly CaseResult[]
  readonly reminders: readonly string[]
}

/** Makes `run` the published one in `folder`. It must be whole. */
export function publish(folder: string, run: SavedRun): Publication {
  const partial = cases.filter((one) => !isWhole(run.results.find((result) => result.case === one)))
  if (partial.length > 0) {
    const names = partial.map(({ name }) => name).join(", ")
    throw new UsageError(`Only a whole run is published. These lack a peer or a round, or failed: ${names}.`)
  }
  // The data is saved first, so that a fault in the page does not cost the run.
  writeSaved(join(folder, DATA_FILE), run)
  return rewritePage(folder)
}

function isWhole(result: CaseResult | undefined): boolean {
  if (result === undefined || result.rounds.length < PUBLISHED_ROUNDS) return false
  const trials = trialsOf(result.case, { peers: PUBLISHED_PEERS, size: undefined })
  return result.rounds.every((round) =>
    trials.every(({ peer, size }) =>
      round.some((one) => one.peer === peer && one.size === size && one.status !== "failed"),
    ),
  )
}

/** Rewrites the charts and the page's figures in `folder` from its data file. */
export function rewritePage(folder: string): Publication {
  const run = readSaved(join(folder, DATA_FILE))
  if (run === undefined)
    throw new UsageError(`${DATA_FILE} holds no run. Make one with \`pnpm bench --publish\`.`)

  const standings = standingsOf(run.results)
  const pageFile = join(folder, "benchmarks.md")
  let page = readFileSync(pageFile, "utf8")
  page = replaceSection(page, "summary", toMarkdown(summaryTable(standings)))
  page = replaceSection(page, "run", describeRun(run))
  writeFileSync(pageFile, page)

  for (const { file, title, shows } of CHARTS) {
    const part = standings.map((standing) => ({
      ...standing,
      comparisons: standing.comparisons.filter(({ peer }) => shows(peer)),
    }))
    writeFileSync(join(folder, file), chartOf(title, `${run.machine.hardware}, ${run.machine.node}.`, part))
  }
  return { results: run.results, reminders: checkCauses(page, standings) }
}

function describeRun({ machine, results }: SavedRun): string {
  const versions = [machine.node, machine.libraries, machine.kotlin ?? []].flat().join(", ")
  return `The figures come from one run of ${results[0]!.rounds.length} rounds on ${machine.date}: ${machine.hardware}; ${versions}.`
}

/** Compares the losses with the cases that the first column under "Losses" names. */
function checkCauses(page: string, standings: readonly Standing[]): string[] {
  const section = /^## Losses\b[^]*?(?=^## )/m.exec(page)?.[0] ?? ""
  const firstColumn = section.match(/^\|[^|]*/gm)?.join("") ?? ""
  return [...Map.groupBy(standings, (standing) => standing.case.name)].flatMap(([name, rows]) => {
    const losses = rows.flatMap(({ comparisons }) => comparisons.filter(isLoss))
    const isExplained = firstColumn.includes(`\`${name}\``)
    if (losses.length === 0)
      return isExplained ? [`\`${name}\` is under "Losses", but is behind no peer.`] : []
    const behind = losses
      .map(({ peer, ratio }) => `${formatRatio(ratio!.median)} ${PEER_LABELS[peer]}`)
      .join("; ")
    return isExplained ? [] : [`\`${name}\` needs a cause under "Losses": ${behind}.`]
  })
}

function replaceSection(page: string, name: string, body: string): string {
  const [open, close] = [`<!-- generated: ${name} -->`, `<!-- end: ${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`benchmarks.md must have ${open} and then ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${body}\n\n${page.slice(end)}`
}
