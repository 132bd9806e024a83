import { join } from "node:path"
import { beforeAll, describe, expect, inject, test } from "vitest"
import { entryPoints, run } from "./commands.ts"
import { expectKotlinsOutput, expectKotlinsTraces, writePrograms } from "./programs.ts"

const { tools } = inject("installed")
const bin = (name) => join(tools, "node_modules/.bin", name)
const programs = join(tools, "programs")

const RUNTIMES = [
  { name: "Node 20", command: [bin("node")], version: /^v20\./ },
  { name: "the Node of this test", command: [process.execPath], version: /^v(2[4-9]|[3-9]\d)\./ },
  { name: "Bun 1", command: [bin("bun"), "--no-install"], version: /^1\./ },
  { name: "Deno 2", command: [bin("deno"), "run", "--allow-all"], version: /^deno 2\./ },
]

/** What each part of project/host.js gives. */
const HOST = {
  effects: ["finalized", null],
  streams: [2, 4],
  "async context": ["a", "b"],
  "platform services": "user-of-korou",
  http: ["answered", "cancelled"],
  workers: 42,
  debug: [true, true],
}

beforeAll(() => writePrograms(programs), 300_000)

describe.each(RUNTIMES)("$name", { timeout: 300_000 }, ({ name, command: [file, ...flags], version }) => {
  const start = (...args) => run(file, [...flags, ...args], tools)

  test("is that version", async () => {
    expect(await run(file, ["--version"], tools)).toMatch(version)
  })

  test("loads every entry point", async () => {
    expect(await start("load.js", ...entryPoints)).toBe(entryPoints.map((entry) => `${entry}\n`).join(""))
  })

  test("the twins print what Kotlin printed", async () => {
    const result = join(programs, `twins on ${name}.json`)
    await start("programs/twins.js", result)
    expectKotlinsOutput(result)
  })

  test("the recorded programs do what Kotlin did", async () => {
    const result = join(programs, `traces on ${name}.json`)
    await start("programs/recorded.js", result)
    expectKotlinsTraces(result)
  })

  test.each(Object.entries(HOST))("%s", async (part, expected) => {
    expect(JSON.parse(await start("host.js", part))).toEqual(expected)
  })

  test("require gives the runtime that import gives", async () => {
    expect(await start("required.cjs")).toBe("3600000\n3\n")
  })
})
