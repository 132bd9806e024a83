import type { Environment } from "@korou/core/kernel"

/** Reads, in milliseconds, the clock that delays follow in `environment`. */
export function clockOf(environment: Environment): () => number {
  const source = environment.timeSource
  return () => source.now(environment)
}
