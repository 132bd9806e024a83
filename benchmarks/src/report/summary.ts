import { type Case, type CaseResult, type Peer, PEER_LABELS } from "../harness/model.ts"
import { pool } from "../harness/measure.ts"
import { type Range, rangeOf } from "../harness/statistics.ts"
import { leadOver, peakMemory } from "../harness/targets.ts"
import { formatNumber, formatOutcome, formatRatios, type Table } from "./tables.ts"

/** Korou beside one peer. Above 1, Korou is ahead. There is no ratio if either did not finish. */
export interface Comparison {
  readonly peer: Peer
  readonly size: number
  readonly ratio: Range | undefined
}

/** One figure of Korou's beside its peers: a row of the summary, and a group of bars in the chart. */
export interface Standing {
  readonly case: Case
  readonly title: string
  readonly size: number
  readonly figure: string
  readonly comparisons: readonly Comparison[]
}

/** The standings of `results`. */
export function standingsOf(results: readonly CaseResult[]): Standing[] {
  return results.flatMap(({ case: one, rounds }) => {
    const ours = rounds.map((round) => round.find(({ peer }) => peer === "korou")!)
    const { size } = ours[0]!
    const compare = (figure?: typeof peakMemory): Comparison[] =>
      rounds[0]!
        .filter(({ peer }) => peer !== "korou")
        .map((theirs) => ({
          peer: theirs.peer,
          size: theirs.size,
          ratio: leadOver(rounds, theirs.peer, figure),
        }))
    const main = {
      case: one,
      title: one.title,
      size,
      figure: formatOutcome(pool(ours), one),
      comparisons: compare(),
    }
    const memory = rangeOf(ours.map((outcome) => (outcome.status === "ok" ? outcome.peakMemory : null)))
    if (!one.showsMemory || memory === undefined) return [main]
    // At a smaller size, the peak is mostly the runtime's own.
    const comparisons = compare(peakMemory).filter((each) => each.size === size && each.ratio !== undefined)
    const figure = `${formatNumber(memory.median / 1e6)} MB`
    return [main, { ...main, title: `${one.title}: peak memory`, figure, comparisons }]
  })
}

/** Whether Korou is behind in the median round. */
export function isLoss({ ratio }: Comparison): boolean {
  return ratio !== undefined && ratio.median < 1
}

const COLUMNS: readonly Peer[] = ["effect", "promises", "kotlin-jvm", "kotlin-js-tuned"]

/** The manual's table: a row for each standing, and a column for each peer that most cases have. */
export function summaryTable(standings: readonly Standing[]): Table {
  const rows = standings.map(({ case: one, title, size, figure, comparisons }) => {
    const show = (comparison: Comparison): string => {
      const text = comparison.ratio === undefined ? "unfinished" : formatRatios(comparison.ratio)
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
