import { readFileSync, writeFileSync } from "node:fs"
import { relative, resolve, sep } from "node:path"
import { SetupError } from "../compiler/Compiler.ts"
import { openProject } from "../compiler/load.ts"
import { configAt, type Request, requestOf, usage } from "./arguments.ts"
import { type Report, reportsOf, withFixes } from "./reports.ts"

/** A fix can change a function's type, and so bring its callers' mistakes to light. */
const MOST_PASSES = 10

interface Checked {
  readonly text: string
  readonly reports: readonly Report[]
}

/** Runs `korou-lint`, and gives its exit code. */
export async function lint(args: string[]): Promise<number> {
  const request = requestOf(args)
  if (request === "help") {
    console.log(usage)
    return 0
  }
  let files = await checkAll(request)
  for (let pass = 0; request.fix && pass < MOST_PASSES && fixAll(files); pass++)
    files = await checkAll(request)
  return print(files) === 0 ? 0 : 1
}

async function checkAll({ configs, only, ignored, off }: Request): Promise<Map<string, Checked>> {
  const files = new Map<string, Checked>()
  const unmatched = new Set(only)
  const projects = new Set(configs)
  for (const config of projects) {
    const project = await openProject(config)
    try {
      for (const reference of project.references) projects.add(configAt(reference))
      for (const fileName of project.fileNames) {
        const path = resolve(fileName)
        const isAround = (outer: string) => path === outer || path.startsWith(outer + sep)
        for (const outer of only.filter(isAround)) unmatched.delete(outer)
        if (files.has(path) || ignored.some(isAround) || (only.length > 0 && !only.some(isAround))) continue
        const source = project.sourceFile(fileName)
        if (!source || source.isDeclarationFile || path.endsWith(".json")) continue
        files.set(path, { text: source.text, reports: reportsOf(project.compiler, source, off) })
      }
    } finally {
      project.close()
    }
  }
  const [stray] = unmatched
  if (stray) throw new SetupError(`${shown(stray)} is not part of ${configs.map(shown).join(" or ")}.`)
  return files
}

/** Writes the fixes, and says whether there were any. */
function fixAll(files: ReadonlyMap<string, Checked>): boolean {
  let hasFixed = false
  for (const [path, { text, reports }] of files) {
    const fixed = withFixes(text, reports)
    if (fixed === text) continue
    // The compiler drops a byte order mark. Any other difference is an edit meanwhile, or another encoding.
    const written = readFileSync(path)
    const mark = ["", "\uFEFF"].find((start) => written.equals(Buffer.from(start + text)))
    if (mark === undefined) continue
    writeFileSync(path, mark + fixed)
    hasFixed = true
  }
  return hasFixed
}

function print(files: ReadonlyMap<string, Checked>): number {
  const all = [...files].flatMap(([path, { reports }]) => reports.map((report) => ({ path, ...report })))
  for (const { path, line, column, message, rule } of all)
    console.log(`${shown(path)}:${line}:${column}: ${message} [${rule}]`)
  const fixable = all.filter(({ fix }) => fix).length
  const hint = fixable > 0 ? ` --fix corrects ${fixable}.` : ""
  console.log(`${counted(all.length, "problem")} in ${counted(files.size, "file")}.${hint}`)
  return all.length
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`
}

function shown(path: string): string {
  return relative(process.cwd(), path) || "."
}
