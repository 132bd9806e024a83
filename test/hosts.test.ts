import { createHook } from "node:async_hooks"
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { Supervisor } from "effect/Supervisor"
import { Channel, delay, Job, launch, runBlocking } from "korou"
import { expect, test } from "vitest"
import { build } from "esbuild"
import { CurrentSupervisor } from "../packages/core/src/dispatch/supervisor.ts"
import { runProcess } from "../packages/core/test/support.ts"
import { root } from "../scripts/workspace.mjs"

const PROGRAMS = JSON.stringify(join(root, "test/randomRequest.js"))

/** Runs `source` in a process whose globals `disguise` changes before Korou is first imported, inside a request. */
async function runOn(disguise, source) {
  const { code, stdout, stderr } = await runProcess(
    `import { AsyncLocalStorage } from "node:async_hooks"
    const { process: real } = globalThis
    const refuse = () => { throw new Error("not in this runtime") }
    const storage = new AsyncLocalStorage()
    ${disguise}
    const K = await storage.run("importer", () => import("korou"))
    globalThis.process = real
    ${source}`,
    "",
  )
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  return stdout.trim()
}

const EDGE = `
  globalThis.process = { env: {}, getBuiltinModule: refuse, on: refuse }
  globalThis.MessageChannel = refuse
  globalThis.AsyncLocalStorage = AsyncLocalStorage`

test.each([
  ["Node", "", true],
  ["an edge runtime", EDGE, false],
])("on %s, random programs see only the stores of their own requests", async (_host, disguise, isNode) => {
  const printed = await runOn(
    disguise,
    `const { PLACES, randomRequest } = await import(${PROGRAMS})
    const results = []
    const request = (seed) =>
      storage.run(seed, () => randomRequest(seed, () => storage.getStore() === seed, { effectsKeepStores: ${isNode} }))
    await Promise.all(Array.from({ length: 20 }, async (_, client) => {
      for (let round = 0; round < 20; round++) results.push(await request(client * 20 + round))
    }))
    const all = (key) => [...new Set(results.flatMap((result) => result[key]))]
    console.log(JSON.stringify({ strayed: all("strayed"), unchecked: PLACES - all("checked").length }))`,
  )
  expect(JSON.parse(printed)).toEqual({ strayed: [], unchecked: isNode ? 0 : 1 })
})

test.each([
  ["a microtask, as in React Native", "queueMicrotask"],
  ["refused, as in Next's Edge runtime", "refuse"],
])("a yielding loop lets timers in where setImmediate is %s", async (_name, setImmediate) => {
  const printed = await runOn(
    `globalThis.process = { env: {} }; globalThis.setImmediate = ${setImmediate}`,
    `let hasFired = false
    setTimeout(() => (hasFired = true), 10)
    await K.runBlocking(function* () { while (!hasFired) yield* K.yieldNow() })
    console.log("fired")`,
  )
  expect(printed).toBe("fired")
})

test.each([
  [
    "stores without snapshots",
    "globalThis.process = {}; globalThis.AsyncLocalStorage = class {}",
    "snapshot",
  ],
  ["a Node without getBuiltinModule", "delete process.getBuiltinModule", "getBuiltinModule"],
  [
    "workerd without its export condition",
    `globalThis.WebSocketPair = class {}
    Object.defineProperty(globalThis, "navigator", { value: { userAgent: "Cloudflare-Workers" } })`,
    '"workerd" export condition',
  ],
])("a host with %s gets an error", async (_name, disguise, advice) => {
  const printed = await runOn(
    disguise,
    "try { K.runBlocking(() => 1) } catch (error) { console.log(error.message) }",
  )
  expect(printed).toContain("cannot keep requests apart")
  expect(printed).toContain(advice)
})

test("only an unfinished coroutine looks like a leak to async_hooks", async () => {
  const open = new Set()
  const hook = createHook({
    init: (id, type) => void (type === "korou" && open.add(id)),
    destroy: (id) => void open.delete(id),
  }).enable()
  const afterDestroyHooks = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
  const gate = Job()
  gate.invokeOnCompletion(() => {})
  Channel({ onUndeliveredElement: () => {} }).invokeOnClose(() => {})
  const done = runBlocking(function* () {
    yield* launch(() => delay(0)).join()
    yield* gate.join()
  })
  await expect.poll(() => afterDestroyHooks().then(() => open.size), { timeout: 30_000 }).toBe(1)
  gate.complete()
  await done
  await afterDestroyHooks()
  hook.disable()
  expect(open.size).toBe(0)
})

test("only stable modules of Effect are needed to load korou", async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["korou", "korou/patterns", "korou/react", "korou/test", "korou/debug"],
    conditions: ["korou-source", "workerd", "module"],
    external: ["effect", "react", "node:*"],
    bundle: true,
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
  })
  const imported = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path))
  const modules = [...new Set(imported)].filter((name) => name.startsWith("effect"))
  const { resolve } = createRequire(import.meta.url)
  const stabilityOf = (name) =>
    /@stability (\w+)/.exec(readFileSync(resolve(name).replace(/\.js$/, ".d.ts"), "utf8"))?.[1]
  expect(modules).toContain("effect/Effect")
  expect(modules.filter((name) => stabilityOf(name) !== "stable")).toEqual([])
})

test("Korou looks for a supervisor where Effect keeps it", () => {
  expect(CurrentSupervisor.key).toBe(Supervisor.key)
})
