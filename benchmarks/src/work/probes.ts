import { execFileSync } from "node:child_process"
import type { Meter } from "../harness/model.ts"
import { quantile } from "../harness/statistics.ts"

/** The bytes of heap that are in use after a full collection. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error("This case measures the heap, so run Node with --expose-gc.")
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Starts a 1 ms timer. The returned function stops it and gives the 99th percentile of its lateness. */
export function watchEventLoop(): () => number {
  const delays: number[] = []
  let last = performance.now()
  const tick = () => {
    const now = performance.now()
    delays.push(Math.max(0, now - last - 1))
    last = now
  }
  const timer = setInterval(tick, 1)
  return () => {
    clearInterval(timer)
    // The wait that is still under way counts too: it is the only one if the loop never turned.
    tick()
    return quantile(delays, 0.99)
  }
}

/** Reports how long a new process takes to import `specifier`. Returns 1 if it exports the function `name`. */
export async function timeImport(specifier: string, name: string, meter: Meter): Promise<number> {
  const program = `const started = performance.now()
    const loaded = await import(process.argv[1])
    console.log(JSON.stringify([performance.now() - started, typeof loaded[process.argv[2]]]))`
  const args = [...process.execArgv, "--input-type=module", "--eval", program, specifier, name]
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" })
  const [elapsed, type] = JSON.parse(output)
  meter.report(elapsed)
  return type === "function" ? 1 : 0
}
