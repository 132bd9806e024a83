import { existsSync } from "node:fs"
import { join } from "node:path"
import { format } from "node:util"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { listTwins, readText, summaryOf } from "../src/catalog.ts"
import { isCurrent, recordedOutput, sealRecording } from "../src/recording.ts"
import { countStatements } from "./twins.statements.ts"

const twins = listTwins()

/** The twins that are longer in TypeScript, and by how many statements. The README says why. */
const LONGER = { "own-element": 3, "own-scope": 2, "leaving-a-loop": 1, "own-operator": 1 }

const STALLED_RUNS = Number(process.env.TWIN_STALLED_RUNS ?? 6)

let runs = 0

/** Runs a twin in this process, which is many times quicker than starting Node for each. */
async function outputOf(twin) {
  runs += 1
  let output = ""
  const print = (...values) => void (output += `${format(...values)}\n`)
  const spies = ["log", "error"].map((method) => vi.spyOn(console, method).mockImplementation(print))
  try {
    await import(/* @vite-ignore */ `${twin.typescriptFile}?run=${runs}`)
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
  return output
}

// A machine that stalls is a clock that jumps ahead between two readings.
const clock = { lost: 0, stall: () => 0 }

function seededStalls(seed) {
  let state = seed * 1_000_003
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  const chance = seed % 2 === 0 ? 0.1 : 0.6
  return () => (random() < chance ? 2000 ** random() : 0)
}

// Korou keeps the method that it finds when the first twin loads it.
const clockPrototype = Object.getPrototypeOf(performance)
const { now } = clockPrototype

beforeAll(() => {
  clockPrototype.now = () => now.call(performance) + (clock.lost += clock.stall())
})

afterAll(() => void (clockPrototype.now = now))

test("a stall reaches Korou's clock", async () => {
  const { measureTimeMillis, runBlocking } = await import("korou")
  expect(await runBlocking(() => measureTimeMillis(() => (clock.lost += 1e6)))).toBeGreaterThanOrEqual(
    999_999,
  )
})

describe.each(twins)("$id", (twin) => {
  const kotlin = () => readText(twin.kotlinFile)
  const typescript = () => readText(twin.typescriptFile)
  const recording = () => readText(twin.recordingFile)

  test("has a current recording", () => {
    const current = existsSync(twin.recordingFile) && isCurrent(recording(), kotlin())
    expect(current, `run \`pnpm example:record ${twin.name}\``).toBe(true)
    expect(recordedOutput(recording())).not.toBe("")
  })

  test("prints what Kotlin printed", async () => {
    expect(await outputOf(twin)).toBe(recordedOutput(recording()))
  })

  if (existsSync(twin.typescriptFile) && typescript().includes("runBlocking(")) {
    test("prints the same on a machine that stalls", async () => {
      try {
        for (let seed = 1; seed <= STALLED_RUNS; seed++) {
          clock.stall = seededStalls(seed)
          expect(await outputOf(twin), `seed ${seed}`).toBe(recordedOutput(recording()))
        }
      } finally {
        clock.stall = () => 0
      }
    })
  }

  test("needs no more statements than Kotlin, or as many more as is listed", () => {
    const extra = countStatements(typescript(), "typescript") - countStatements(kotlin(), "kotlin")
    expect(Math.max(0, extra)).toBe(LONGER[twin.name] ?? 0)
  })

  test("opens with the same comment in both languages", () => {
    const comment = (source) => /^(\/\/ .*\n)*/.exec(source)[0]
    expect(summaryOf(twin)).toMatch(/\.$/)
    expect(comment(typescript())).toBe(comment(kotlin()))
  })
})

describe("the tutorial", () => {
  test("has at least 60 twins in 13 topics, each with a name of its own", () => {
    expect(twins.length).toBeGreaterThanOrEqual(60)
    expect(new Set(twins.map((twin) => twin.topic)).size).toBe(13)
    expect(new Set(twins.map((twin) => twin.name)).size).toBe(twins.length)
  })

  test("is indexed in the README, in order", () => {
    const readme = readText(join(import.meta.dirname, "../README.md"))
    expect(readme.split("\n").filter((line) => line.includes("](twins/"))).toEqual(
      twins.map(
        (twin) =>
          `| \`${twin.name}\` | ${summaryOf(twin)} | ` +
          `[kt](twins/${twin.id}.kt) [ts](twins/${twin.id}.ts) [output](twins/${twin.id}.txt) |`,
      ),
    )
  })
})

describe("a recording", () => {
  const source = `fun main() = println("tea")\n`
  const recording = sealRecording(source, "tea\n")

  test("gives back the output, and is current for its source", () => {
    expect(recordedOutput(recording)).toBe("tea\n")
    expect(isCurrent(recording, source)).toBe(true)
  })

  test("is stale once the source, the output or Kotlin's version changes", () => {
    expect(isCurrent(recording, source.replace("tea", "coffee"))).toBe(false)
    expect(isCurrent(recording.replace("tea", "coffee"), source)).toBe(false)
    expect(isCurrent(recording.replace(/Kotlin [\d.]+/, "Kotlin 1.0"), source)).toBe(false)
  })
})

describe("counting statements", () => {
  test.each([
    [2, `a()\n// b()\nc("{ \${d("e")} }")`, "a()\n// b()\nc(`{ ${d(1)} }`)"],
    [1, "import a.*\nfun main(): Unit = run {}", `import {\n  a,\n} from "a"\nawait run(function* () {})`],
    [3, "xs\n  .map { f(it) }\n  .each { x -> g(x) }", "xs\n  .map((x) => f(x))\n  .each((x) =>\n g(x),\n )"],
    [3, "each { x ->\n  f(x)\n  g(x)\n}", "each(function* (x) {\n  yield* f(x)\n  g(x)\n})"],
    [2, "fun f(a: Int = 1): Int = a", "function f(a = 1): number {\n  return a\n}"],
    [4, "for (x in xs) if (x) f() else g()", "for (let x = 0; x < 2; x++) if (x) f()\nelse g()"],
    [1, "val c = C(a = 1, b = 2)", "const c = C({\n  a: 1,\n  b: 2,\n})"],
    [1, "var f: ((Int) -> Unit)? = null", "let f: ((n: number) => void) | null = null"],
    [
      3,
      "try {\n  f()\n} catch (e: Oops) {\n  g()\n}",
      "try {\n  f()\n} catch (e) {\n  if (!(e instanceof Oops)) throw e\n  g()\n}",
    ],
  ])("finds %i in %j and in its port", (count, kotlin, typescript) => {
    expect(countStatements(kotlin, "kotlin")).toBe(count)
    expect(countStatements(typescript, "typescript")).toBe(count)
  })
})
