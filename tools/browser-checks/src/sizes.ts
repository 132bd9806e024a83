import { gzipSync } from "node:zlib"
import { type Bundler, bundlers } from "./bundlers.ts"
import type { Project } from "./project.ts"

/** What a page imports, by module. */
export type Imports = Readonly<Record<string, readonly string[]>>

/** The pages whose sizes the manual gives. */
export const PAGES: Readonly<Record<string, Imports>> = {
  core: { "korou/core": ["launch", "delay"] },
  coreWithRunBlocking: { "korou/core": ["launch", "delay", "runBlocking"] },
  coroutines: { korou: ["launch", "delay", "runBlocking"] },
  flows: { korou: ["runBlocking", "flow", "combine", "MutableStateFlow"] },
  react: {
    korou: ["MutableStateFlow"],
    "korou/patterns": ["ViewModel"],
    "korou/react": ["useStateFlow", "useViewModel"],
  },
  effection: { effection: ["run", "spawn", "sleep"] },
  rxjs: { rxjs: ["BehaviorSubject", "combineLatest", "debounceTime", "map", "switchMap"] },
}

/** A program that keeps all of `imports`. */
export function programOf(imports: Imports): string {
  const lines = Object.entries(imports).map(([module, names]) => `import { ${names} } from "${module}"\n`)
  return `${lines.join("")}globalThis.kept = [${Object.values(imports).flat()}]`
}

/** The bundle's size in thousands of bytes, minified and gzipped. React is never counted. */
export async function kilobytesOf(
  project: Project,
  bundle: Bundler,
  imports: Imports,
  withEffect: boolean,
): Promise<number> {
  // Effection imports `node:process` on demand.
  const external = ["react", "node:process", ...(withEffect ? [] : ["effect"])]
  const code = await bundle(project, programOf(imports), { platform: "browser", external })
  return gzipSync(code, { level: 9 }).length / 1000
}

/** The manual's table. */
export async function sizeTable(project: Project): Promise<string> {
  const rows = ["| Imports | esbuild | with Effect | Vite | with Effect |", "| --- | --: | --: | --: | --: |"]
  for (const imports of Object.values(PAGES)) {
    const parts = Object.entries(imports).map(([module, names]) => `${names.join(", ")} from \`${module}\``)
    const cells = [parts.join("; ")]
    for (const bundle of Object.values(bundlers)) {
      const own = await kilobytesOf(project, bundle, imports, false)
      const whole = await kilobytesOf(project, bundle, imports, true)
      cells.push(own.toFixed(1), whole === own ? "" : whole.toFixed(1))
    }
    rows.push(`| ${cells.join(" | ")} |`)
  }
  return rows.join("\n")
}
