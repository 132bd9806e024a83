import { execFile } from "node:child_process"
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { promisify } from "node:util"
import { afterAll, expect, test } from "vitest"
import { unmarked } from "./marks.ts"
import { cases, library, vendor } from "./typedCases.ts"

export const root = join(import.meta.dirname, "../../..")
export const typescript7 = join(root, "node_modules/typescript")
export const typescript6 = join(import.meta.dirname, "../node_modules/typescript-6")
export const typescript5 = join(import.meta.dirname, "../node_modules/typescript")

export const programs = Object.entries(cases).flatMap(([rule, group]) =>
  Object.entries(group).map(([name, { code, fixed }]) => {
    const { source, marks } = unmarked(code)
    return {
      name: `${name}.ts`,
      source,
      reports: marks.map((at) => `${at} korou/${rule}`),
      fixed: fixed ?? source,
    }
  }),
)

/** The files of a project that holds every case. */
export const caseFiles = {
  "library.ts": library,
  "vendor.d.ts": vendor,
  ...Object.fromEntries(programs.map(({ name, source }) => [name, source])),
}

/** A folder that is removed after the tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "korou-lint-")))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof text === "string" ? text : JSON.stringify(text))
  }
}

/** A project that uses Korou's sources, and the compiler in the folder `typescript`. */
export function linkedProject(typescript, files) {
  const folder = scratchFolder()
  const compilerOptions = { lib: ["esnext"] }
  const config = { extends: join(root, "tsconfig.base.json"), compilerOptions }
  writeFiles(folder, { "package.json": { type: "module" }, "tsconfig.json": config, ...files })
  mkdirSync(join(folder, "node_modules"))
  symlinkSync(root, join(folder, "node_modules/korou"))
  symlinkSync(typescript, join(folder, "node_modules/typescript"))
  for (const name of ["effect", "@types"])
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name))
  return folder
}

/** Runs a program to its end, whatever its exit code. */
export async function run(cwd, command, ...args) {
  const { stdout, stderr, code = 0 } = await promisify(execFile)(command, args, { cwd }).catch((end) => end)
  return { stdout, stderr, code }
}

export const korouLint = (cwd, ...args) =>
  run(cwd, process.execPath, join(import.meta.dirname, "../src/cli.ts"), ...args)

/** `file:line:column rule` for each report that the command printed. */
export const printedReports = ({ stdout }) =>
  [...stdout.matchAll(/^(\S+:\d+:\d+): .* \[(.*)\]$/gm)].map(([, place, rule]) => `${place} ${rule}`)

/** The same for ESLint's results. */
export const eslintReports = (results, folder) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId }) => `${filePath.slice(folder.length + 1)}:${line}:${column} ${ruleId}`,
    ),
  )

/** One test for each case. `reports` gives what was found before the files in `folder` were fixed. */
export function testCases(folder, reports) {
  test.each(programs)("$name", ({ name, reports: expected, fixed }) => {
    const found = reports().filter((report) => report.startsWith(`${name}:`))
    expect(found.map((report) => report.slice(name.length + 1)).sort()).toEqual(expected.toSorted())
    expect(readFileSync(join(folder, name), "utf8")).toBe(fixed)
  })

  test("correct code in another file is left alone", () => {
    expect(reports().filter((report) => report.startsWith("library.ts"))).toEqual([])
  })
}
