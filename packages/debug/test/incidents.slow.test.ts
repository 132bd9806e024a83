// Each program in incidents/ is named after its section of docs/debugging.md. They run on the built package.
import { execFile } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { promisify } from "node:util"
import { Handlers, TraceModel } from "@paulirish/trace_engine"
import { buildSync } from "esbuild"
import { expect, onTestFinished, test } from "vitest"

const here = import.meta.dirname
const page = readFileSync(join(here, "../../../docs/debugging.md"), "utf8")
const sections = new Map(
  page
    .split(/^#+ /m)
    .map((section) => [section.match(/.*/)[0].toLowerCase().match(/\w+/g)?.join("-"), section]),
)
const blockIn = (name, tag) => sections.get(name).split(`\`\`\`${tag}\n`)[1]?.split("```")[0]
const programOf = (name) => readFileSync(join(here, "incidents", `${name}.js`), "utf8")
const withoutTimes = (output) => output.replaceAll(/(?<=loop for )\d+/g, "")

const IN_DEBUG_MODE = ["a-coroutine-stops-silently", "debug-mode", "the-forgotten-yield"]
const printing = readdirSync(join(here, "incidents"))
  .map((file) => file.replace(".js", ""))
  .filter((name) => name !== "one-call-is-slow")

function scratchFolder() {
  // Inside this package, whose dependencies the programs import.
  const cache = join(here, "../.cache")
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, "incident-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

async function run(code, { flags = [], env = {}, folder = scratchFolder() } = {}) {
  writeFileSync(join(folder, "app.js"), code)
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [...flags, "app.js"], {
    cwd: folder,
    env: { NO_COLOR: "1", ...env },
  }).catch((failure) => failure)
  return (stdout + stderr).replaceAll(`file://${folder}/`, "").replaceAll(`${folder}/`, "")
}

async function expectAsShown(name, flags) {
  const env = IN_DEBUG_MODE.includes(name) ? { KOROU_DEBUG: "1" } : {}
  expect(withoutTimes(await run(programOf(name), { flags, env }))).toContain(
    withoutTimes(blockIn(name, "console")),
  )
}

test("every output on the page has its program", () =>
  expect([...sections.keys()].filter((name) => blockIn(name, "console")).toSorted()).toEqual(printing))

test.each(printing)("%s prints what the page shows", (name) => expectAsShown(name, []))

test.each([
  ["a-failure", ["--enable-source-maps"]],
  ["memory-grows", ["--enable-source-maps"]],
  ["debug-mode", ["--enable-source-maps"]],
  ["a-failure", ["--frozen-intrinsics", "--stack-trace-limit=100"]],
  ["memory-grows", ["--frozen-intrinsics"]],
  ["the-forgotten-yield", ["--frozen-intrinsics"]],
  ["debug-mode", ["--frozen-intrinsics", "--stack-trace-limit=100"]],
])("%s prints the same with %s", expectAsShown)

test("in one file with Korou, a failure and a dump still have the user's calls", async () => {
  const bundled = (name) =>
    buildSync({
      entryPoints: [join(here, "incidents", `${name}.js`)],
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      external: ["effect"],
    }).outputFiles[0].text
  const stack = await run(bundled("a-failure"))
  expect(stack).toMatch(/at parseRow [^]*at readRows [^]*at importPrices [^]*at nightly .*\n$/)
  expect(stack).not.toMatch(/\.next |\.throw |resumeFrame|node:/)
  expect(await run(bundled("memory-grows"))).toMatch(/500 × .*, at watchPrice \(.*\nchannel/)
})

test.each([
  ["recordTrace", "trace.json", {}],
  ["KOROU_TRACE", "whole.json", { KOROU_TRACE: "whole.json" }],
])("DevTools' engine finds the straggler in the file of %s", async (_, file, env) => {
  const folder = scratchFolder()
  expect(await run(programOf("one-call-is-slow"), { folder, env })).toBe("")
  const model = TraceModel.Model.createWithAllHandlers()
  await model.parse(JSON.parse(readFileSync(join(folder, file), "utf8")).traceEvents)
  const rows = Handlers.Threads.threadsInTrace(model.parsedTrace().data)
  // As the panel sorts them.
  rows.sort((first, second) => second.entries.length - first.entries.length)
  expect(rows.map(({ name }) => name)).toEqual(["quotes#1", "· north#2", "· south#3", "· east#4", "· west#5"])
  const [east, ...others] = [...rows[3].tree.roots].filter(({ entry }) => entry.dur > 0)
  expect([east.entry.name, others]).toEqual(["east#4: completed", []])
  expect(east.children.find(({ entry }) => entry.name === "waits in delay(400)").entry.dur).toBeGreaterThan(
    399_000,
  )
})

test("a trace has the timeout that ended a coroutine silently", async () => {
  const folder = scratchFolder()
  await run(programOf("a-coroutine-stops-silently"), { folder, env: { KOROU_TRACE: "trace.json" } })
  const { traceEvents } = JSON.parse(readFileSync(join(folder, "trace.json"), "utf8"))
  expect(traceEvents.find(({ name }) => name === "upload#2: cancelled").args.reason).toMatch(/timed out/)
})

test("with the recipe, Sentry gets each uncaught failure once, with its callers", async () => {
  const exceptions = []
  const sentry = createServer(async (request, response) => {
    for (const line of (await text(request)).trim().split("\n"))
      exceptions.push(...(JSON.parse(line).exception?.values ?? []))
    response.end("{}")
  }).listen(0, "127.0.0.1")
  onTestFinished(() => sentry.close())
  await once(sentry, "listening")
  const main = `
    import { CompletableDeferred, CoroutineScope, delay, GlobalScope, launch, supervisorScope } from "korou"
    import { requestHandler, serve } from "korou/node"
    function* fail(message) {
      yield* awaitPromise(Promise.reject(new Error(message)))
    }
    function* main() {
      yield* GlobalScope.launch(() => fail("global")).join()
      yield* CoroutineScope().launch(() => fail("scope")).join()
      yield* supervisorScope(() => void launch(() => fail("supervised")))
      const address = CompletableDeferred()
      const options = { port: 0, host: "127.0.0.1", onListening: ({ port }) => address.complete(port) }
      launch(() => serve(requestHandler(() => fail("request")), options))
      yield* awaitPromise(fetch("http://127.0.0.1:" + (yield* address.await())))
      yield* fail("root")
    }`
  const env = { SENTRY_DSN: `http://key@127.0.0.1:${sentry.address().port}/1` }
  const printed = await run(main + "\n" + blockIn("sentry", "ts fragment").replace("2000", "30_000"), { env })
  expect(exceptions.map(({ value }) => value).toSorted(), printed).toEqual([
    "global",
    "request",
    "root",
    "scope",
    "supervised",
  ])
  const { frames } = exceptions.find(({ value }) => value === "root").stacktrace
  expect(frames.map((frame) => frame.function)).toEqual(["?", "main", "fail"])
})
