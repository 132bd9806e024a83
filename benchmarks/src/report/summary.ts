import { type Case, type CaseResult, type Measurement, type Peer, PEER_LABELS } from "../harness/model.ts"
import { lead, peakMemory } from "../harness/targets.ts"
import { formatNumber, formatOutcome, type Table } from "./tables.ts"

/** Korou beside one peer. Above 1, Korou is ahead. There is no ratio if either did not finish. */
export interface Comparison {
  readonly peer: Peer
  readonly size: number
  readonly ratio: number | undefined
}

/** One figure of Korou's beside its peers: a row of the summary, and a group of bars in the chart. */
export interface Standing {
  readonly case: Case
  readonly title: string
  readonly size: number
  readonly figure: string
  readonly comparisons: readonly Comparison[]
}

/** The standings of `results`. Where several runs measured a case, the first gives Korou's own figure. */
export function standingsOf(results: readonly CaseResult[]): Standing[] {
  return [...Map.groupBy(results, (result) => result.case)].flatMap(([one, runs]) => {
    const ours = runs[0]!.measurements.find(({ peer }) => peer === "korou")!
    const compare = (figure?: typeof peakMemory): Comparison[] =>
      runs.flatMap(({ measurements }) =>
        measurements
          .filter(({ peer }) => peer !== "korou")
          .map(({ peer, size }) => ({ peer, size, ratio: lead(measurements, peer, figure) })),
      )
    const main = {
      case: one,
      title: one.title,
      size: ours.size,
      figure: formatOutcome(ours, one),
      comparisons: compare(),
    }
    const memory = memoryOf(ours)
    if (!one.showsMemory || memory === undefined) return [main]
    // At a smaller size, the peak is mostly the runtime's own.
    const comparisons = compare(peakMemory).filter(
      ({ size, ratio }) => size === ours.size && ratio !== undefined,
    )
    return [main, { ...main, title: `${one.title}: peak memory`, figure: memory, comparisons }]
  })
}

function memoryOf(ours: Measurement): string | undefined {
  return ours.status === "ok" && ours.peakMemory ? `${formatNumber(ours.peakMemory / 1e6)} MB` : undefined
}

/** Whether Korou is behind. */
export function isLoss({ ratio }: Comparison): boolean {
  return ratio !== undefined && ratio < 1
}

/** Three significant digits for a win. A loss has two, and never rounds up to 1. */
export function formatRatio(ratio: number): string {
  return `${ratio < 1 ? Math.min(0.99, Number(ratio.toPrecision(2))) : formatNumber(ratio)}×`
}

const COLUMNS: readonly Peer[] = ["effect", "promises", "kotlin-jvm", "kotlin-js", "kotlin-js-tuned"]

/** The manual's table: a row for each standing, and a column for each peer that most cases have. */
export function summaryTable(standings: readonly Standing[]): Table {
  const rows = standings.map(({ case: one, title, size, figure, comparisons }) => {
    const show = (comparison: Comparison): string => {
      const text = comparison.ratio === undefined ? "unfinished" : formatRatio(comparison.ratio)
      return (isLoss(comparison) ? `**${text}**` : text) + (comparison.size === size ? "" : "†")
    }
    const others = comparisons.filter(({ peer }) => !COLUMNS.includes(peer))
    return [
      `${title} (\`${one.name}\`)`,
      one.fixedSize ? "" : formatNumber(size),
      figure,
      ...COLUMNS.map((column) =>
        comparisons
          .filter(({ peer }) => peer === column)
          .map(show)
          .join(""),
      ),
      others.map((other) => `${show(other)} ${PEER_LABELS[other.peer]}`).join("; "),
    ]
  })
  const figures = ["N", "Korou", ...COLUMNS.map((peer) => PEER_LABELS[peer])]
  return { headings: ["Case", ...figures, "Others"], figures, rows }
}
