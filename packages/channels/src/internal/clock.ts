import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import { type Environment, now } from "../../../core/src/internal.ts"

const liveClock = Context.get(Context.empty(), Clock)

/** Reads, in milliseconds, the clock that delays follow in `environment`. */
export function clockOf(environment: Environment): () => number {
  const source = environment.timeSource
  if ("currentTime" in source) return () => source.currentTime as number
  const clock = Context.get(environment.services, Clock)
  return clock === liveClock ? now : () => clock.currentTimeMillisUnsafe()
}
