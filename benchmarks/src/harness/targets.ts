import {
  type CaseResult,
  type Measurement,
  type Peer,
  PEER_LABELS,
  type Summary,
  type Target,
} from "./model.ts"
import { type Range, rangeOf } from "./statistics.ts"

type Finished = Extract<Measurement, Summary>
type Figure = (summary: Summary) => number | null

const median: Figure = (summary) => summary.median
/** The figure to compare in place of the median, for memory. */
export const peakMemory: Figure = (summary) => summary.peakMemory

function finished(measurements: readonly Measurement[], peer: Peer): Finished[] {
  return measurements.filter((one): one is Finished => one.peer === peer && one.status === "ok")
}

function divide(figure: Figure, above: Summary | undefined, below: Summary | undefined): number | undefined {
  const [numerator, denominator] = [above && figure(above), below && figure(below)]
  return numerator && denominator && numerator > 0 && denominator > 0 ? numerator / denominator : undefined
}

/** A peer's figure over Korou's at the same size. Above 1, Korou is ahead. */
export function lead(measurements: readonly Measurement[], peer: Peer, figure = median): number | undefined {
  const [theirs] = finished(measurements, peer)
  const ours = finished(measurements, "korou").find(({ size }) => size === theirs?.size)
  return divide(figure, theirs, ours)
}

/** The `lead` of each round, unless a round has none. */
export function leadOver(rounds: CaseResult["rounds"], peer: Peer, figure = median): Range | undefined {
  return rangeOf(rounds.map((round) => lead(round, peer, figure)))
}

/** Korou is at least `times` as fast as `peer`. */
export function faster(peer: Peer, times = 1): Target {
  return {
    goal:
      times === 1 ? `ahead of ${PEER_LABELS[peer]}` : `at least ${times}× the speed of ${PEER_LABELS[peer]}`,
    unit: "×",
    figure: (measurements) => lead(measurements, peer),
    isMet: (figure) => figure >= times,
  }
}

/** Korou takes at most `times` as much as `peer`. */
export function within(peer: Peer, times: number, what: "time" | "heap" | "peak memory" = "time"): Target {
  return {
    goal: `${times === 1 ? "no more than" : `at most ${times}×`} the ${what} of ${PEER_LABELS[peer]}`,
    unit: "×",
    figure(measurements) {
      const ratio = lead(measurements, peer, what === "peak memory" ? peakMemory : median)
      return ratio && 1 / ratio
    },
    isMet: (figure) => figure <= times,
  }
}

/** A figure of Korou's own, by default its median, stays under `limit`. */
export function under(goal: string, limit: number, unit: Target["unit"], figure = median): Target {
  return {
    goal,
    unit,
    figure(measurements) {
      const ours = measurements.find(({ peer }) => peer === "korou")
      return ours?.status === "ok" ? (figure(ours) ?? undefined) : undefined
    },
    isMet: (value) => value < limit,
  }
}

/** Ten times the work costs Korou at most `times` as much. */
export function scales(times: number): Target {
  return {
    goal: `at most ${times}× the time of a tenth as many`,
    unit: "×",
    figure(measurements) {
      const [whole, tenth] = finished(measurements, "korou")
      return divide(median, whole, tenth)
    },
    isMet: (figure) => figure <= times,
  }
}

/** The target that every case has beside Kotlin. */
export const KOTLIN_TARGET: Target = faster("kotlin-js-tuned")
