import { readdirSync } from "node:fs"
import { join, relative } from "node:path"
import * as ast from "typescript-7/ast"
import { createFileSystemLayer } from "typescript-7/fs"
import * as sync from "typescript-7/sync"
import { nodesOf } from "../src/analysis/Syntax.ts"
import { type Report, reportsOf } from "../src/command/reports.ts"
import { nativeProject } from "../src/compiler/native.ts"

const root = join(import.meta.dirname, "../../..")
const KEYWORD = "yield*"

/** One `yield*`, and who noticed that it was gone. */
export interface Mutant {
  readonly place: string
  readonly line: string
  readonly byCompiler: boolean
  readonly byLint: boolean
}

/** What was said about the untouched code, and about each deletion. */
export interface Measurement {
  readonly files: number
  readonly untouched: readonly string[]
  readonly mutants: readonly Mutant[]
}

interface Subject {
  readonly path: string
  readonly text: string
  /** Where each `yield*` starts. */
  readonly positions: readonly number[]
  /** The subjects that it imports, directly or not. */
  readonly imports: Set<string>
  /** How many it has untouched. */
  readonly typeErrors: number
}

/** Deletes each `yield*` of the TypeScript files under `folders`, one at a time. Nothing is written to disk. */
export function measure(folders: readonly string[]): Measurement {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.tsx?$/.test(name) && !name.includes("node_modules"))
      .map((name) => join(root, folder, name)),
  )
  const config = join(root, "tsconfig.mutants.json")
  // One of the apps has a page.
  const compilerOptions = { lib: ["es2024", "esnext.disposable", "dom"], jsx: "react-jsx" }
  const settings = JSON.stringify({ extends: "./tsconfig.base.json", compilerOptions, files: paths })
  const api = new sync.API({ cwd: root })
  try {
    const fileSystem = createFileSystemLayer([[config, settings]])
    const original = api.createSnapshot({ openProjects: [config], fileSystem })
    const project = original.getConfiguredProject(config)!
    const subjects = subjectsOf(project, paths)
    const untouched = paths.flatMap((path) => [
      ...project.program
        .getSemanticDiagnostics(path)
        .map(({ text }) => `${relative(root, path)} tsc: ${text}`),
      ...lintReports(project, path).map(({ line, rule }) => `${relative(root, path)}:${line} ${rule}`),
    ])
    const mutants = roundsOf(subjects).flatMap((round) => {
      const changed = round.map(
        ({ subject, position }) => [subject.path, without(subject, position)] as const,
      )
      const snapshot = original.update({
        fileSystem: createFileSystemLayer(changed),
        fileNotifications: { changed: changed.map(([path]) => path) },
        ensurePrograms: true,
      })
      const mutated = snapshot.getConfiguredProject(config)!
      const results = round.map(({ subject, position }) => verdictOn(mutated, subject, position))
      snapshot.dispose()
      return results
    })
    return { files: paths.length, untouched, mutants }
  } finally {
    api.close()
  }
}

function lintReports(project: sync.Project, path: string): Report[] {
  const { compiler, sourceFile } = nativeProject({ sync, ast }, project)
  return reportsOf(compiler, sourceFile(path)!)
}

/** Spaces take the keyword's place, so that every position stays as it was. */
function without({ text }: Subject, position: number): string {
  return text.slice(0, position) + " ".repeat(KEYWORD.length) + text.slice(position + KEYWORD.length)
}

/** Lint counts only if `require-yield-star` points at the very expression, and `tsc` only with a new error in that file. */
function verdictOn(project: sync.Project, subject: Subject, position: number): Mutant {
  const { path, text } = subject
  const source = project.program.getSourceFile(path)!
  if (source.text !== without(subject, position))
    throw new Error(`The compiler did not see the change to ${path}.`)
  const start = position + KEYWORD.length + text.slice(position + KEYWORD.length).search(/[^\s(]/)
  const { line, character } = source.getLineAndCharacterOfPosition(start)
  const pointsAtIt = (report: Report) =>
    report.rule === "korou/require-yield-star" && report.line === line + 1 && report.column === character + 1
  return {
    place: `${relative(root, path)}:${line + 1}`,
    line: text.split("\n")[line]!.trim(),
    byCompiler: project.program.getSemanticDiagnostics(path).length > subject.typeErrors,
    byLint: lintReports(project, path).some(pointsAtIt),
  }
}

function subjectsOf(project: sync.Project, paths: readonly string[]): Subject[] {
  const { sourceFile } = nativeProject({ sync, ast }, project)
  const subjects = paths.map((path) => {
    const source = sourceFile(path)!
    const positions = nodesOf(source)
      .filter((node) => (node.kind as number) === ast.SyntaxKind.YieldExpression)
      .map((node) => node.getStart())
      .filter((position) => source.text.startsWith(KEYWORD, position))
    const imported = project.program
      .getSourceFile(path)!
      .imports.map((name) => project.program.getResolvedModuleFromModuleSpecifier(name as ast.StringLiteral))
    const imports = new Set<string>(imported.flatMap((module) => module?.resolvedFileName ?? []))
    const typeErrors = project.program.getSemanticDiagnostics(path).length
    return { path, text: source.text, positions, imports, typeErrors }
  })
  for (const { imports } of subjects) {
    for (const path of imports)
      for (const further of subjects.find((other) => other.path === path)?.imports ?? []) imports.add(further)
  }
  return subjects
}

/** Files that cannot see each other are changed in the same round, which saves a compilation for each. */
function roundsOf(subjects: readonly Subject[]): { subject: Subject; position: number }[][] {
  const areApart = (a: Subject, b: Subject) => a !== b && !a.imports.has(b.path) && !b.imports.has(a.path)
  const rounds: { subject: Subject; position: number }[][] = []
  for (const subject of subjects) {
    for (const position of subject.positions) {
      const round = rounds.find((others) => others.every((other) => areApart(other.subject, subject)))
      if (round) round.push({ subject, position })
      else rounds.push([{ subject, position }])
    }
  }
  return rounds
}
