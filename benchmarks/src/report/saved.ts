// The data file: a line of JSON for each case of a run, with every sample.
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { cases } from "../cases.ts"
import type { CaseResult, Measurement } from "../harness/model.ts"
import type { Machine } from "./machine.ts"

/** A case with the run that measured it. Ratios are only ever taken within one of these. */
export interface SavedResult extends CaseResult {
  readonly command: string
  readonly machine: Machine
}

/** The results in `file` of the cases that still exist. */
export function readSaved(file: string): SavedResult[] {
  const lines = existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean) : []
  return lines.flatMap((line) => {
    const saved: Omit<SavedResult, "case"> & { case: string } = JSON.parse(line)
    const found = cases.find(({ name }) => name === saved.case)
    return found ? [{ ...saved, case: found }] : []
  })
}

/** Leaves out of the file the digits that are noise, and the notes of runs that made none. */
function shorten(key: string, value: unknown): unknown {
  if (key === "notes" && Array.isArray(value)) return value.filter((note) => Object.keys(note).length > 0)
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value
}

/** Replaces what `file` holds. */
export function writeSaved(file: string, results: readonly SavedResult[]): void {
  const lineOf = (result: SavedResult) =>
    `${JSON.stringify({ ...result, case: result.case.name }, shorten)}\n`
  writeFileSync(file, results.map(lineOf).join(""))
}

/**
 * `fresh`, and what `older` has of the peers that were not measured again, in the order of the report.
 * Those peers keep Korou's figures from their own run.
 */
export function merge(older: readonly SavedResult[], fresh: readonly SavedResult[]): SavedResult[] {
  return cases.flatMap((one) => {
    const newest = fresh.find((result) => result.case === one)
    const earlier = older.filter((result) => result.case === one)
    if (newest === undefined) return earlier
    const isStillNeeded = ({ peer }: Measurement): boolean =>
      one.peers.includes(peer) && !newest.measurements.some((measurement) => measurement.peer === peer)
    return [newest, ...earlier.flatMap((result) => withPeers(result, isStillNeeded))]
  })
}

/** `result` cut down to the peers that `keep` accepts and to Korou at their sizes, or nothing if none is left. */
export function withPeers<R extends CaseResult>(result: R, keep: (peer: Measurement) => boolean): R[] {
  const peers = result.measurements.filter((one) => one.peer !== "korou" && keep(one))
  const measurements = result.measurements.filter((one) =>
    one.peer === "korou" ? peers.some(({ size }) => size === one.size) : peers.includes(one),
  )
  return peers.length === 0 ? [] : [{ ...result, measurements }]
}
