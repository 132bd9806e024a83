import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { compare, differs, explain, shrinkMismatch } from "../src/compare.ts"
import { generate } from "../src/generator/generate.ts"
import { interpret } from "../src/interpreter/interpret.ts"
import { parseOptions } from "../src/options.ts"
import { nodesOf } from "../src/program.ts"

describe("traces", () => {
  const differ = (kotlin, korou) => differs({ program: generate(0), kotlin, korou })

  test("differ by an event that is changed, moved, missing or extra", () => {
    expect(differ(["a", "b"], ["a", "b"])).toBe(false)
    for (const korou of [["a", "c"], ["b", "a"], ["a"], ["a", "b", "c"]])
      expect(differ(["a", "b"], korou)).toBe(true)
  })

  test("still count up to a defect of Kotlin's", () => {
    const kotlin = ["a", "b", "defect spins"]
    expect(differ(kotlin, ["a", "b", "c"])).toBe(false)
    expect(differ(kotlin, ["a", "c"])).toBe(true)
    expect(differ(kotlin, ["a"])).toBe(true)
  })
})

test("a mismatch shrinks to the statement at fault", async () => {
  const judge = {
    run: async (programs) =>
      programs.map((program) =>
        interpret(program).map((event) => event.replace(/(yield#\d+) gave/, "$1 slept")),
      ),
  }
  const programs = Array.from({ length: 40 }, (_, seed) => generate(seed, "jobs"))
  const { program } = (await compare(judge, programs)).find(
    (each) => differs(each) && nodesOf(each.program).length > 30,
  )
  const small = await shrinkMismatch(judge, program)
  expect(nodesOf(small.program).map(({ op }) => op)).toEqual(["program", "yield"])
  expect(explain(small)).toMatch(/Kotlin {2}0ms yield#\d+ slept[^]*Korou {3}0ms yield#\d+ gave/)
})

describe("the command line", () => {
  test.each([
    [["--count", "0"], "--count must be a whole number from 1"],
    [["--seed", "1e3"], "--seed must be a whole number from 0"],
    [["--topic", "locks"], "--topic must be one of jobs, channels, flows"],
    [["--keep", "name", "--shrink", "0"], "--shrink must be a whole number from 1"],
    [["--sead", "1"], "--sead"],
  ])("refuses %j", (args, message) => expect(() => parseOptions(args)).toThrow(message))

  test("says what to install when Java is missing", () => {
    const main = join(import.meta.dirname, "../src/main.ts")
    const args = ["--import", "tsx", "--conditions=korou-source", main]
    const { status, stderr } = spawnSync(process.execPath, args, {
      encoding: "utf8",
      env: { ...process.env, PATH: "" },
    })
    expect(stderr).toContain("Running Kotlin needs Java 17 or later")
    expect(status).toBe(2)
  })
})
