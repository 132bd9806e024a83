import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { cases } from "../src/cases.ts"
import { chartOf } from "../src/report/chart.ts"
import { standingsOf, summaryTable } from "../src/report/summary.ts"
import { PUBLISHED_PEERS } from "../src/harness/model.ts"
import { trialsOf } from "../src/harness/plan.ts"
import { publish, rewritePage } from "../src/report/publish.ts"
import { resultTable, targetTable } from "../src/report/tables.ts"

const ok = (peer, median, size = 100) => ({
  peer,
  size,
  status: "ok",
  runs: 3,
  median,
  spread: 0,
  peakMemory: null,
  notes: [],
})
const stopped = (peer) => ({ peer, size: 100, status: "timeout", seconds: 9 })
const launch = (...measurements) => [
  { case: cases.find(({ name }) => name === "launch"), rounds: [measurements] },
]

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
    ["launch", "at least 1.3× the speed of async/await", "0.5×", "MISSED"],
    ["launch", "at least 3× the speed of Effect", "3×", "met"],
  ])
  expect(targetTable(launch(stopped("korou"), ok("effect", 20))).rows.map((row) => row.at(-1))).toEqual([
    "MISSED",
  ])
})

test("a ratio is taken within each round, and is given with its median and range", () => {
  const round = (ours, theirs) => [ok("korou", ours), ok("effect", theirs)]
  const results = [{ ...launch()[0], rounds: [round(10, 20), round(100, 350), round(1, 9)] }]
  expect(summaryTable(standingsOf(results)).rows[0].slice(2, 4)).toEqual(["10 ms", "3.5× (2–9)"])
  expect(targetTable(results).rows[0].slice(2)).toEqual(["3.5× (2–9)", "met"])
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
    ["100", "10 ms", "2.5×", "**0.99×**", "unfinished", "", "4×† Effection"],
    ["100", "200 MB", "**0.5×**", "1.5×", "", "", ""],
  ])
})

describe("publishing", () => {
  const machine = { date: "2000-01-01", hardware: "a box", node: "Node", libraries: "Effect" }
  /** Korou takes 2 ms in every round, and a peer 4 ms unless `timeOf` says otherwise. */
  const wholeRun = (timeOf = () => undefined) => ({
    machine,
    results: cases.map((one) => ({
      case: one,
      rounds: [0, 1, 2, 3, 4].map((round) =>
        trialsOf(one, { peers: PUBLISHED_PEERS }).map(({ peer, size }) => ({
          ...ok(peer, peer === "korou" ? 2 : (timeOf(one.name, peer, round) ?? 4), size),
          notes: [{ live: 0, heap: 0 }],
        })),
      ),
    })),
  })

  function docs(edit = (page) => page) {
    const folder = mkdtempSync(join(tmpdir(), "korou-bench-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const page = readFileSync(join(import.meta.dirname, "../../docs/benchmarks.md"), "utf8")
    writeFileSync(join(folder, "benchmarks.md"), edit(page))
    return { folder, read: (name) => readFileSync(join(folder, name), "utf8") }
  }

  test("a run replaces every figure, and its data file alone rebuilds the page", () => {
    const { folder, read } = docs()
    publish(
      folder,
      wholeRun(() => 24_690),
    )
    expect(read("benchmarks.md")).toContain("12,345×")
    publish(
      folder,
      wholeRun((_name, peer, round) => (peer === "kotlin-jvm" ? 1554 : 8640 + 2 * round)),
    )

    const page = read("benchmarks.md")
    for (const text of ["| 2 ms | 4,322× (4,320–4,324) |", "777×", "5 rounds on 2000-01-01", "## Method"])
      expect(page).toContain(text)
    expect(page).not.toContain("12,345×")
    expect(read("benchmarks.svg")).toContain("4,322×")
    expect(read("benchmarks-kotlin.svg")).toContain("777×")
    writeFileSync(join(folder, "benchmarks.md"), page.replace("777×", "778×"))
    rewritePage(folder)
    expect(read("benchmarks.md")).toBe(page)
  })

  test.each([
    ["a case", () => []],
    ["a round", (rounds) => [rounds.slice(1)]],
    ["a peer", (rounds) => [rounds.map((round) => round.slice(0, -1))]],
    ["a result", (rounds) => [rounds.with(3, rounds[3].with(1, { ...rounds[3][1], status: "failed" }))]],
  ])("refuses a run that lacks %s", (_, spoil) => {
    const { folder, read } = docs()
    const page = read("benchmarks.md")
    const results = wholeRun().results.flatMap((result) =>
      result.case.name === "fan" ? spoil(result.rounds).map((rounds) => ({ ...result, rounds })) : [result],
    )
    expect(() => publish(folder, { machine, results })).toThrow(/Only a whole run .*: fan\.$/)
    expect(read("benchmarks.md")).toBe(page)
    expect(() => rewritePage(folder)).toThrow("holds no run")
  })

  test("says which losses lack a cause, and which causes lack a loss", () => {
    const losses = "## Losses\n\n| `fan`, `mutex` | Unlike `select`, slow. |\n\n"
    const { folder } = docs((page) => page.replace(/^## Losses[^]*?(?=^## )/m, losses))
    const run = wholeRun((name, peer) => (peer === "effect" && ["select", "mutex"].includes(name) ? 1 : 4))
    expect(publish(folder, run).reminders).toEqual([
      '`fan` is under "Losses", but is behind no peer.',
      '`select` needs a cause under "Losses": 0.5× Effect.',
    ])
  })
})
