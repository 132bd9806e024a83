// Builds every entry point into dist/. They share chunks, so the runtime exists once.
import { execFileSync } from "node:child_process"
import { readFileSync, rmSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

const root = fileURLToPath(new URL("..", import.meta.url))
const { exports: entries } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

rmSync(join(root, "dist"), { recursive: true, force: true })

await build({
  absWorkingDir: root,
  entryPoints: Object.values(entries)
    .filter((entry) => typeof entry === "object")
    .map((entry) => ({ in: entry["korou-source"], out: basename(entry.default, ".js") }))
    // WorkerPool starts its threads from this file, which users never import.
    .concat({ in: "./packages/node/src/internal/workers/worker.ts", out: "worker" })
    // The `imports` map in package.json picks one of these two.
    .concat({ in: "./packages/flow/src/interop/streamApiEager.ts", out: "stream-eager" })
    .concat({ in: "./packages/flow/src/interop/streamApiLazy.ts", out: "stream-lazy" }),
  external: ["#stream-api"],
  outdir: "dist",
  // Debug mode knows the runtime's stack frames by this name.
  chunkNames: "korou-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  packages: "external",
  target: "es2023",
  sourcemap: true,
  // Plain assignments in constructors are cheaper in V8 than class field definitions.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
})

if (!process.argv.includes("--no-types")) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc")
  // An install from git has only the root's tools, which lack the types that the lint rule uses inside.
  const args = [tsc, "--project", "tsconfig.build.json", "--noCheck"]
  execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" })
}
