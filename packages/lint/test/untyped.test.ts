import { spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { basename, dirname, join } from "node:path"
import parser from "@typescript-eslint/parser"
import { Linter } from "eslint"
import korou from "korou/lint"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { unmarked } from "./marks.ts"
import { cases } from "./untypedCases.ts"

const programs = Object.entries(cases).map(([name, { code, fixed }]) => {
  const { source, marks } = unmarked(code)
  return { name, source, marks, fixed: fixed ?? source }
})

describe("in ESLint", () => {
  const config = [korou.configs.recommended, { files: ["**/*.ts"], languageOptions: { parser } }]
  const withModules = (modules) => [
    { plugins: { korou }, rules: { "korou/require-yield-star": ["error", { modules }] } },
    korou.configs.recommended,
  ]

  test.each(programs)("$name", ({ name, source, marks, fixed }) => {
    const reports = new Linter().verify(source, config, name)
    expect(reports.filter((report) => report.fatal)).toEqual([])
    expect(reports.map(({ line, column }) => `${line}:${column}`).sort()).toEqual(marks)
    expect(new Linter().verifyAndFix(source, config, name).output).toBe(fixed)
  })

  test("each message says what to write", () => {
    const source = `import { delay, Job, launch } from "korou"
      launch(function* () { delay(1); Job().parent?.join(); yield delay(1); yield })
      delay(1)
      await delay(1)`
    expect(new Linter().verify(source, config).map((report) => report.message)).toEqual([
      "`delay(…)` does nothing on its own. Write `yield* delay(…)`.",
      "`….join()` does nothing on its own. Check for a missing value first, then use `yield*`.",
      "`yield` does not run `delay(…)`. Write `yield* delay(…)`.",
      "A coroutine cannot use a bare `yield`. To let others run, write `yield* yieldNow()`.",
      "`delay(…)` does nothing on its own. It needs `yield*`, inside a `function*`.",
      "`await` does not run `delay(…)`. It needs `yield*`, inside a `function*`.",
    ])
  })

  test.each(["recommended", "typeChecked"])("%s turns require-yield off", (preset) => {
    const source = "function* quick() { return 1 }"
    const strict = { rules: { "require-yield": "error" } }
    expect(new Linter().verify(source, [strict])).toHaveLength(1)
    expect(new Linter().verify(source, [strict, korou.configs[preset]])).toEqual([])
  })

  test("without types, typeChecked still reads a JavaScript file, and refuses to pass a TypeScript one", () => {
    const source = `import { delay } from "korou"\nfunction* f() { delay(1) }`
    const untyped = [config[1], korou.configs.typeChecked]
    expect(new Linter().verify(source, untyped, "a.js")).toMatchObject([{ messageId: "neverRun" }])
    expect(() => new Linter().verify(source, untyped, "a.ts")).toThrow(
      /needs type information.*projectService/,
    )
  })

  test("typeChecked turns on every rule", () => {
    const names = Object.keys(korou.rules).map((name) => `korou/${name}`)
    expect(Object.keys(korou.configs.typeChecked.rules).sort()).toEqual([...names, "require-yield"].sort())
  })

  test("the modules option names other places that export Korou", () => {
    const source = `import { delay } from "../lib/coroutines.js"\nfunction* f() { delay(1) }`
    expect(new Linter().verify(source, config)).toHaveLength(0)
    expect(new Linter().verify(source, withModules(["/coroutines\\.js$"]))).toHaveLength(1)
    expect(() => new Linter().verify(source, withModules(["("]))).toThrow(
      "modules must hold regular expressions",
    )
  })
})

describe("in oxlint", () => {
  const folder = mkdtempSync(join(tmpdir(), "korou-lint-"))
  const oxlint = join(dirname(createRequire(import.meta.url).resolve("oxlint/package.json")), "bin/oxlint")
  const run = (...args) =>
    spawnSync(process.execPath, [oxlint, ...args], { cwd: folder, encoding: "utf8" }).stdout
  let diagnostics

  beforeAll(() => {
    const config = {
      jsPlugins: [join(import.meta.dirname, "../src/index.ts")],
      categories: { correctness: "off" },
      rules: { "korou/require-yield-star": "error" },
    }
    writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify(config))
    for (const { name, source } of programs) writeFileSync(join(folder, name), source)
    diagnostics = JSON.parse(run("--format=json")).diagnostics
    run("--fix")
  }, 60_000)
  afterAll(() => rmSync(folder, { recursive: true }))

  test.each(programs)("$name", ({ name, marks, fixed }) => {
    const reports = diagnostics.filter(({ filename }) => basename(filename) === name)
    expect(reports.filter(({ code }) => code !== "korou(require-yield-star)")).toEqual([])
    expect(reports.map(({ labels: [{ span }] }) => `${span.line}:${span.column}`).sort()).toEqual(marks)
    expect(readFileSync(join(folder, name), "utf8")).toBe(fixed)
  })
})
