// Korou does not depend on TypeScript. It borrows the copy that the project under check has installed.
import { createRequire } from "node:module"
import { pathToFileURL } from "node:url"
import type ts from "typescript"
import { type ClassicTypeScript, openClassicProject } from "./classic.ts"
import { type Project, SetupError } from "./Compiler.ts"
import { openNativeProject } from "./native.ts"

/** The file that `names` lead to, each resolved from the one before, or undefined if one is not installed. */
function resolve(from: string, ...names: string[]): string | undefined {
  try {
    return names.reduce((file, name) => createRequire(file).resolve(name), from)
  } catch {
    return undefined
  }
}

/** Opens the project `config` with the TypeScript that is installed beside it. */
export async function openProject(config: string): Promise<Project> {
  const main = resolve(config, "typescript") ?? resolve(import.meta.url, "typescript")
  if (main === undefined) {
    throw new SetupError(
      "The package `typescript` is not installed. Run `npm install --save-dev typescript`.",
    )
  }
  const typescript: ClassicTypeScript = createRequire(main)(main)
  const major = Number.parseInt(typescript.version)
  if (major === 5 || major === 6) return openClassicProject(typescript, config)
  const modules = [resolve(main, "typescript/sync"), resolve(main, "typescript/ast")]
  if (!modules.every((file) => file !== undefined)) {
    throw new SetupError(`TypeScript ${typescript.version} is not supported. Install 5, 6, or 7.1 or later.`)
  }
  const [sync, ast] = await Promise.all(modules.map((file) => import(pathToFileURL(file).href)))
  return openNativeProject({ sync, ast }, config)
}

/** The TypeScript that parsed `source` for typescript-eslint. The project itself may be on another version. */
export function typeScriptOf(source: ts.SourceFile, fileName: string): ClassicTypeScript {
  for (const from of [fileName, import.meta.url]) {
    for (const through of [["@typescript-eslint/parser"], ["typescript-eslint"], []]) {
      const main = resolve(from, ...through, "typescript")
      const typescript: Partial<ClassicTypeScript> = main === undefined ? {} : createRequire(main)(main)
      if (typescript.isSourceFile?.(source)) return typescript as ClassicTypeScript
    }
  }
  throw new SetupError(
    `Korou's rules cannot find the TypeScript that parsed ${fileName}. ` +
      "Install `typescript-eslint` and `typescript` in that project.",
  )
}
