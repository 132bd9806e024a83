import parser from "@typescript-eslint/parser"
import { ESLint } from "eslint"
import korou from "korou/lint"
import { beforeAll, describe } from "vitest"
import {
  caseFiles,
  eslintReports,
  korouLint,
  linkedProject,
  printedReports,
  testCases,
  typescript5,
  typescript7,
} from "./project.ts"

describe("in ESLint", () => {
  // The parser has its own TypeScript 5, and the rules must use that one.
  const folder = linkedProject(typescript7, caseFiles)
  const parserOptions = { projectService: true, tsconfigRootDir: folder }
  const overrideConfig = [
    { files: ["*.ts"], languageOptions: { parser, parserOptions } },
    korou.configs.typeChecked,
  ]
  const lint = (fix) =>
    new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig, fix }).lintFiles("*.ts")
  let reports

  beforeAll(async () => {
    reports = eslintReports(await lint(false), folder)
    await ESLint.outputFixes(await lint(true))
  }, 600_000)

  testCases(folder, () => reports)
})

describe("in korou-lint", () => {
  const folder = linkedProject(typescript5, caseFiles)
  let reports

  beforeAll(async () => {
    reports = printedReports(await korouLint(folder))
    await korouLint(folder, "--fix")
  }, 600_000)

  testCases(folder, () => reports)
})
