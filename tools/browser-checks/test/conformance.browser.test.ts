import { join } from "node:path"
import { expect, test } from "vitest"
import {
  matchesEntry,
  readCases,
  readSample,
  samplePrograms,
} from "../../kotlin-conformance/src/recordings.ts"
import { load, withBrowser, withProject } from "./support.ts"

const openPage = withBrowser()
const project = withProject()
const interpreter = join(import.meta.dirname, "../../kotlin-conformance/src/interpreter/interpret.ts")

async function tracesOf(programs) {
  const { page, errors } = await openPage()
  await load(page, project, `export { interpret } from ${JSON.stringify(interpreter)}`)
  const run = (json) => JSON.stringify(JSON.parse(json).map((program) => app.interpret(program)))
  const traces = JSON.parse(await page.evaluate(run, JSON.stringify(programs)))
  expect([traces.length, errors]).toEqual([programs.length, []])
  return traces
}

test("the recorded sample does in a page what Kotlin did", { timeout: 300_000 }, async () => {
  const { traces: kotlin } = readSample()
  const traces = await tracesOf(samplePrograms())
  expect(traces).toHaveLength(kotlin.length)
  expect([...traces.keys()].filter((seed) => !matchesEntry(traces[seed], kotlin[seed]))).toEqual([])
})

test("so do the programs that once differed", async () => {
  const cases = readCases("mismatches")
  expect(await tracesOf(cases.map(({ program }) => program))).toEqual(cases.map(({ kotlin }) => kotlin))
})
