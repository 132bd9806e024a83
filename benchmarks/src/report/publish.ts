import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { type CaseResult, isKotlin, type Measurement } from "../harness/model.ts"
import { chartOf } from "./chart.ts"
import type { Machine } from "./machine.ts"
import { caseTable, resultTable, targetTable, toMarkdown } from "./tables.ts"

/**
 * Rewrites the generated sections of benchmarks.md in `folder`, and the charts beside it. Kotlin has
 * a section of its own, with Korou's figures from the same run, which a run without Kotlin leaves alone.
 */
export function publish(
  folder: string,
  results: readonly CaseResult[],
  machine: Machine,
  command: string,
): void {
  const files = new Map<string, string>()
  const section = (chart: string, title: string, versions: string, part: CaseResult[]) => {
    const where = `${machine.hardware}, ${machine.node}`
    files.set(chart, chartOf(title, `${where}.`, part))
    const targets = targetTable(part)
    const met = targets.rows.filter((row) => row.at(-1) === "met").length
    return [
      `Measured by \`${command}\` on ${machine.date}: ${where}; ${versions}.`,
      `![${title}](${chart})`,
      `${met} of ${targets.rows.length} targets are met.`,
      toMarkdown(targets).replaceAll("MISSED", "**missed**"),
      toMarkdown(resultTable(part)),
    ].join("\n\n")
  }

  let page = readFileSync(join(folder, "benchmarks.md"), "utf8")
  page = replaceSection(page, "cases", toMarkdown(caseTable(results.map((result) => result.case))))
  const onNode = results.map((result) => only(result, ({ peer }) => !isKotlin(peer)))
  const title = "Korou beside other libraries on Node"
  page = replaceSection(page, "node", section("benchmarks.svg", title, machine.libraries, onNode))
  if (machine.kotlin !== undefined) {
    const part = results.flatMap(besideKotlin)
    const body = section("benchmarks-kotlin.svg", "Korou beside Kotlin", machine.kotlin, part)
    page = replaceSection(page, "kotlin", body)
  }
  for (const [name, content] of files.set("benchmarks.md", page)) writeFileSync(join(folder, name), content)
}

function only(result: CaseResult, keep: (measurement: Measurement) => boolean): CaseResult {
  return { ...result, measurements: result.measurements.filter(keep) }
}

function besideKotlin(result: CaseResult): CaseResult[] {
  const sizes = result.measurements.filter(({ peer }) => isKotlin(peer)).map(({ size }) => size)
  const part = only(result, ({ peer, size }) => isKotlin(peer) || (peer === "korou" && sizes.includes(size)))
  return sizes.length === 0 ? [] : [{ ...part, case: { ...part.case, targets: [] } }]
}

function replaceSection(page: string, name: string, body: string): string {
  const [open, close] = [`<!-- generated: ${name} -->`, `<!-- end: ${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`benchmarks.md must have ${open} and then ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${body}\n\n${page.slice(end)}`
}
