// Korou does not depend on TypeScript. It borrows the copy that the project under check has installed.
import { createRequire } from "node:module"
import { pathToFileURL } from "node:url"
import type ts from "typescript"
import { type ClassicTypeScript, openClassicProject } from "./classic.ts"
import { type Project, SetupError } from "./Compiler.ts"
import { openNativeProject } from "./native.ts"

/** The file that the module `name` is for the file `from`, or undefined if it is not installed. */
function resolve(from: string, name: string): string | undefined {
  try {
    return createRequire(from).resolve(name)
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

/** The TypeScript that parsed `source` for typescript-eslint, which need not be the one that the project builds with. */
export function typeScriptOf(source: ts.SourceFile): ClassicTypeScript {
  const require = createRequire(import.meta.url)
  const loaded = Object.keys(require.cache).filter((file) => /[\\/]typescript\.js$/.test(file))
  for (const file of loaded) {
    const typescript: Partial<ClassicTypeScript> = require(file)
    const sample = typescript.createSourceFile?.("sample.ts", "", source.languageVersion)
    if (sample?.constructor === source.constructor) return typescript as ClassicTypeScript
  }
  throw new SetupError(
    `Korou's rules cannot find the TypeScript that parsed ${source.fileName}. Use korou-lint.`,
  )
}
