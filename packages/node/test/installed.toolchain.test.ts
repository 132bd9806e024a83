import { execFileSync } from "node:child_process"
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { buildSync } from "esbuild"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { startNode } from "./processes.ts"

const repository = fileURLToPath(new URL("../../..", import.meta.url))
const dependency = (name) => realpathSync(join(repository, "node_modules", name))
const tsx = join(dependency("tsx"), "dist/cli.mjs")
let temporary

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, "junction")
}

beforeAll(() => {
  temporary = realpathSync(mkdtempSync(join(tmpdir(), "korou node ")))
  const copy = join(temporary, "copy")
  const filter = (path) => !/(node_modules|target)$/.test(path)
  for (const name of ["package.json", "scripts", "packages"])
    cpSync(join(repository, name), join(copy, name), { recursive: true, filter })
  link(join(repository, "node_modules"), join(copy, "node_modules"))
  execFileSync(process.execPath, ["scripts/build.mjs", "--no-types"], { cwd: copy })
}, 120_000)

afterAll(() => rmSync(temporary, { recursive: true, force: true }))

/** A project with the build under `node_modules`, beside `effect` and `packages`. */
function project(files, { type = "module", packages = [] } = {}) {
  const folder = mkdtempSync(join(temporary, "project "))
  for (const name of ["package.json", "dist"])
    cpSync(join(temporary, "copy", name), join(folder, "node_modules/korou", name), { recursive: true })
  for (const name of ["effect", ...packages]) link(dependency(name), join(folder, "node_modules", name))
  for (const [name, text] of Object.entries({ "package.json": JSON.stringify({ type }), ...files }))
    writeFileSync(join(folder, name), text)
  return Object.assign((...args) => startNode(args, { cwd: folder }).ended, { folder })
}

const tasks = `
  import { delay, ensureActive, flowOf } from "korou"
  import { base } from "./base.js"
  export function* add(n) { yield* delay(1); console.log("one"); console.log("two"); return base + n }
  export function spin() { for (;;) ensureActive() }
  export const letters = () => flowOf("a", "b")`
const body = `
  const pool = WorkerPool(new URL("./tasks.js", import.meta.url), { size: 1 })
  const results = function* () {
    return [
      yield* pool.run("add", 2),
      yield* withTimeoutOrNull(100, () => pool.run("spin")),
      yield* pool.flow("letters").toList(),
    ]
  }`
const imports = `import { runBlocking, withTimeoutOrNull } from "korou"; import { runMain, WorkerPool } from "korou/node"`
const main = `${imports}\n${body}\nrunMain(function* () { console.log(JSON.stringify(yield* results())) })`
const sources = (extension) => ({
  [`main.${extension}`]: main,
  [`tasks.${extension}`]: tasks,
  [`base.${extension}`]: "export const base = 40",
})
const needsTransform = { "base.ts": "enum Base { Value = 40 }\nexport const base = Base.Value" }

describe("WorkerPool from the installed build, which exits without being closed", () => {
  test.each([
    ["node, JavaScript", sources("js"), "module", ["main.js"]],
    ["node, TypeScript", sources("ts"), "module", ["main.ts"]],
    ["node -e", sources("js"), "module", ["--input-type=module", "-e", main]],
    ["tsx", { ...sources("ts"), ...needsTransform }, "module", [tsx, "main.ts"]],
    ["tsx, CommonJS", { ...sources("ts"), ...needsTransform }, "commonjs", [tsx, "main.ts"]],
  ])("under %s", async (_, files, type, args) => {
    expect(await project(files, { type })(...args)).toEqual({
      code: 0,
      stdout: 'one\ntwo\n[42,null,["a","b"]]\n',
      stderr: "",
    })
  })

  test("under vitest", async () => {
    const spec = `${imports}; import { expect, test } from "vitest"\n${body}
      test("pool", async () => expect(await runBlocking(results)).toEqual([42, null, ["a", "b"]]), 50_000)`
    const run = project({ ...sources("ts"), "pool.test.ts": spec }, { packages: ["vitest"] })
    const { code, stdout } = await run(join(dependency("vitest"), "vitest.mjs"), "run")
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Tests +1 passed/)])
  })
})

