// The data file: a line of JSON for the machine, and then one for each case of the run.
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { cases } from "../cases.ts"
import type { CaseResult } from "../harness/model.ts"
import type { Machine } from "./machine.ts"

/** One run of the suite. */
export interface SavedRun {
  readonly machine: Machine
  readonly results: readonly CaseResult[]
}

/** The run in `file`, with the cases that still exist, if it holds one. */
export function readSaved(file: string): SavedRun | undefined {
  const lines = existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean) : []
  const [head, ...saved] = lines.map((line) => JSON.parse(line))
  const results = cases.flatMap((one) => {
    const rounds: CaseResult["rounds"] | undefined = saved.find((line) => line.case === one.name)?.rounds
    return rounds === undefined ? [] : [{ case: one, rounds }]
  })
  return results.length === 0 ? undefined : { machine: head.machine, results }
}

/** Leaves out of the file the digits that are noise, and the notes of runs that made none. */
function shorten(key: string, value: unknown): unknown {
  if (key === "notes" && Array.isArray(value)) return value.filter((note) => Object.keys(note).length > 0)
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value
}

/** Replaces what `file` holds. */
export function writeSaved(file: string, { machine, results }: SavedRun): void {
  const lines = [{ machine }, ...results.map(({ case: one, rounds }) => ({ case: one.name, rounds }))]
  writeFileSync(file, lines.map((line) => `${JSON.stringify(line, shorten)}\n`).join(""))
}
