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
    let longTasks = 0
    let isOver = false
    new PerformanceObserver((list) => (longTasks += list.getEntries().length)).observe({ type: "longtask" })
    // The browser reports long tasks only if the page began them.
    await new Promise((resolve) => setTimeout(resolve))
    setTimeout(() => (isOver = true), ${MILLIS})
    await runBlocking(function* () {
      for (const index of counts.keys())
        launch(function* () {
          for (; !isOver; counts[index]++) yield* yieldNow()
        })
    })
    await new Promise((resolve) => setTimeout(resolve))
    if (Math.min(...counts) < Math.max(...counts) - 1) throw new Error("The coroutines did not take turns")
    return { longTasks, yields: counts.reduce((sum, count) => sum + count) }
  }`

interface Run {
  readonly idle: number
  readonly longTasks: number
  readonly yields: number
}

async function runOnce(browser: Browser, code: string): Promise<Run> {
  const page = await browser.newPage()
  await page.addScriptTag({ content: code })
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable")
  const seconds = async (): Promise<{ all: number; busy: number }> => {
    const { metrics } = await session.send("Performance.getMetrics")
    const read = (wanted: string): number => metrics.find(({ name }) => name === wanted)?.value ?? NaN
    return { all: read("Timestamp"), busy: read("TaskDuration") }
  }
  const before = await seconds()
  const result = await page.evaluate<Omit<Run, "idle">>("run()")
  const after = await seconds()
  await page.close()
  return { ...result, idle: 1 - (after.busy - before.busy) / (after.all - before.all) }
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
}

/** The manual's table of a page whose coroutines do nothing but yield, with the message port and without. */
export async function busyPageTable(browser: Browser, project: Project): Promise<string> {
  const code = await bundlers.esbuild(project, PROGRAM, { platform: "browser" })
  const rows = [
    `| Gives way by | Idle | Million yields a second | Tasks over 50 ms in ${RUNS} runs |`,
    "| --- | --: | --: | --: |",
  ]
  for (const [name, prelude] of [
    ["`MessageChannel`", ""],
    ["`setTimeout`", "delete window.MessageChannel;"],
  ]) {
    const runs: Run[] = []
    while (runs.length < RUNS) runs.push(await runOnce(browser, `${prelude}{${code}}`))
    const idle = Math.round(100 * median(runs.map((run) => run.idle)))
    const rate = median(runs.map((run) => run.yields)) / MILLIS / 1000
    rows.push(
      `| ${name} | ${idle}% | ${rate.toFixed(1)} | ${runs.reduce((sum, run) => sum + run.longTasks, 0)} |`,
    )
  }
  return rows.join("\n")
}
