import { type Case, type CaseResult, type Outcome, PEER_LABELS, type Target } from "../harness/model.ts"
import { kotlinTargets, lead } from "../harness/targets.ts"

/** Rows of text under headings. */
export interface Table {
  readonly headings: readonly string[]
  /** The headings of the columns that hold figures, which align right. */
  readonly figures: readonly string[]
  readonly rows: readonly (readonly string[])[]
}

/** How a target came out. */
export interface Verdict {
  readonly goal: string
  readonly figure: number
  readonly unit: Target["unit"]
  readonly met: boolean
}

/** Three significant digits, or the whole part if that is longer. */
export function formatNumber(value: number): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }
  return value.toLocaleString("en", digits)
}

/** A process's median, or why there is none. */
export function formatOutcome(outcome: Outcome, { unit = "ms" }: Case): string {
  if (outcome.status === "ok") return withUnit(outcome.median, unit)
  return outcome.status === "timeout" ? `stopped after ${outcome.seconds} s` : "failed"
}

function withUnit(value: number, unit: Target["unit"]): string {
  return unit === "×" || unit === "" ? formatNumber(value) + unit : `${formatNumber(value)} ${unit}`
}

/** The verdicts on those of a case's targets whose figures were measured. */
export function verdictsOf({ case: one, measurements }: CaseResult): Verdict[] {
  // Without Korou's figure there are no ratios, and its targets must not drop out in silence.
  const unfinished = measurements.filter(({ peer, status }) => peer === "korou" && status !== "ok").length
  if (unfinished > 0)
    return [{ goal: "no process of Korou's fails or is stopped", figure: unfinished, unit: "", met: false }]
  return [...one.targets, ...kotlinTargets(one)].flatMap(({ goal, unit, figure: figureOf, isMet }) => {
    const figure = figureOf(measurements)
    return figure === undefined ? [] : [{ goal, figure, unit, met: isMet(figure) }]
  })
}

/** What each case does. */
export function caseTable(cases: readonly Case[]): Table {
  const rows = cases.map((one) => [one.name, one.group, formatNumber(one.size), one.work])
  return { headings: ["Case", "Group", "N", "Work"], figures: ["N"], rows }
}

/** A row for each process. */
export function resultTable(results: readonly CaseResult[]): Table {
  const rows = results.flatMap(({ case: one, measurements }) =>
    measurements.map((measurement, index) => {
      const ratio = measurement.peer === "korou" ? undefined : lead(measurements, measurement.peer)
      const summary = measurement.status === "ok" ? measurement : undefined
      return [
        index === 0 ? one.title : "",
        PEER_LABELS[measurement.peer],
        formatNumber(measurement.size),
        formatOutcome(measurement, one),
        summary ? `±${Math.round(summary.spread * 100)}%` : "",
        summary ? String(summary.samples.length) : "",
        summary?.peakMemory ? `${Math.round(summary.peakMemory / 1e6).toLocaleString("en")} MB` : "",
        ratio === undefined ? "" : withUnit(ratio, "×"),
      ]
    }),
  )
  const figures = ["N", "Median", "Spread", "Runs", "Peak memory", "Ratio"]
  return { headings: ["Case", "Peer", ...figures], figures, rows }
}

/** A row for each target, met or missed. Where several runs measured a case, the first with a figure counts. */
export function targetTable(results: readonly CaseResult[]): Table {
  const rows = [...Map.groupBy(results, (result) => result.case.name)].flatMap(([name, runs]) =>
    runs
      .flatMap(verdictsOf)
      .filter(({ goal }, index, all) => all.findIndex((other) => other.goal === goal) === index)
      .map(({ goal, figure, unit, met }) => [name, goal, withUnit(figure, unit), met ? "met" : "MISSED"]),
  )
  return { headings: ["Case", "Target", "Measured", "Verdict"], figures: ["Measured"], rows }
}

/** A table for a terminal. */
export function toText({ headings, figures, rows }: Table): string {
  const all = [headings, ...rows]
  const widths = headings.map((_, column) => Math.max(...all.map((row) => row[column]!.length)))
  const pad = (cell: string, column: number) =>
    figures.includes(headings[column]!) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!)
  return all.map((row) => row.map(pad).join("  ").trimEnd()).join("\n")
}

/** A table for the docs. */
export function toMarkdown({ headings, figures, rows }: Table): string {
  const rule = headings.map((heading) => (figures.includes(heading) ? "---:" : "---"))
  return [headings, rule, ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")
}
