// A page opened from the disk can load no module, fetch nothing and start no worker from a file. So everything
// is a classic script, and what is loaded late leaves its value in `korouParts`.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build, type BuildOptions, type Plugin } from "esbuild"
import { readDeclarations } from "./declarations.ts"
import { EFFECT_MODULES, MODULES } from "./modules.ts"

const page = join(import.meta.dirname, "../page")
const common: BuildOptions = {
  absWorkingDir: page,
  bundle: true,
  minify: true,
  target: "es2023",
  logLevel: "error",
}

/** Writes the script that gives a page the part called `name`. */
export function writePart(out: string, name: string, value: unknown): void {
  writeFileSync(join(out, `assets/${name}.js`), `korouParts.${name} = ${JSON.stringify(value)}`)
}

function generated(contents: string): Plugin {
  return {
    name: "generated",
    setup(bundler) {
      bundler.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: "generated" }))
      bundler.onLoad({ filter: /./, namespace: "generated" }, () => ({ contents, resolveDir: page }))
    },
  }
}

async function bundleWorker(name: string, contents: string, options: BuildOptions): Promise<string> {
  const entryPoints = [`workers/${name}.ts`]
  const { outputFiles } = await build({
    ...common,
    ...options,
    entryPoints,
    plugins: [generated(contents)],
    write: false,
  })
  return outputFiles[0]!.text
}

function moduleTable(): string {
  const real = MODULES.filter((name) => name !== "effect")
  return `${real.map((name, index) => `import * as module${index} from "${name}"`).join("\n")}
    const modules = { ${real.map((name, index) => `"${name}": module${index}`).join(", ")} }
    modules.effect = { ${EFFECT_MODULES.map((name) => `${name}: modules["effect/${name}"]`).join(", ")} }
    export default modules`
}

/** Writes the style sheet, the fonts, the scripts and the playground's two workers. */
export async function writeAssets(out: string): Promise<void> {
  const outdir = join(out, "assets")
  mkdirSync(outdir, { recursive: true })
  copyFileSync(join(page, "logo.svg"), join(outdir, "logo.svg"))
  const entryPoints = { site: "site.ts", playground: "playground/index.ts", style: "styles/index.css" }
  await build({ ...common, entryPoints, outdir, loader: { ".woff2": "file" } })
  // Names show in what programs print. Debug mode knows the runtime's stack frames by the name of its file.
  const runner = {
    minify: false,
    minifyWhitespace: true,
    footer: { js: "//# sourceURL=dist/korou-runner.js" },
  }
  writePart(out, "runner", await bundleWorker("runner", moduleTable(), runner))
  const declarations = `export default JSON.parse(${JSON.stringify(JSON.stringify(readDeclarations()))})`
  writePart(out, "compiler", await bundleWorker("compiler", declarations, {}))
}
