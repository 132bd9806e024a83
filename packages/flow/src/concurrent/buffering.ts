import { type BufferOverflow, Channel } from "@korou/channels"
import type { CoroutineContextElement } from "@korou/core"
import { mergeContext } from "@korou/core/kernel"

/** What a run of `buffer`, `conflate` and `flowOn` asks for. */
export interface Buffering {
  readonly context: readonly CoroutineContextElement[]
  /** Undefined when none was asked for, so that a channel is used only if the dispatcher changes. */
  readonly capacity: number | undefined
  readonly overflow: BufferOverflow
}

/** Asks for nothing. */
export const NO_BUFFERING: Buffering = { context: [], capacity: undefined, overflow: "SUSPEND" }
/** A buffer of the default size, which any explicit size replaces. */
export const DEFAULT_BUFFERING: Buffering = { ...NO_BUFFERING, capacity: Channel.BUFFERED }

/** The upstream's context wins, sizes add up, and an operator that drops overrides what came before it. */
export function fuseBuffering(upstream: Buffering, added: Buffering): Buffering {
  const context = mergeContext("flowOn", added.context, upstream.context)
  if (added.overflow !== "SUSPEND") return { ...added, context }
  return { context, capacity: addCapacities(upstream.capacity, added.capacity), overflow: upstream.overflow }
}

function addCapacities(first: number | undefined, second: number | undefined): number | undefined {
  if (first === undefined || second === undefined) return first ?? second
  if (first === Channel.BUFFERED) return second
  return second === Channel.BUFFERED ? first : Math.min(first + second, Channel.UNLIMITED)
}
