import { delay, type StateFlow, type Suspend } from "korou"
import type { Progress } from "./Finder.ts"

const WIDTH = 24

/** Puts the cursor at the start of an empty line. */
export const CLEAR_LINE = "\r\x1b[K"

function render({ seen, queued, hashed }: Progress): string {
  const bar = "#".repeat(Math.floor((WIDTH * hashed) / Math.max(queued, 1))).padEnd(WIDTH, "-")
  return `[${bar}] ${hashed}/${queued} hashed, ${seen} seen`
}

/** Draws on stderr until it is cancelled. A `StateFlow` keeps only its latest value, so the pause slows nobody. */
export function* drawProgress(progress: StateFlow<Progress>): Suspend<void> {
  try {
    yield* progress.collect(function* (latest) {
      process.stderr.write(CLEAR_LINE + render(latest))
      yield* delay(100)
    })
  } finally {
    process.stderr.write(CLEAR_LINE)
  }
}
