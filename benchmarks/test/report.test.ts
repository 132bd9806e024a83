import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { cases } from "../src/cases.ts"
import { chartOf } from "../src/report/chart.ts"
import { publish } from "../src/report/publish.ts"
import { resultTable, targetTable } from "../src/report/tables.ts"

const ok = (peer, median, size = 100) => ({
  peer,
  size,
  status: "ok",
  samples: [median],
  median,
  spread: 0,
  peakMemory: null,
  addedMemory: null,
  notes: [],
})
const stopped = (peer) => ({ peer, size: 100, status: "timeout", seconds: 9 })
const launch = (...measurements) => [{ case: cases.find(({ name }) => name === "launch"), measurements }]

test("a peer is compared with Korou at its own size, and a stopped peer is shown as such", () => {
  const { rows } = resultTable(
    launch(ok("korou", 50), stopped("effect"), ok("korou", 2, 10), ok("effection", 8, 10)),
  )
  expect(rows.map((row) => [row[1], row[3], row.at(-1)])).toEqual([
    ["Korou", "50 ms", ""],
    ["Effect", "stopped after 9 s", ""],
    ["Korou", "2 ms", ""],
    ["Effection", "8 ms", "4×"],
  ])
})

test("targets are met or missed, and are missed when Korou does not finish", () => {
  expect(targetTable(launch(ok("korou", 10), ok("effect", 30), ok("promises", 5))).rows).toEqual([
    ["launch", "at least 2.2× the speed of Effect", "3×", "met"],
    ["launch", "ahead of async/await", "0.5×", "MISSED"],
  ])
  expect(targetTable(launch(stopped("korou"), ok("effect", 20))).rows.map((row) => row.at(-1))).toEqual([
    "MISSED",
  ])
})

test("the chart draws a loss as long as an equal win", () => {
  const svg = chartOf("A & B", "", launch(ok("korou", 40), ok("effect", 160), ok("promises", 10)))
  const width = (kind) => Number(new RegExp(`width="(\\d+)" height="12" class="${kind}"`).exec(svg)[1])
  expect(width("loss")).toBe(width("win"))
  for (const text of ["4× faster", "4× slower", "A &amp; B"]) expect(svg).toContain(text)
})

test("a run without Kotlin keeps Kotlin's figures and the prose", () => {
  const folder = mkdtempSync(join(tmpdir(), "korou-bench-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  copyFileSync(join(import.meta.dirname, "../../docs/benchmarks.md"), join(folder, "benchmarks.md"))
  const read = (name) => readFileSync(join(folder, name), "utf8")
  const machine = { date: "2000-01-01", hardware: "a box", node: "Node", libraries: "Effect" }

  publish(
    folder,
    launch(ok("korou", 1), ok("effect", 12_345), ok("kotlin-js", 67_890)),
    {
      ...machine,
      kotlin: "Kotlin",
    },
    "pnpm bench --kotlin",
  )
  expect(read("benchmarks.md")).toContain("12,345 ms")
  publish(folder, launch(ok("korou", 2), ok("effect", 54_321)), machine, "pnpm bench --rounds 2")

  const page = read("benchmarks.md")
  for (const text of ["54,321 ms", "67,890 ms", "67,890×", "`pnpm bench --rounds 2`", "## Method"])
    expect(page).toContain(text)
  expect(page).not.toContain("12,345 ms")
  expect(read("benchmarks-kotlin.svg")).toContain("67,890× faster")
})
