import { debug, watchCalls } from "@korou/core/hooks"
import { DebugProbes } from "./internal/mode/DebugProbes.ts"
import { deepenStacks } from "./internal/stacks.ts"

const undo: Array<() => void> = []

/**
 * Turns debug mode on, as `KOROU_DEBUG=1` does: dumps gain lines and times, failures gain async
 * stack traces, and two common mistakes are warned of. It sees only what happens after the call,
 * and makes each suspension cost a stack capture. What a program does, and in which order, is unchanged.
 */
export function enableDebug(): void {
  if (isDebugEnabled()) return
  debug.probes = new DebugProbes()
  undo.push(deepenStacks(), watchCalls())
}

/** Turns debug mode off, and forgets what it has recorded. */
export function disableDebug(): void {
  debug.probes = undefined
  for (const step of undo.splice(0)) step()
}

/** Whether debug mode is on. */
export function isDebugEnabled(): boolean {
  return debug.probes !== undefined
}