test.each(["cjs", "esm"])(
  "WorkerPool in a bundle of format %s says to keep korou external",
  async (format) => {
    const source = `${imports}\nrunMain(() => WorkerPool(process.cwd() + "/tasks.js").run("add", 2))`
    const run = project({ ...sources("js"), "main.js": source, "worker.js": `console.log("unrelated")` })
    const outfile = format === "cjs" ? "bundle.cjs" : "bundle.mjs"
    buildSync({
      absWorkingDir: run.folder,
      entryPoints: ["main.js"],
      bundle: true,
      platform: "node",
      format,
      outfile,
      logLevel: "error",
    })
    expect(await run(outfile)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("Keep korou external"),
    })
  },
)

describe("the optional peer", () => {
  const readsFile = `
    import * as FileSystem from "effect/FileSystem"
    import { runMain } from "korou/node"
    runMain(function* () { console.log(yield* (yield* FileSystem.FileSystem).exists("package.json")) })`
  const servesRouter = `
    import * as Layer from "effect/Layer"
    import { runMain, serveRouter } from "korou/node"
    runMain(() => serveRouter(Layer.empty))`

  test.each([
    ["effect/FileSystem", readsFile],
    ["serveRouter", servesRouter],
  ])("is asked for by %s", async (feature, source) => {
    const { code, stderr } = await project({ "main.js": source })("main.js")
    expect(stderr).toContain(`${feature} needs the package @effect/platform-node. Install it with`)
    expect(code).toBe(1)
  })

  test.each([
    ["node", "module", []],
    ["tsx", "module", [tsx]],
    ["tsx, CommonJS", "commonjs", [tsx]],
  ])("is found under %s", async (_, type, runner) => {
    const run = project({ "main.ts": readsFile }, { type, packages: ["@effect/platform-node"] })
    expect(await run(...runner, "main.ts")).toEqual({ code: 0, stdout: "true\n", stderr: "" })
  })
})

describe("bundled by esbuild", () => {
  /** Bundles `source` in a project with `packages`. The bundle runs where there is no `node_modules`. */
  function bundle(source, options, packages = []) {
    const { folder } = project({ "main.js": source }, { packages })
    const outfile = join(
      mkdtempSync(join(temporary, "bundle ")),
      options.format === "esm" ? "out.mjs" : "out.cjs",
    )
    const settings = { absWorkingDir: folder, entryPoints: ["main.js"], bundle: true, logLevel: "silent" }
    const { warnings } = buildSync({ ...settings, outfile, ...options })
    expect(warnings).toEqual([])
    return { text: readFileSync(outfile, "utf8"), run: () => startNode([outfile]).ended }
  }

  const fetchesItself = (serving) => `
    import { awaitPromise, CompletableDeferred, launch } from "korou"
    import { requestHandler, runMain, serve, serveRouter } from "korou/node"
    runMain(function* () {
      const address = CompletableDeferred()
      const options = { onListening: ({ url }) => address.complete(url) }
      const server = launch(() => ${serving})
      console.log((yield* awaitPromise(fetch(yield* address.await()))).status)
      server.cancel()
    })`

  test.each(["esm", "cjs"])("runMain and serve run as %s without the optional peer", async (format) => {
    const source = fetchesItself("serve(requestHandler((_, response) => response.end()), options)")
    const { run } = bundle(source, { platform: "node", format })
    expect(await run()).toEqual({ code: 0, stdout: "200\n", stderr: "" })
  })

  test("serveRouter takes the peer along if it is there, and asks for it if not", async () => {
    const source = `import * as Layer from "effect/Layer"\n${fetchesItself("serveRouter(Layer.empty, options)")}`
    const options = { platform: "node", format: "cjs" }
    expect(await bundle(source, options, ["@effect/platform-node"]).run()).toMatchObject({ stdout: "404\n" })
    expect((await bundle(source, options).run()).stderr).toContain("needs the package @effect/platform-node")
  })

  test("fetchHandler needs nothing of Node's, and is left out of a program that does not use it", () => {
    const using = (name) =>
      bundle(`import { ${name} } from "korou"; console.log(${name})`, { platform: "browser", format: "esm" })
        .text
    expect(using("fetchHandler")).toContain("RequestCoroutine")
    expect(using("runBlocking")).not.toMatch(/RequestCoroutine|FetchCoroutine|fetchHandler/)
  })
})
