import { describe, expect, test } from "vitest"
import { cases } from "../src/cases.ts"
import { measure, pool } from "../src/harness/measure.ts"
import { isKotlin, PUBLISHED_PEERS } from "../src/harness/model.ts"
import { parseOptions } from "../src/harness/options.ts"
import { trialsOf } from "../src/harness/plan.ts"
import { quantile, spread } from "../src/harness/statistics.ts"

const names = (...args) => parseOptions(args).cases.map(({ name }) => name)
const trials = (...args) => {
  const options = parseOptions(args)
  return trialsOf(options.cases[0], options).map(({ peer, size }) => `${peer} ${size}`)
}

test("median and spread", () => {
  expect(quantile([30, 10, 200, 20], 0.5)).toBe(25)
  expect(spread([100, 90, 110, 5000, 80])).toBe(0.1)
  expect(spread([0])).toBe(0)
})

test("rounds are pooled, unless one did not finish", () => {
  const round = (median, peakMemory) => ({ status: "ok", runs: 3, median, spread: 0, peakMemory, notes: [] })
  const rounds = [round(2, 10), round(9, 50), round(3, 20)]
  expect(pool(rounds)).toMatchObject({ runs: 9, median: 3, peakMemory: 20 })
  expect(pool([...rounds, { status: "timeout", seconds: 1 }]).status).toBe("timeout")
})

describe("the command line", () => {
  test("a filter is a case, a group, or a part of a name", () => {
    expect(names("launch")).toEqual(["launch"])
    expect(names("node")).toEqual(["http", "workers", "transfer"])
    expect(names("map")).toEqual(["map-filter", "suspending-map", "flat-map-merge"])
  })

  test("a run publishes only when asked, and is then whole", () => {
    for (const args of [[], ["--kotlin"], ["--", "--json"]]) expect(parseOptions(args).publish).toBe(false)
    expect(parseOptions(["--publish"])).toMatchObject({
      publish: true,
      rounds: 5,
      cases,
      peers: PUBLISHED_PEERS,
    })
    for (const arg of ["launch", "--size=10", "--peer=effect", "--seconds=0.1", "--rounds=4"])
      expect(() => parseOptions(["--publish", arg])).toThrow("--publish takes a whole run")
  })

  test.each([
    [["--sise", "1"], "Unknown option '--sise'"],
    [["--size"], "argument missing"],
    [["--size", "lots"], '--size must be a number above 0, but got "lots"'],
    [["--size", "1.5"], "--size must be a whole number"],
    [["--rounds", "0"], "--rounds must be a number above 0"],
    [["--time-limit", "Infinity"], "--time-limit must be at most"],
    [["--peer", "bluebird"], "--peer must be one of korou, "],
    [["--report", "--publish"], "--report measures nothing"],
    [["lunch"], 'No case matches "lunch". The cases are request, '],
  ])("refuses %j", (args, message) => {
    expect(() => parseOptions(args)).toThrow(message)
  })

  test("Korou runs at every size that a peer uses", () => {
    expect(trials("timeout")).toEqual(["korou 300000", "korou 50000", "effect 50000"])
    expect(trials("timeout", "--size=7", "--kotlin", "--peer=effect", "--peer=kotlin-js")).toEqual([
      "korou 7",
      "effect 7",
      "kotlin-jvm 7",
      "kotlin-js 7",
    ])
    expect(trials("dump", "--size=50")).toEqual(["korou 50", "korou 5"])
  })
})

describe("measuring a process", () => {
  const script = (code) => [process.execPath, "--eval", code]
  const printing = (...runs) => {
    const lines = runs.map((run) => JSON.stringify({ size: 4, result: 8, peakAfter: 90, ...run }))
    return script(`console.log(${JSON.stringify(lines.join("\n"))})`)
  }
  const double = (size) => size * 2

  test("leaves out the warm-up, and takes memory from the first full-size run", async () => {
    const command = printing(
      { warmUp: true, value: 900, size: 1, result: 2, peakAfter: 20 },
      { value: 3, peakAfter: 50 },
      { value: 1 },
      { value: 2 },
    )
    expect(await measure(command, double, 50)).toMatchObject({ median: 2, peakMemory: 50 })
  })

  test("leaves out the runs that have not settled", async () => {
    const command = printing(...[90, 80, 70, 60, 2, 4].map((value) => ({ value })))
    expect(await measure(command, double, 50, 2 / 3)).toMatchObject({ median: 3, runs: 2 })
  })

  test("fails on a wrong result, a crash, or no run", async () => {
    expect(await measure(printing({ warmUp: true, result: 7 }, { value: 1 }), double, 50)).toEqual({
      status: "failed",
      error: "A run of size 4 computed 7, but 8 is right.",
    })
    expect((await measure(script("throw new Error('boom')"), double, 50)).error).toContain("boom")
    expect((await measure(script(""), double, 50)).error).toBe("It ended without a measured run.")
  })

  test("stops a process at the time limit", async () => {
    expect(await measure(script("for (;;) {}"), double, 0.2)).toEqual({ status: "timeout", seconds: 0.2 })
  })
})

describe("the work", () => {
  // The rest start processes or threads, take over signals, or turn on debug mode, which would outlast the test.
  const inProcess = cases.filter(
    ({ group, name }) => group !== "node" && !["import", "debug", "run-main"].includes(name),
  )
  const pairs = inProcess.flatMap((one) =>
    ["korou", ...one.peers.filter((peer) => !isKotlin(peer))].map((peer) => ({ one, peer, name: one.name })),
  )
  const meter = { start() {}, stop() {}, report() {}, note() {} }

  test.each(pairs)("$peer computes the right result in $name", async ({ one, peer }) => {
    const { workloads } = await import(`../src/work/${one.group}/${peer}.ts`)
    expect(await workloads[one.name](131, meter)).toBe(one.expected(131))
  })
})
