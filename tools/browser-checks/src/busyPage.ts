import type { Browser } from "playwright-core"
import { bundlers } from "./bundlers.ts"
import type { Project } from "./project.ts"

const COROUTINES = 10_000
const MILLIS = 3000
const RUNS = 5

const PROGRAM = `
  import { launch, runBlocking, yieldNow } from "korou"
  globalThis.run = async () => {
    const counts = Array(${COROUTINES}).fill(0)
    let isOver = false
    setTimeout(() => (isOver = true), ${MILLIS})
    await runBlocking(function* () {
      for (const index of counts.keys())
        launch(function* () {
          for (; !isOver; counts[index]++) yield* yieldNow()
        })
      console.timeStamp("launched")
    })
    console.timeStamp("ended")
    if (Math.min(...counts) < Math.max(...counts) - 1) throw new Error("The coroutines did not take turns")
  }`

/** An event of Chromium's trace. Times are in microseconds, and `tdur` counts only the thread's own. */
interface TraceEvent {
  readonly name: string
  readonly pid: number
  readonly tid: number
  readonly ts: number
  readonly dur?: number
  readonly tdur?: number
  readonly args?: { readonly data?: { readonly message?: string } }
}

interface Run {
  readonly idlePercent: number
  /** The program's own loop of launches, which never suspends. */
  readonly launchMillis: number
  readonly longestMillis: number
}

async function trace(browser: Browser, code: string): Promise<TraceEvent[]> {
  const page = await browser.newPage()
  await page.addScriptTag({ content: code })
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  })
  await page.evaluate("new Promise((resolve) => setTimeout(() => resolve(run())))")
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
  await page.close()
  return traceEvents
}

function analyse(events: readonly TraceEvent[]): Run {
  const [start, end] = ["launched", "ended"].map((mark) =>
    events.find(({ args }) => args?.data?.message === mark),
  )
  if (start === undefined || end === undefined) throw new Error("The trace lacks the program's marks")
  const tasks = events
    .filter(({ name, pid, tid }) => name === "RunTask" && pid === start.pid && tid === start.tid)
    .filter(({ ts, dur = 0 }) => ts + dur >= start.ts && ts <= end.ts)
    .toSorted((a, b) => a.ts - b.ts)
  const [launches, ...rest] = tasks.map(({ tdur = 0 }) => tdur / 1000)
  const busy = tasks.reduce(
    (sum, { ts, dur = 0 }) => sum + Math.min(ts + dur, end.ts) - Math.max(ts, start.ts),
    0,
  )
  return {
    idlePercent: 100 * (1 - busy / (end.ts - start.ts)),
    launchMillis: launches ?? NaN,
    longestMillis: Math.max(...rest),
  }
}

/** The manual's table of a page whose coroutines do nothing but yield, with the message port and without. */
export async function busyPageTable(browser: Browser, project: Project): Promise<string> {
  const code = await bundlers.esbuild(project, PROGRAM, { platform: "browser" })
  const rows = [
    "| Gives way by | Idle | The task that launches them | The longest other task |",
    "| --- | --: | --: | --: |",
  ]
  for (const [name, prelude] of [
    ["`MessageChannel`", ""],
    ["`setTimeout`", "delete window.MessageChannel;"],
  ]) {
    const runs: Run[] = []
    while (runs.length < RUNS) runs.push(analyse(await trace(browser, `${prelude}{${code}}`)))
    const worst = (key: keyof Run): number => Math.round(Math.max(...runs.map((run) => run[key])))
    rows.push(
      `| ${name} | ${worst("idlePercent")}% | ${worst("launchMillis")} ms | ${worst("longestMillis")} ms |`,
    )
  }
  return rows.join("\n")
}
