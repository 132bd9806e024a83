import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { startPostgres } from "../src/index.ts"
import { findPrograms } from "../src/installation.ts"

const ask = (url: string, query: string) =>
  execFileSync(join(findPrograms(), "psql"), [url, "-Atc", query], { encoding: "utf8", stdio: "pipe" }).trim()

test("it answers on loopback with the given settings, and stop leaves nothing", async () => {
  const server = await startPostgres({ max_connections: "17" })
  expect(ask(server.url, "show listen_addresses")).toBe("127.0.0.1")
  expect(ask(server.url, "show max_connections")).toBe("17")
  const folder = dirname(ask(server.url, "show data_directory"))
  await server.stop()
  expect(existsSync(folder)).toBe(false)
  expect(() => ask(server.url, "select 1")).toThrow(/refused/)
})

test("a server that cannot start says why", async () => {
  await expect(startPostgres({ no_such_setting: "1" })).rejects.toThrow(/no_such_setting/)
})

test("it is deleted when its starter is killed", async () => {
  const script = `import { startPostgres } from ${JSON.stringify(new URL("../src/index.ts", import.meta.url))}
    console.log((await startPostgres()).url); setInterval(() => {}, 1000)`
  const starter = spawn(process.execPath, ["--input-type=module", "-e", script])
  onTestFinished(() => starter.kill())
  const [url] = await once(starter.stdout, "data")
  const folder = dirname(ask(String(url).trim(), "show data_directory"))
  starter.kill("SIGKILL")
  await expect.poll(() => existsSync(folder), { timeout: 20_000 }).toBe(false)
})
