import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest"
import { run } from "./commands.ts"

const { tools } = inject("installed")
const next = join(tools, "node_modules/next/dist/bin/next")
const app = join(tools, "next")

describe.each([
  { name: "as it comes", settings: {}, onThePage: "serverExternalPackages" },
  { name: "with Korou external", settings: { EXTERNAL_PACKAGE: "korou" }, onThePage: "had the lock" },
])("Next $name", { timeout: 300_000 }, ({ settings, onThePage }) => {
  const env = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", ...settings }
  let server, origin
  let log = ""
  const get = async (path, user = "") => (await fetch(origin + path, { headers: { user } })).text()

  beforeAll(async () => {
    await run(process.execPath, [next, "build"], app, { ...env, NODE_ENV: "production" })
    server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], {
      cwd: app,
      env: { ...process.env, ...env, NODE_ENV: "production" },
    })
    for (const output of [server.stdout, server.stderr]) output.on("data", (text) => (log += text))
    while (!log.includes("Ready")) await once(server.stdout, "data")
    origin = /http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]
  }, 900_000)
  afterAll(() => void server?.kill("SIGKILL"))

  test.each(["/node", "/edge", "/proxied"])("%s answers each request with its own header", async (path) => {
    const users = Array.from({ length: 20 }, (_, index) => `user ${index}`)
    expect(await Promise.all(users.map((user) => get(path, user)))).toEqual(users)
    expect(log).not.toMatch(/error|Node\.js API/i)
  })

  test("the proxy's child goes to waitUntil", async () => {
    await get("/proxied")
    await expect.poll(() => log, { timeout: 60_000 }).toContain("waited for the child")
  })

  test("a route and a page share a lock, or are told how to", async () => {
    expect(await get("/shared")).toBe("had the lock")
    expect(await get("/")).toContain(onThePage)
  })
})
