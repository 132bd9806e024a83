import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { cases } from "../cases.ts"
import { isKotlin, type Peer, PEER_LABELS } from "../harness/model.ts"
import { UsageError } from "../harness/options.ts"
import { chartOf } from "./chart.ts"
import { merge, readSaved, type SavedResult, withPeers, writeSaved } from "./saved.ts"
import { formatRatio, isLoss, type Standing, standingsOf, summaryTable } from "./summary.ts"
import { caseTable, toMarkdown } from "./tables.ts"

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
  readonly results: readonly SavedResult[]
  readonly reminders: readonly string[]
}

/** Merges `fresh` into the data file in `folder`, and rewrites the charts and the page's figures from that. */
export function publish(folder: string, fresh: readonly SavedResult[]): Publication {
  const [dataFile, pageFile] = [join(folder, "benchmarks.jsonl"), join(folder, "benchmarks.md")]
  // The samples are saved first, so that a fault in the page does not cost the run.
  if (fresh.length > 0) writeSaved(dataFile, merge(readSaved(dataFile), fresh))
  const results = readSaved(dataFile)
  if (results.length === 0) throw new UsageError(`${dataFile} holds no results. Run \`pnpm bench\` first.`)

  const standings = standingsOf(results)
  let page = readFileSync(pageFile, "utf8")
  page = replaceSection(page, "summary", toMarkdown(summaryTable(standings)))
  page = replaceSection(page, "runs", describeRuns(results))
  page = replaceSection(page, "cases", toMarkdown(caseTable(cases)))
  writeFileSync(pageFile, page)

  for (const { file, title, shows } of CHARTS) {
    const part = results.flatMap((result) => withPeers(result, ({ peer }) => shows(peer)))
    const where = distinct(part.map(({ machine }) => `${machine.hardware}, ${machine.node}.`)).join(" ")
    if (part.length > 0) writeFileSync(join(folder, file), chartOf(title, where, standingsOf(part)))
  }
  return { results, reminders: checkCauses(page, standings) }
}

function describeRuns(results: readonly SavedResult[]): string {
  const byRun = Map.groupBy(results, ({ command, machine }) => {
    const versions = [machine.node, machine.libraries, machine.kotlin ?? []].flat().join(", ")
    return `- \`${command}\` on ${machine.date}: ${machine.hardware}; ${versions}.`
  })
  const runs = [...byRun].sort(([, a], [, b]) => b.length - a.length).map(([run]) => run)
  return `${runs.join("\n")}\n\n[benchmarks.jsonl](benchmarks.jsonl) has every sample, with its run, size, spread and peak memory.`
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
    const behind = losses.map(({ peer, ratio }) => `${formatRatio(ratio!)} ${PEER_LABELS[peer]}`).join("; ")
    return isExplained ? [] : [`\`${name}\` needs a cause under "Losses": ${behind}.`]
  })
}

function distinct(values: readonly string[]): string[] {
  return [...new Set(values)]
}

function replaceSection(page: string, name: string, body: string): string {
  const [open, close] = [`<!-- generated: ${name} -->`, `<!-- end: ${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`benchmarks.md must have ${open} and then ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${body}\n\n${page.slice(end)}`
}
