import { isDeepStrictEqual } from "node:util"
import { interpret } from "./interpreter/interpret.ts"
import type { Counts } from "./interpreter/World.ts"
import { type Program, type Trace, untilDefect } from "./program.ts"
import { shrink } from "./shrink.ts"

/** Something that tells what programs ought to do. */
export interface Judge {
  run(programs: readonly Program[]): Promise<Trace[]>
}

/** One program with what each side did. */
export interface Comparison {
  readonly program: Program
  readonly kotlin: Trace
  readonly korou: Trace
}

/** Runs `programs` on both sides at once. */
export async function compare(
  judge: Judge,
  programs: readonly Program[],
  counts?: Counts,
): Promise<Comparison[]> {
  const answer = judge.run(programs)
  const traces = programs.map((program) => interpret(program, counts))
  return (await answer).map((kotlin, index) => ({ program: programs[index]!, kotlin, korou: traces[index]! }))
}

/** Whether the two sides did different things. Where Kotlin meets a defect, only what came before counts. */
export function differs({ kotlin, korou }: Comparison): boolean {
  const { events, defect } = untilDefect(kotlin)
  return !isDeepStrictEqual(events, defect === undefined ? korou : korou.slice(0, events.length))
}

/** A small program that still differs, found by cutting down one that does. */
export async function shrinkMismatch(judge: Judge, program: Program): Promise<Comparison> {
  const small = await shrink(
    program,
    async (candidates) => (await compare(judge, candidates)).find(differs)?.program,
  )
  return (await compare(judge, [small]))[0]!
}

/** The last events that the traces share, then the first few of each from where they part. */
export function explain({ kotlin, korou }: Comparison): string {
  let shared = 0
  while (shared < kotlin.length && kotlin[shared] === korou[shared]) shared++
  const show = (label: string, events: Trace): string[] =>
    events.map((event) => `  ${label.padEnd(6)}  ${event}`)
  return [
    ...show("both", kotlin.slice(Math.max(0, shared - 5), shared)),
    ...show("Kotlin", kotlin.slice(shared, shared + 4)),
    ...show("Korou", korou.slice(shared, shared + 4)),
  ].join("\n")
}
