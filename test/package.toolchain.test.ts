import { execFile } from "node:child_process"
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { build } from "esbuild"
import { afterAll, beforeAll, expect, test } from "vitest"
import { snippetsOf } from "./snippets.ts"

const root = fileURLToPath(new URL("..", import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
const entryPoints = Object.keys(manifest.exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => `korou${entry.slice(1)}`)
const [example] = snippetsOf(readFileSync(join(root, "README.md"), "utf8"))

const scratch = mkdtempSync(join(tmpdir(), "korou-package-"))
const app = join(scratch, "app")
const run = (command, args, cwd = app) => promisify(execFile)(command, args, { cwd })

beforeAll(async () => {
  // Packing builds, so it happens in a copy: other tests are reading dist/.
  const copy = join(scratch, "source")
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !/^(\.git|\.cache|dist)$|node_modules$/.test(path.slice(root.length)),
  })
  // Only the root's tools, as in an install from git.
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"))
  await run("npm", ["pack", "--pack-destination", scratch], copy)
  mkdirSync(app)
  writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module", private: true }))
  const types = `@types/node@${manifest.devDependencies["@types/node"]}`
  await run("npm", [
    "install",
    "--prefer-offline",
    "--no-audit",
    join(scratch, `korou-${manifest.version}.tgz`),
    types,
  ])
  writeFileSync(join(app, "example.ts"), example.code)
}, 300_000)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test("the installed tarball runs the README's first example", async () => {
  expect((await run(process.execPath, ["example.ts"])).stdout).toBe(example.output)
})

test("the example, every entry point and a library's inferred declarations compile under strict", async () => {
  cpSync(join(root, "test/fixtures/library.ts"), join(app, "library.ts"))
  writeFileSync(
    join(app, "entries.ts"),
    entryPoints.map((entry, index) => `export * as entry${index} from "${entry}"\n`).join(""),
  )
  const flags = [
    "--strict",
    "--declaration",
    "--outDir",
    "out",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--types",
    "node",
  ]
  const { stdout, code } = await run(join(root, "node_modules/.bin/tsc"), [
    ...flags,
    "example.ts",
    "entries.ts",
    "library.ts",
  ]).catch((failure) => failure)
  expect({ stdout, code }).toEqual({ stdout: "", code: undefined })
})

test("every entry point loads with effect as the only dependency, and internals are hidden", async () => {
  const source = `for (const entry of ${JSON.stringify(entryPoints)}) console.log(Object.keys(await import(entry)).length > 0)
    await import("korou/dist/index.js").catch((error) => console.log(error.code))`
  const { stdout } = await run(process.execPath, ["--input-type=module", "--eval", source])
  expect(stdout).toBe(`${"true\n".repeat(entryPoints.length)}ERR_PACKAGE_PATH_NOT_EXPORTED\n`)
})

test("flows and Streams convert both ways, though effect/Stream is loaded late", async () => {
  const source = `import { asFlow, flowOf, runBlocking } from "korou"
    console.log(await runBlocking(() => asFlow(flowOf(1, 2).toStream()).toList()))`
  expect((await run(process.execPath, ["--input-type=module", "--eval", source])).stdout).toBe("[ 1, 2 ]\n")
})

test("every module has a source map", () => {
  const files = readdirSync(join(app, "node_modules/korou/dist"))
  expect(files).toContain("index.js")
  expect(files.filter((file) => file.endsWith(".js") && !files.includes(`${file}.map`))).toEqual([])
})

test("the example bundles for a browser, minified, and runs without Node's globals", async () => {
  const { outputFiles } = await build({
    absWorkingDir: app,
    entryPoints: ["example.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  })
  writeFileSync(join(app, "bundle.js"), outputFiles[0].text)
  const source = `delete globalThis.process; delete globalThis.setImmediate; await import("./bundle.js")`
  expect((await run(process.execPath, ["--input-type=module", "--eval", source])).stdout).toBe(example.output)
})
