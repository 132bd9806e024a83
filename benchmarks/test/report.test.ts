import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { cases } from "../src/cases.ts"
import { chartOf } from "../src/report/chart.ts"
import { standingsOf, summaryTable } from "../src/report/summary.ts"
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
  const svg = chartOf(
    "A & B",
    "",
    standingsOf(launch(ok("korou", 40), ok("effect", 160), ok("promises", 10))),
  )
  const width = (kind) => Number(new RegExp(`width="(\\d+)" height="12" class="${kind}"`).exec(svg)[1])
  expect(width("loss")).toBe(width("win"))
  for (const text of [">4×<", ">0.25×<", "A &amp; B"]) expect(svg).toContain(text)
})

test("in the summary, above 1 is ahead for time and for memory, and losses are bold", () => {
  const using = (megabytes, measurement) => ({ ...measurement, peakMemory: megabytes * 1e6 })
  const results = launch(
    using(200, ok("korou", 10)),
    using(100, ok("effect", 25)),
    using(300, ok("promises", 9.99)),
    stopped("kotlin-jvm"),
    using(50, ok("korou", 2, 10)),
    using(60, ok("effection", 8, 10)),
  )
  expect(summaryTable(standingsOf(results)).rows.map((row) => row.slice(1))).toEqual([
    ["100", "10 ms", "2.5×", "**0.99×**", "unfinished", "", "", "4×† Effection"],
    ["100", "200 MB", "**0.5×**", "1.5×", "", "", "", ""],
  ])
})

describe("publishing", () => {
  const machine = { date: "2000-01-01", hardware: "a box", node: "Node", libraries: "Effect" }
  const run = (command, name, ...measurements) => ({
    case: cases.find((one) => one.name === name),
    command,
    machine,
    measurements,
  })

  function docs(edit = (page) => page) {
    const folder = mkdtempSync(join(tmpdir(), "korou-bench-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const page = readFileSync(join(import.meta.dirname, "../../docs/benchmarks.md"), "utf8")
    writeFileSync(join(folder, "benchmarks.md"), edit(page))
    return { folder, read: (name) => readFileSync(join(folder, name), "utf8") }
  }

  test("a later run replaces only what it measured, and no ratio mixes two runs", () => {
    const { folder, read } = docs()
    publish(folder, [
      run("first", "launch", ok("korou", 1), ok("effect", 12_345), ok("kotlin-js", 67_890)),
      run("first", "select", ok("korou", 1), ok("effect", 777)),
    ])
    expect(read("benchmarks.md")).toContain("12,345×")
    const { results } = publish(folder, [run("second", "launch", ok("korou", 2), ok("effect", 8642))])

    const page = read("benchmarks.md")
    for (const text of ["| 2 ms | 4,321× |", "67,890×", "777×", "`first`", "`second`", "## Method"])
      expect(page).toContain(text)
    expect(page).not.toContain("12,345×")
    expect(read("benchmarks.svg")).toContain("4,321×")
    expect(read("benchmarks-kotlin.svg")).toContain("67,890×")
    expect(targetTable(results).rows.map((row) => row[2])).toEqual(["4,321×", "67,890×", "777×"])
  })

  test("a run that is wholly replaced leaves the data file, which alone rebuilds the page", () => {
    const { folder, read } = docs()
    publish(folder, [run("first", "select", ok("korou", 1), ok("effect", 3))])
    publish(folder, [run("second", "select", ok("korou", 1.234567), ok("effect", 5))])
    const [page, data] = [read("benchmarks.md"), read("benchmarks.jsonl")]
    expect(JSON.parse(data)).toMatchObject({ command: "second", measurements: [{ samples: [1.2346] }, {}] })
    writeFileSync(join(folder, "benchmarks.md"), page.replace("4.05×", "405×"))
    publish(folder, [])
    expect([read("benchmarks.md"), read("benchmarks.jsonl")]).toEqual([page, data])
  })

  test("says which losses lack a cause, and which causes lack a loss", () => {
    const losses = "## Losses\n\n| `fan`, `mutex` | Unlike `select`, slow. |\n\n"
    const { folder } = docs((page) => page.replace(/^## Losses[^]*?(?=^## )/m, losses))
    const against = (name, median) => run("command", name, ok("korou", 2), ok("effect", median))
    expect(publish(folder, [against("fan", 3), against("select", 1), against("mutex", 1)]).reminders).toEqual(
      [
        '`fan` is under "Losses", but is behind no peer.',
        '`select` needs a cause under "Losses": 0.5× Effect.',
      ],
    )
  })
})
