import { execFile } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, onTestFinished, test } from "vitest"

const root = fileURLToPath(new URL("../../..", import.meta.url))

/** A project that has the built package and `peers`, and nothing else. */
function project(...peers) {
  const folder = mkdtempSync(join(tmpdir(), "korou-cluster-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, "node_modules/@effect"), { recursive: true })
  for (const name of ["dist", "package.json"])
    cpSync(join(root, name), join(folder, "node_modules/korou", name), { recursive: true })
  symlinkSync(realpathSync(join(root, "node_modules/effect")), join(folder, "node_modules/effect"))
  for (const peer of peers)
    symlinkSync(
      realpathSync(join(root, "packages/cluster/node_modules", peer)),
      join(folder, "node_modules", peer),
    )
  return async (source) => {
    const options = { cwd: folder, env: { PATH: process.env.PATH } }
    return (await promisify(execFile)(process.execPath, ["--input-type=module", "-e", source], options))
      .stdout
  }
}

// Each of these fails before it would connect.
const JOIN = `
  const { runBlocking } = await import("korou")
  const { withCluster } = await import("korou/cluster")
  await runBlocking(() => withCluster({ database: "postgres://127.0.0.1:0/none" }, () => {})).catch((failure) => console.log(failure.message))`

test("with only effect installed it runs in one process, loads no engine, and lets the process end", async () => {
  const output = await project()(`
    import { registerHooks } from "node:module"
    registerHooks({ load: (url, context, next) => (/effect.dist.(cluster|rpc|sql)/.test(url) && console.log(url), next(url, context)) })
    const { runBlocking } = await import("korou")
    const { entity, withCluster } = await import("korou/cluster")
    const echo = entity("echo", (id) => ({ say: (text) => id + text }))
    console.log(await runBlocking(() => withCluster({ host: [echo] }, () => echo("a").run("say", "b"))))`)
  expect(output).toBe("ab\n")
})

test.each([[[]], [["@effect/platform-node"]]])(
  "a database with the peers %j says what to install",
  async (peers) => {
    expect(await project(...peers)(JOIN)).toContain("npm install @effect/platform-node @effect/sql-pg")
  },
)

test.each([
  [
    "ShardingConfig",
    "shardLockDisableAdvisory",
    /it has no ShardingConfig.defaults.shardLockDisableAdvisory/,
  ],
  ["ClusterSchema", "const InterruptOnTermination", /it has no ClusterSchema.InterruptOnTermination/],
])("an Effect whose %s has renamed %s is refused at the start", async (module, name, message) => {
  const output = await project(
    "@effect/platform-node",
    "@effect/sql-pg",
  )(`
    import { registerHooks } from "node:module"
    registerHooks({
      load(url, context, next) {
        const loaded = next(url, context)
        return url.endsWith("/${module}.js") ? { ...loaded, source: String(loaded.source).replaceAll("${name}", "${name}2") } : loaded
      },
    })
    ${JOIN}`)
  expect(output).toMatch(message)
})
