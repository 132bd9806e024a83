// Each folder here is api/ as it was released. Programs written against it must keep compiling.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"

const linesOf = (file) => readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean)
const here = (...path) => join(import.meta.dirname, ...path)

const releases = readdirSync(here()).filter((name) => /^\d+\.\d+\.\d+$/.test(name))

/** The lines of every file in `folder`, each after the name of its file. */
const apiIn = (folder) =>
  readdirSync(folder).flatMap((file) => linesOf(join(folder, file)).map((line) => `${file}: ${line}`))

const released = releases.flatMap((release) => apiIn(here(release)))
const current = new Set(apiIn(here("../../api")))

const source = readFileSync(here("widened.test-d.ts"), "utf8").replaceAll("\r\n", "\n")
const widened = [...source.matchAll(/^\/\/ (\w+\.txt: .+)$/gm)].map(([, line]) => line)

test("every released line of the API is still there, or is listed as widened", () => {
  expect(releases).toContain("0.1.0")
  const unlisted = released.filter((line) => !current.has(line) && !widened.includes(line))
  expect(unlisted, "Put these back, or list them in test/released/widened.test-d.ts.").toEqual([])
})

test("only released lines are listed as widened", () => {
  expect(widened.filter((line) => !released.includes(line))).toEqual([])
})

test("each line that is listed stands above code that uses its name", () => {
  const unused = source.split(/\n\n(?=\/\/ \w+\.txt: )/).flatMap((section) => {
    const code = section.replaceAll(/^\s*\/\/.*$/gm, "")
    const listed = [...section.matchAll(/^\/\/ \w+\.txt: (?:type |value )?([\w.]+)/gm)].map(
      ([, path]) => path,
    )
    return listed.filter((path) => !path.split(".").every((name) => new RegExp(`\\b${name}\\b`).test(code)))
  })
  expect(unused).toEqual([])
})
