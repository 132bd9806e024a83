import { describe, expect, test } from "vitest"
import { differs } from "../src/compare.ts"
import { operationsOf } from "../src/generator/generate.ts"
import { interpret } from "../src/interpreter/interpret.ts"
import { outline, untilDefect } from "../src/program.ts"
import { digest, matchesEntry, readCases, readSample, samplePrograms } from "../src/recordings.ts"
import { neverRan } from "../src/report.ts"

test("the sample runs every construct, and does what Kotlin did", () => {
  const programs = samplePrograms()
  const sample = readSample()
  expect(digest(programs), "The generator has changed. Run `pnpm conformance --record`.").toBe(
    sample.programs,
  )
  const counts = new Map()
  const seeds = [...programs.keys()].filter(
    (seed) => !matchesEntry(interpret(programs[seed], counts), sample.traces[seed]),
  )
  expect(seeds, "To see how one differs, run `pnpm conformance --count 1 --seed SEED`.").toEqual([])
  expect(neverRan(operationsOf("flows"), counts)).toEqual([])
})

describe("a program that once differed", () => {
  for (const { name, program, kotlin } of readCases("mismatches")) {
    test(name, () => expect(interpret(program), outline(program)).toEqual(kotlin))
  }
})

describe("a known difference", () => {
  const onlyInKorou = {
    spins: "0ms receive#5 gave 2",
    "close-handler": "0ms program#0 ended null",
    "uncancellable-emit": "11ms withTimeoutOrNull#5 gave null",
    "lazy-actor": "0ms select#48 gave 52",
    "cancelled-emit": "10ms collect#3 sees 3",
    "reentrant-cancel": "0ms Channel#1 handles 2",
  }
  const cases = new Map(readCases("differences").map((each) => [each.name, each]))

  test.each(Object.entries(onlyInKorou))(
    "%s: Korou agrees up to Kotlin's defect, and gets past it",
    (name, event) => {
      const { program, kotlin } = cases.get(name)
      const korou = interpret(program)
      expect(untilDefect(kotlin).defect).toBe(name)
      expect(differs({ program, kotlin, korou })).toBe(false)
      expect(korou).toContain(event)
      expect(kotlin).not.toContain(event)
    },
  )

  test("helper-function: the same events, in another order", () => {
    const { program, kotlin } = cases.get("helper-function")
    const korou = interpret(program)
    expect(korou).not.toEqual(kotlin)
    expect(korou.toSorted()).toEqual(kotlin.toSorted())
  })
})
