import { execFile } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { join, matchesGlob } from "node:path"
import { promisify } from "node:util"
import { build } from "esbuild"
import { afterAll, describe, expect, test } from "vitest"
import { bundlers } from "../src/bundlers.ts"
import { makeProject } from "../src/project.ts"
import { kilobytesOf, PAGES, programOf } from "../src/sizes.ts"

const root = join(import.meta.dirname, "../../..")
const project = makeProject()
afterAll(project.remove)

/** The most that Korou may add to each page, in kB. Raising one changes the table in docs/browser.md. */
const BUDGETS = { core: 18.5, coreWithRunBlocking: 18.5, coroutines: 44, flows: 44, react: 47 }

/** Programs that reach far more than they import, each with what it prints. */
const PROGRAMS = {
  "runBlocking reaches produce, actor and the operators": [
    `import { runBlocking } from "korou"
    console.log(await runBlocking(function* (scope) {
      const numbers = scope.produce(function* ({ send }) { yield* send(1); yield* send(2) })
      const doubled = yield* numbers.consumeAsFlow().map((n) => n * 2).debounce(0).toList()
      return doubled + " " + scope.actor(function* () {}).close()
    }))`,
    "2,4 true",
  ],
  "Channel reaches receiveAsFlow and for await": [
    `import { Channel } from "korou"
    const channel = Channel(1)
    channel.trySend("a")
    channel.close()
    for await (const each of channel.receiveAsFlow().withIndex()) console.log(each.index + each.value)`,
    "0a",
  ],
  "a ViewModel reaches them from korou/patterns alone": [
    `import { ViewModel } from "korou/patterns"
    const { viewModelScope } = new (class extends ViewModel {})()
    viewModelScope.launch(({ produce }) => produce(({ send }) => send(1)).consumeAsFlow().collect(console.log))`,
    "1",
  ],
  "a flow reaches Stream, and an Effect's failure is caught under its name": [
    `import { flowOf, runBlocking } from "korou"
    import * as Effect from "effect/Effect"
    import * as Stream from "effect/Stream"
    await runBlocking(function* () {
      const [first] = yield* Stream.runCollect(flowOf(1).toStream())
      try { yield* Effect.fail(first) } catch (error) { console.log(String(error)) }
      try { yield* flowOf().first() } catch (error) { console.log(error.name) }
    })`,
    "1\nNoSuchElementException",
  ],
  "korou/core is the runtime of korou": [
    `import { delay, runBlocking } from "korou/core"
    import { flowOf } from "korou"
    console.log(await runBlocking(() => flowOf("shared").onEach(() => delay(1)).single()))`,
    "shared",
  ],
}

const forgetful = (entry) =>
  `import { delay, runBlocking } from "${entry}"\nrunBlocking(function* () { delay(1) })`

function run(code, env = {}) {
  return promisify(execFile)(process.execPath, [project.write("bundle.js", code)], { env })
}

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  test.each(Object.entries(BUDGETS))("the page %s stays within %d kB", async (name, budget) => {
    expect(await kilobytesOf(project, bundle, PAGES[name], false)).toBeLessThanOrEqual(budget)
  })

  describe.each(["browser", "node"])("for %s", (platform) => {
    test.each(Object.entries(PROGRAMS))("%s", async (_, [source, output]) => {
      expect(await run(await bundle(project, source, { platform }))).toEqual({
        stdout: `${output}\n`,
        stderr: "",
      })
    })
  })

  test.each(["korou", "korou/core"])("KOROU_DEBUG works in a bundle of %s for Node", async (entry) => {
    const code = await bundle(project, forgetful(entry), { platform: "node" })
    expect((await run(code)).stderr).toBe("")
    expect((await run(code, { KOROU_DEBUG: "1" })).stderr).toContain("called delay and never ran it")
  })

  test("a page holds debug mode and the functions that no method needs only if it imports them", async () => {
    const marks = {
      "was ended by a timeout": { "korou/debug": ["enableDebug"] },
      whileSelect: { korou: ["whileSelect"] },
      readLock: { korou: ["ReadWriteMutex"] },
      "the name of an event": { korou: ["fromEvent"] },
      initialDelayMillis: { korou: ["ticker"] },
    }
    const codeOf = (imports) =>
      bundle(project, programOf(imports), { platform: "browser", external: ["effect"] })
    const plain = await codeOf(PAGES.coroutines)
    for (const [mark, imports] of Object.entries(marks))
      expect([mark, plain.includes(mark), (await codeOf(imports)).includes(mark)]).toEqual([
        mark,
        false,
        true,
      ])
  })
})

test("a file that `sideEffects` leaves out has none of its own", async () => {
  const { sideEffects } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
  const pure = readdirSync(join(root, "dist"))
    .filter((name) => name.endsWith(".js"))
    .filter((name) => !sideEffects.some((pattern) => matchesGlob(`dist/${name}`, pattern.slice(2))))
  expect(pure).toContain("react.js")
  for (const name of pure) {
    const { outputFiles } = await build({
      stdin: { contents: readFileSync(join(root, "dist", name), "utf8").replace(/^export \{[^}]*\};$/m, "") },
      treeShaking: true,
      format: "esm",
      minify: true,
      write: false,
    })
    expect([name, outputFiles[0].text.replaceAll(/import[^;]*;/g, "").trim()]).toEqual([name, ""])
  }
})

test("the scopes of korou/core have produce only in a program that also imports korou", async () => {
  const check = async (extra) => {
    project.write("main.ts", `${extra}\nimport { GlobalScope } from "korou/core"\nGlobalScope.produce`)
    const compilerOptions = { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true, types: [] }
    const config = project.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["main.ts"] }))
    const result = await promisify(execFile)(join(root, "node_modules/.bin/tsc"), [
      "--project",
      config,
    ]).catch((failure) => failure)
    return result.stdout
  }
  expect(await check("")).toContain("Property 'produce' does not exist")
  expect(await check(`import "korou"`)).toBe("")
})
