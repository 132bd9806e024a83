import { type Case, type CaseResult, type Outcome, PEER_LABELS, type Target } from "../harness/model.ts"
import { pool } from "../harness/measure.ts"
import { type Range, rangeOf } from "../harness/statistics.ts"
import { KOTLIN_TARGET, leadOver } from "../harness/targets.ts"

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
  readonly figure: Range
  readonly unit: Target["unit"]
  /** By the median round. */
  readonly met: boolean
}

/** Three significant digits, or the whole part if that is longer. */
export function formatNumber(value: number): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }
  return value.toLocaleString("en", digits)
}

/** Two significant digits, or the whole part if that is longer. A loss never rounds up to 1. */
function roundRatio(ratio: number): string {
  if (ratio >= 10) return formatNumber(Math.round(ratio))
  return String(Math.min(ratio < 1 ? 0.99 : 10, Number(ratio.toPrecision(2))))
}

/** Such as "1.7×". */
export function formatRatio(ratio: number): string {
  return `${roundRatio(ratio)}×`
}

/** Such as "1.7× (1.5–2.1)". */
export function formatRatios(ratios: Range): string {
  return formatRatio(ratios.median) + extremesOf(ratios, roundRatio)
}

function extremesOf({ least, most }: Range, format: (value: number) => string): string {
  return least === most ? "" : ` (${format(least)}–${format(most)})`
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
export function verdictsOf({ case: one, rounds }: CaseResult): Verdict[] {
  // Without Korou's figure there are no ratios, and its targets must not drop out in silence.
  const unfinished = rounds.flat().filter(({ peer, status }) => peer === "korou" && status !== "ok").length
  if (unfinished > 0) {
    const figure = rangeOf([unfinished])!
    return [{ goal: "no process of Korou's fails or is stopped", figure, unit: "", met: false }]
  }
  return [...one.targets, KOTLIN_TARGET].flatMap(({ goal, unit, figure: figureOf, isMet }) => {
    const figure = rangeOf(rounds.map(figureOf))
    return figure === undefined ? [] : [{ goal, figure, unit, met: isMet(figure.median) }]
  })
}

/** What each case does. */
export function caseTable(cases: readonly Case[]): Table {
  const rows = cases.map((one) => [one.name, one.group, formatNumber(one.size), one.work])
  return { headings: ["Case", "Group", "N", "Work"], figures: ["N"], rows }
}

/** A row for each peer and size. */
export function resultTable(results: readonly CaseResult[]): Table {
  const rows = results.flatMap(({ case: one, rounds }) =>
    rounds[0]!.map(({ peer, size }, index) => {
      const ratio = peer === "korou" ? undefined : leadOver(rounds, peer)
      const outcome = pool(rounds.map((round) => round[index]!))
      const summary = outcome.status === "ok" ? outcome : undefined
      return [
        index === 0 ? one.title : "",
        PEER_LABELS[peer],
        formatNumber(size),
        formatOutcome(outcome, one),
        summary ? `±${Math.round(summary.spread * 100)}%` : "",
        summary ? String(summary.runs) : "",
        summary?.peakMemory ? `${Math.round(summary.peakMemory / 1e6).toLocaleString("en")} MB` : "",
        ratio === undefined ? "" : formatRatios(ratio),
      ]
    }),
  )
  const figures = ["N", "Median", "Spread", "Runs", "Peak memory", "Ratio"]
  return { headings: ["Case", "Peer", ...figures], figures, rows }
}

/** A row for each target, met or missed. */
export function targetTable(results: readonly CaseResult[]): Table {
  const rows = results.flatMap((result) =>
    verdictsOf(result).map(({ goal, figure, unit, met }) => [
      result.case.name,
      goal,
      withUnit(figure.median, unit) + extremesOf(figure, formatNumber),
      met ? "met" : "MISSED",
    ]),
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
