import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"

const ROOT = join(import.meta.dirname, "../../..")
const LIBRARIES = ["react", "react-dom", "rxjs", "effection"]

/** A user's project, in a temporary folder. */
export interface Project {
  readonly folder: string
  /** Writes a file, and returns its path. */
  write(name: string, text: string): string
  remove(): void
}

/** Makes a project that has the built package as npm would install it, and the libraries that go beside it. */
export function makeProject(): Project {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "korou-project-")))
  const modules = join(folder, "node_modules")
  for (const part of ["package.json", "dist"])
    cpSync(join(ROOT, part), join(modules, "korou", part), { recursive: true })
  const link = (from: string, name: string): void =>
    symlinkSync(realpathSync(join(from, "node_modules", name)), join(modules, name), "junction")
  link(ROOT, "effect")
  for (const name of LIBRARIES) link(dirname(import.meta.dirname), name)

  function write(name: string, text: string): string {
    const file = join(folder, name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
    return file
  }
  write("package.json", JSON.stringify({ type: "module" }))
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) }
}
