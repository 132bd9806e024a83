// Emits dist/types. Users install one package, so imports of workspace packages become relative paths.
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, relative } from "node:path"
import { root, workspaceModules } from "./workspace.mjs"

const types = join(root, "dist", "types")

function emit() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc")
  const project = join(root, ".cache", `tsconfig.${process.pid}.json`)
  const paths = Object.fromEntries([...workspaceModules].map(([name, file]) => [name, [file]]))
  mkdirSync(dirname(project), { recursive: true })
  writeFileSync(project, JSON.stringify({ extends: "../tsconfig.build.json", compilerOptions: { paths } }))
  try {
    // An install from git has only the root's tools, which lack the types that the integrations use inside.
    execFileSync(process.execPath, [tsc, "--project", project, "--noCheck"], { cwd: root, stdio: "inherit" })
  } finally {
    rmSync(project)
  }
}

function relink(file) {
  const text = readFileSync(file, "utf8").replaceAll(/"(@korou\/[^"]+)"/g, (_quoted, name) => {
    const target = join(types, relative(join(root, "packages"), workspaceModules.get(name)))
    return JSON.stringify(
      `./${relative(dirname(file), target)}`.replaceAll("\\", "/").replace("./../", "../"),
    )
  })
  writeFileSync(file, text)
}

emit()
for (const file of readdirSync(types, { recursive: true }))
  if (file.endsWith(".d.ts")) relink(join(types, file))
