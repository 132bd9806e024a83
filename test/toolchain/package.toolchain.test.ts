import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { build } from "esbuild"
import { expect, inject, test } from "vitest"
import { linksOf, snippetsOf } from "../snippets.ts"
import { entryPoints, manifest, root, run } from "./commands.ts"

const { source: checkout, bare, tools } = inject("installed")
const [example] = snippetsOf(readFileSync(join(root, "README.md"), "utf8"))
writeFileSync(join(bare, "example.ts"), example.code)

/** The entry points that load only beside their optional peer. */
const PEER_OF = { "korou/react": "react" }
const selfSufficient = entryPoints.filter((entry) => !(entry in PEER_OF))

const evaluate = (source, folder = bare) =>
  run(process.execPath, ["--input-type=module", "--eval", source], folder)
const loading = (entries) =>
  `for (const entry of ${JSON.stringify(entries)})
    console.log(entry, await import(entry).then((loaded) => Object.keys(loaded).length > 0, (error) => error.message))`
const loaded = (entries) => entries.map((entry) => `${entry} true\n`).join("")

test("the installed tarball runs the README's first example", async () => {
  expect(await run(process.execPath, ["example.ts"], bare)).toBe(example.output)
})

test("the installed README's links live, and the package has no script that npm warns of", () => {
  const installed = join(bare, "node_modules/korou")
  const links = linksOf(readFileSync(join(installed, "README.md"), "utf8"))
  expect(links).toContain("docs/porting.md")
  expect(links.filter((link) => !existsSync(join(installed, link)))).toEqual([])
  const { scripts } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"))
  expect(["preinstall", "install", "postinstall", "prepare"].filter((name) => name in scripts)).toEqual([])
})

test("the entry points load with effect as the only dependency, and internals are hidden", async () => {
  const optionalPeers = Object.keys(manifest.peerDependenciesMeta)
  const installed = Object.keys(JSON.parse(readFileSync(join(bare, "package-lock.json"), "utf8")).packages)
  expect(optionalPeers.filter((peer) => installed.includes(`node_modules/${peer}`))).toEqual([])
  expect(await evaluate(loading(selfSufficient))).toBe(loaded(selfSufficient))
  const internal = `await import("korou/dist/index.js").catch((error) => console.log(error.code))`
  expect(await evaluate(internal)).toBe("ERR_PACKAGE_PATH_NOT_EXPORTED\n")
})

test.each(Object.entries(PEER_OF))(
  "%s loads beside %s, and names it when it is missing",
  async (entry, peer) => {
    expect(await evaluate(loading([entry]), tools)).toBe(loaded([entry]))
    expect(await evaluate(loading([entry]))).toContain(`Cannot find package '${peer}'`)
  },
)

test("the declarations of those entry points compile with no optional peer", async () => {
  const source = selfSufficient.map((entry, index) => `export * as entry${index} from "${entry}"\n`).join("")
  writeFileSync(join(bare, "entries.ts"), source)
  const flags = "--strict --noEmit --module nodenext --target es2022 --types node".split(" ")
  expect(await run(join(root, "node_modules/.bin/tsc"), [...flags, "example.ts", "entries.ts"], bare)).toBe(
    "",
  )
})

test("flows and Streams convert both ways, though effect/Stream is loaded late", async () => {
  const source = `import { asFlow, flowOf, runBlocking } from "korou"
    console.log(await runBlocking(() => asFlow(flowOf(1, 2).toStream()).toList()))`
  expect(await evaluate(source)).toBe("[ 1, 2 ]\n")
})

test("every module has a source map", () => {
  const files = readdirSync(join(bare, "node_modules/korou/dist"))
  expect(files).toContain("index.js")
  expect(files.filter((file) => file.endsWith(".js") && !files.includes(`${file}.map`))).toEqual([])
})

test("the example bundles for a browser, minified, and runs without Node's globals", async () => {
  const { outputFiles } = await build({
    absWorkingDir: bare,
    entryPoints: ["example.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  })
  writeFileSync(join(bare, "bundle.js"), outputFiles[0].text)
  // Korou takes turns through a message port there, which in Node would keep the process alive.
  const source = `const { stdout, exit } = process
    delete globalThis.process
    delete globalThis.setImmediate
    await import("./bundle.js")
    stdout.write("", () => exit())`
  expect(await evaluate(source)).toBe(example.output)
})

test(
  "an install from a git URL builds the same package, with npm on Node 20",
  { timeout: 900_000 },
  async () => {
    const [repository, app] = ["repository", "from-git"].map((name) => join(dirname(bare), name))
    for (const folder of [repository, app]) rmSync(folder, { recursive: true, force: true })
    cpSync(checkout, repository, { recursive: true })
    const git = (...args) =>
      run("git", ["-c", "user.name=test", "-c", "user.email=test@localhost", ...args], repository)
    await git("init")
    await git("add", "--all")
    await git("commit", "--no-gpg-sign", "--message", "Everything")

    mkdirSync(app)
    writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module", private: true }))
    const node20 = { PATH: join(tools, "node_modules/node/bin") + delimiter + process.env.PATH }
    const url = `git+${pathToFileURL(repository)}`
    await run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", url], app, node20)

    const filesIn = (folder) =>
      readdirSync(join(folder, "node_modules/korou/dist/types"), { recursive: true }).sort()
    expect(filesIn(app)).toEqual(filesIn(bare))
    expect(await evaluate(loading(selfSufficient), app)).toBe(loaded(selfSufficient))
    writeFileSync(join(app, "example.ts"), example.code)
    expect(await run(process.execPath, ["example.ts"], app)).toBe(example.output)
  },
)
