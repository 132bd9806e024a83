import { mkdirSync, readFileSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import {
  caseFiles,
  korouLint,
  linkedProject,
  printedReports,
  root,
  run,
  typescript5,
  typescript6,
  typescript7,
} from "./project.ts"

const forgetful = `function* save() {}\nexport function* main() {\n  save()\n}\n`
const commented = `function* save() {}
export function* main() {
  // oxlint-disable-next-line korou/require-yield-star -- a reason
  save()
  save() // eslint-disable-line no-console, korou/require-yield-star
  /* eslint-disable */
  save()
  /* eslint-enable */
  save() // eslint-disable-line korou/no-async-lambda
  console.log("// eslint-disable-next-line", \`\${1} /* eslint-disable */\`)
  save()
  // korou-lint-disable-next-line
  save()
}
`

describe.each([
  ["7", typescript7],
  ["5", typescript5],
])("with TypeScript %s", (_, typescript) => {
  const compilerOptions = { lib: ["es2022"], types: [], composite: true }
  const folder = linkedProject(typescript, {
    "tsconfig.json": { files: [], references: [{ path: "a" }, { path: "b/tsconfig.json" }] },
    "a/tsconfig.json": { compilerOptions },
    "a/one.ts": forgetful,
    "b/tsconfig.json": { compilerOptions },
    "b/commented.ts": commented,
    "b/clean.ts": "export {}\n",
    "fix/tsconfig.json": { compilerOptions },
    "fix/marked.ts": `\uFEFF// é\r\n${forgetful}`,
    "broken/tsconfig.json": { extends: "./missing.json" },
  })

  test("it follows references, obeys comments, and exits with 1", async () => {
    const printed = await korouLint(folder)
    expect(printedReports(printed).map((report) => report.split(" ")[0])).toEqual([
      "a/one.ts:3:3",
      "b/commented.ts:9:3",
      "b/commented.ts:11:3",
    ])
    expect(printed).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("3 problems in 3 files. --fix corrects 3."),
    })
  })

  test.each([
    [["b/clean.ts"], "1 file"],
    [["--ignore", "a", "--ignore", "b/commented.ts"], "1 file"],
    [["--off", "korou/require-yield-star"], "3 files"],
  ])("%j leaves the mistakes out", async (args, files) => {
    expect(await korouLint(folder, ...args)).toEqual({
      code: 0,
      stdout: `0 problems in ${files}.\n`,
      stderr: "",
    })
  })

  test("--fix changes nothing but the mistake", async () => {
    expect(await korouLint(folder, "-p", "fix", "--fix")).toMatchObject({ code: 0 })
    const fixed = `\uFEFF// é\r\n${forgetful.replace("  save()", "  yield* save()")}`
    expect(readFileSync(join(folder, "fix/marked.ts"), "utf8")).toBe(fixed)
  })

  test.each([
    [["--fast"], /Unknown option '--fast'.*--help/],
    [["--off", "semi"], /--off takes one of require-yield-star.*"semi"/],
    [["nowhere.ts"], /nowhere.ts does not exist/],
    [["fix/marked.ts"], /fix.marked.ts is not part of tsconfig.json/],
    [["--project", "broken"], /broken.tsconfig.json: .*missing.json/],
  ])("%j is refused with 2", async (args, message) => {
    expect(await korouLint(folder, ...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    })
  })
})

describe.each([
  ["7", typescript7],
  ["6", typescript6],
  ["5", typescript5],
])("in a workspace, with TypeScript %s", (_, typescript) => {
  const compilerOptions = {
    composite: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    rootDir: "src",
    outDir: "dist",
  }
  const folder = linkedProject(typescript, {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../unbuilt" }, { path: "../stale" }] },
    "app/src/main.ts": `import { save } from "@shop/unbuilt"\nimport { load } from "@shop/stale"\nsave()\nload()\n`,
    "unbuilt/package.json": { name: "@shop/unbuilt", type: "module", exports: "./dist/index.js" },
    "unbuilt/tsconfig.json": { compilerOptions },
    "unbuilt/src/index.ts": "export function* save() {}\n",
    "stale/package.json": { name: "@shop/stale", type: "module", exports: "./dist/index.js" },
    "stale/tsconfig.json": { compilerOptions },
    "stale/src/index.ts": "export function* load() {}\n",
    "stale/dist/index.d.ts": "export declare function load(): void\n",
  })
  mkdirSync(join(folder, "node_modules/@shop"))
  for (const name of ["unbuilt", "stale"])
    symlinkSync(join(folder, name), join(folder, "node_modules/@shop", name))

  test("a referenced package is read from its sources, built or not", async () => {
    expect(printedReports(await korouLint(folder))).toEqual([
      "app/src/main.ts:3:1 korou/require-yield-star",
      "app/src/main.ts:4:1 korou/require-yield-star",
    ])
  })
})

const withCases = linkedProject(typescript7, caseFiles)

test("the compiler alone finds none of the cases' mistakes", { timeout: 300_000 }, async () => {
  const compiled = await run(withCases, process.execPath, join(typescript7, "bin/tsc"))
  expect(compiled).toEqual({ stdout: "", stderr: "", code: 0 })
})

test("--help lists the rules that the manual describes", async () => {
  const rules = (await korouLint(root, "--help")).stdout.match(/(?<=^  )[a-z][a-z-]+$/gm)
  const manual = readFileSync(join(root, "docs/lint.md"), "utf8")
  expect(rules).toEqual(manual.match(/(?<=^### `)[a-z-]+/gm))
})
