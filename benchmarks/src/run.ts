// Runs one case for one peer and prints a line of JSON per run. The suite starts this once per peer;
// start it yourself to profile: node --expose-gc --cpu-prof benchmarks/src/run.ts CASE PEER [SIZE] [SECONDS]
import { existsSync, readFileSync, writeSync } from "node:fs"
import { enableCompileCache } from "node:module"
import { cases } from "./cases.ts"
import type { Peer, Run, Workloads } from "./harness/model.ts"
import { DEFAULT_SECONDS, scheduleOf } from "./harness/schedule.ts"

const [name, peer = "korou", sizeArgument, seconds = DEFAULT_SECONDS] = process.argv.slice(2)
const chosen = cases.find((candidate) => candidate.name === name)
// Loading is not timed, but is a good part of a whole run.
if (!chosen?.cold) enableCompileCache()
const file = new URL(`work/${chosen?.group}/${peer}.ts`, import.meta.url)
const workloads: Workloads = existsSync(file) ? (await import(file.href)).workloads : {}
const workload = chosen && workloads[chosen.name]
if (!chosen || !workload) {
  console.error(`There is no case "${name}" for the peer "${peer}". \`pnpm bench --list\` shows them all.`)
  process.exit(2)
}

function peakMemory(): number {
  // On Linux, maxRSS starts from the parent's size.
  if (process.platform !== "linux") return process.resourceUsage().maxRSS * 1024
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]) * 1024
}

const runOnce = async (size: number, warmUp: boolean): Promise<void> => {
  const notes: Record<string, number> = {}
  let reported: number | undefined
  let started = performance.now()
  const result = await workload(size, {
    start: () => void (started = performance.now()),
    stop: () => void (reported = performance.now() - started),
    report: (value) => void (reported = value),
    note: (key, value) => void (notes[key] = value),
  })
  const value = reported ?? performance.now() - started
  const run: Run = { size, warmUp, value, result, peakAfter: peakMemory(), notes }
  writeSync(1, `${JSON.stringify(run)}\n`)
}

const MOST_RUNS = 1000

async function repeat(size: number, warmUp: boolean, runs: number, ms: number): Promise<void> {
  const deadline = performance.now() + ms
  for (let done = 0; done < runs || (done < MOST_RUNS && performance.now() < deadline); done++) {
    await runOnce(size, warmUp)
  }
}

const size = Number(sizeArgument ?? chosen.smaller?.[peer as Peer] ?? chosen.size)
const schedule = scheduleOf(chosen, size, Number(seconds))
if (!chosen.cold) await repeat(schedule.warmUpSize, true, 1, schedule.warmUpMs)
await repeat(schedule.size, false, schedule.runs, schedule.measureMs)
// Servers and pools are kept between runs, and would keep the process alive.
process.exit()
