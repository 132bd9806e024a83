import type { Environment } from "../dispatch/Environment.ts"
import type { JobNode } from "../job/JobNode.ts"

/** A server that gives its requests a context and a parent. */
export interface FetchHost {
  readonly environment: Environment
  readonly requests: JobNode
}

/**
 * How a `fetchHandler` finds the `serve` call that it runs under. `korou/node` supplies `current`,
 * and reads `areWanted` so as not to follow async contexts for a program that has no such handler.
 */
export const fetchHosts: { areWanted: boolean; current: (() => FetchHost | undefined) | undefined } = {
  areWanted: false,
  current: undefined,
}
