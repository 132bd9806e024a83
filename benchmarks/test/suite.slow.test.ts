import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { expect, test } from "vitest"

function bench(...flags) {
  const main = join(import.meta.dirname, "../src/main.ts")
  const args = [main, "shared-block", "--size=20", "--seconds=0.01", ...flags]
  return spawnSync(process.execPath, args, { encoding: "utf8" })
}

test("the suite prints ratios, and verdicts only when asked", () => {
  const { stdout } = bench("--peer=effect")
  expect(stdout).toMatch(/^ +Effect +20 .*\d×$/m)
  expect(stdout).not.toMatch(/Verdict|\bmet\b|MISSED/)
  expect(bench("--peer=effect", "--targets").stdout).toMatch(/ahead of Effect .*× +(met|MISSED)$/m)
})

test("the suite prints JSON on stdout and progress on stderr", () => {
  const { stdout, stderr, status } = bench("--peer=promises", "--json")
  expect(status, stderr).toBe(0)
  expect(stderr).toContain("[2/2] shared-block, async/await, 20: ")
  expect(JSON.parse(stdout).cases[0].rounds[0]).toMatchObject([
    { peer: "korou", size: 20, status: "ok" },
    { peer: "promises", size: 20, status: "ok" },
  ])
})

test("a round runs every case, and the next starts each with another peer", () => {
  const { stderr } = bench("async", "--peer=promises", "--rounds=2")
  expect([...stderr.matchAll(/\] (.*), 20:/g)].map(([, title]) => title)).toEqual([
    "shared-block, Korou",
    "shared-block, async/await",
    "async, Korou",
    "async, async/await",
    "shared-block, async/await",
    "shared-block, Korou",
    "async, async/await",
    "async, Korou",
  ])
})

test("a cold case makes one run in each process, and runMain can be measured again and again", () => {
  const { stdout, stderr, status } = bench("cold-launch", "run-main", "--peer=korou", "--json")
  expect(status, stderr).toBe(0)
  const runs = Object.fromEntries(JSON.parse(stdout).cases.map((one) => [one.name, one.rounds[0][0].runs]))
  expect(runs["cold-launch"]).toBe(1)
  expect(runs["run-main"]).toBeGreaterThanOrEqual(3)
})
