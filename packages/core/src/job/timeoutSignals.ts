// The timer of `AbortSignal.timeout` does not keep Node alive, so a coroutine that only waits to be
// cancelled by one would look deadlocked.
import { type HostTimer, startHostTimer, stopHostTimer } from "../support/host.ts"

/** The timeouts behind each signal that jobs follow. Holding them keeps Node from collecting one that is yet to fire. */
const expected = new Set<readonly AbortSignal[]>()
let keepAlive: HostTimer | undefined

/** If `signal` will abort by itself, notes that until the returned function is called. */
export function expectTimeout(signal: AbortSignal): (() => void) | undefined {
  const timeouts = [signal, ...sourcesOf(signal)].filter((each) => markOf(each, "kTimeout") === true)
  if (timeouts.length === 0) return undefined
  expected.add(timeouts)
  return () => {
    if (expected.delete(timeouts)) stopWaitingForTimeout()
  }
}

/** Whether some job follows a signal that will abort by itself. */
export function isTimeoutExpected(): boolean {
  return expected.size > 0
}

/** Keeps the process alive until an expected timeout has fired or is no longer followed. */
export function waitForTimeout(): void {
  keepAlive ??= startHostTimer(stopWaitingForTimeout, Infinity)
}

/** Lets the event loop run empty again. */
export function stopWaitingForTimeout(): void {
  if (keepAlive !== undefined) stopHostTimer(keepAlive)
  keepAlive = undefined
}

/** The signals that `AbortSignal.any` made this one from. Node flattens them. */
function sourcesOf(signal: AbortSignal): AbortSignal[] {
  const sources = markOf(signal, "kSourceSignals") as
    | Partial<Iterable<Partial<WeakRef<AbortSignal>>>>
    | undefined
  if (sources?.[Symbol.iterator] === undefined) return []
  return Array.from(sources as Iterable<Partial<WeakRef<AbortSignal>>>).flatMap(
    (source) => source.deref?.() ?? [],
  )
}

/** No public API tells these signals from others. Where Node's own marks are missing, none counts as a timeout. */
function markOf(signal: AbortSignal, description: string): unknown {
  const key = Object.getOwnPropertySymbols(signal).find((symbol) => symbol.description === description)
  return key && Reflect.get(signal, key)
}
