import { readFileSync, realpathSync } from "node:fs"
import { basename, join, relative } from "node:path"
import ts from "typescript"
import { EFFECT_MODULES, KOROU_MODULES } from "./modules.ts"
import { root } from "./paths.ts"

/** All that the playground's compiler reads: each file by its path, and the `paths` option that finds them. */
export interface Declarations {
  readonly files: Record<string, string>
  readonly paths: Record<string, string[]>
  readonly lib: string[]
}

/** The declarations of what a program in the playground can use. Only Korou's keep their comments. */
export function readDeclarations(): Declarations {
  const { exports }: { exports: Record<string, { types: string }> } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  )
  const effect = realpathSync(join(root, "node_modules/effect/dist"))
  const korou = KOROU_MODULES.map(
    (name) => [name, join(root, exports[name.replace("korou", ".")]!.types)] as const,
  )
  const modules = [
    ...korou,
    ...EFFECT_MODULES.map((name) => [`effect/${name}`, join(effect, `${name}.d.ts`)] as const),
  ]
  const lib = [
    "lib.es2024.d.ts",
    "lib.esnext.disposable.d.ts",
    "lib.esnext.iterator.d.ts",
    "lib.webworker.d.ts",
  ]
  const program = ts.createProgram(
    modules.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [], lib },
  )
  const pathOf = (file: string): string =>
    relative(effect, file).startsWith("..")
      ? `/${relative(root, file)}`
      : `/node_modules/effect/${relative(effect, file)}`
  const files = program.getSourceFiles().map((file): [string, string] => {
    const path = program.isSourceFileDefaultLibrary(file)
      ? `/${basename(file.fileName)}`
      : pathOf(file.fileName).replaceAll("\\", "/")
    return [path, path.startsWith("/dist/") ? file.text : file.text.replaceAll(/^\s*\/\*\*[^]*?\*\//gm, "")]
  })
  const index = EFFECT_MODULES.map((name) => `export * as ${name} from "./${name}.ts"`).join("\n")
  return {
    files: { ...Object.fromEntries(files), "/node_modules/effect/index.d.ts": index },
    paths: Object.fromEntries(korou.map(([name, file]) => [name, [pathOf(file).replaceAll("\\", "/")]])),
    lib,
  }
}
