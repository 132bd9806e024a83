import type { Environment, JobNode } from "@korou/core/kernel"

/** A server that gives its requests a context and a parent. */
export interface FetchHost {
  readonly environment: Environment
  readonly requests: JobNode
}

/** How a `fetchHandler` finds the `serve` call that it runs under. */
export const fetchHosts: {
  /** Those that the program has made. While it has none, `serve` need not follow async contexts. */
  handlers: WeakSet<object> | undefined
  /** Supplied by `korou/node`. */
  current: (() => FetchHost | undefined) | undefined
} = { handlers: undefined, current: undefined }
