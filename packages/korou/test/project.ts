import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"

const root = join(import.meta.dirname, "../../..")

/** A user's project, with the built package installed as npm would, and links to the `others`' folders. */
export function makeProject(others = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "korou-project-")))
  const modules = join(folder, "node_modules")
  for (const part of ["package.json", "dist"])
    cpSync(join(root, part), join(modules, "korou", part), { recursive: true })
  for (const [name, path] of Object.entries({ effect: join(root, "node_modules/effect"), ...others }))
    symlinkSync(realpathSync(path), join(modules, name), "junction")

  function write(name, text) {
    const file = join(folder, name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
    return file
  }
  write("package.json", JSON.stringify({ type: "module" }))
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) }
}
