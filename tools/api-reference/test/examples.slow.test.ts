import { execFile } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { format, promisify } from "node:util"
import { flowOf } from "korou"
import { afterAll, expect, test, vi } from "vitest"
import { readEntries } from "../src/entries.ts"
import { exampleOf } from "../src/examples.ts"

const root = join(import.meta.dirname, "../../..")
const cache = join(import.meta.dirname, "../.cache")
mkdirSync(cache, { recursive: true })
const scratch = mkdtempSync(join(cache, "examples-"))
afterAll(() => rmSync(scratch, { recursive: true }))

const { exported } = readEntries()
const examples = exported
  .flatMap((entry) => [
    entry,
    ...entry.members.map((member) => ({ ...member, name: `${entry.name}.${member.name}` })),
  ])
  .flatMap(({ name, forms }) =>
    forms
      .flatMap(({ comment }) => comment.match(/(?<=^```ts\n)[^]*?(?=^```)/gm) ?? [])
      .flatMap((code) => exampleOf(code) ?? [])
      .map((example) => ({ name, ...example })),
  )
  .map((example, index) => ({
    ...example,
    file: join(scratch, `${example.name.replaceAll(/\W/g, "")}-${index}.ts`),
  }))
for (const { file, program } of examples) writeFileSync(file, program)

test("every operator has an example that uses it", () => {
  const { members } = exported.find(({ name }) => name === "Flow")
  const methods = members.map(({ name }) => name).filter((name) => name in flowOf())
  expect(methods.length).toBeGreaterThan(80)
  const operators = [...methods.map((name) => `Flow.${name}`), "merge", "combine", "combineTransform"]
  const isShown = (operator) =>
    examples.some(
      ({ name, program }) => name === operator && program.includes(`${operator.replace("Flow", "")}(`),
    )
  expect(operators.filter((operator) => !isShown(operator))).toEqual([])
})

test("the examples type-check", async () => {
  writeFileSync(
    join(scratch, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), include: ["*.ts"] }),
  )
  const { stdout, code } = await promisify(execFile)(join(root, "node_modules/.bin/tsc"), [
    "--project",
    scratch,
  ]).catch((failure) => failure)
  expect({ stdout, code }).toEqual({ stdout: "", code: undefined })
})

test.for(examples)(
  "the example of $name prints what it says",
  async ({ file, printed }, { onTestFinished }) => {
    const log = vi.spyOn(console, "log").mockReturnValue()
    onTestFinished(() => log.mockRestore())
    await import(pathToFileURL(file).href)
    expect(log.mock.calls.map((values) => format(...values)).join(", ")).toBe(printed)
  },
)
