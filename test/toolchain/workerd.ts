import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { build } from "esbuild"

/** Bundles `entry` with wrangler's conditions, and serves it in the workerd that `project` has installed, on loopback. */
export async function startWorker(project, entry, { date, flags, objects = [] }) {
  const folder = mkdtempSync(join(project, "worker-"))
  await build({
    entryPoints: [join(project, entry)],
    outfile: join(folder, "worker.js"),
    conditions: ["workerd", "worker", "browser"],
    external: ["cloudflare:*", "node:*"],
    bundle: true,
    format: "esm",
    keepNames: true,
  })
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      services = [
        (name = "nowhere", network = (allow = [])),
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
          globalOutbound = "nowhere",
          durableObjectStorage = (inMemory = void),
          durableObjectNamespaces = [${objects.map((name) => `(className = "${name}", uniqueKey = "${name}")`)}],
          bindings = [${objects.map((name) => `(name = "${name}", durableObjectNamespace = "${name}")`)}],
        )),
      ],
    );`,
  )
  const workerd = createRequire(join(project, "package.json"))("workerd").default
  const server = spawn(workerd, ["serve", "--verbose", "--control-fd=3", "config.capnp"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  })
  let log = ""
  for (const output of [server.stdout, server.stderr]) output.on("data", (text) => (log += text))
  const closed = once(server, "close")
  const [line] = await Promise.race([once(createInterface(server.stdio[3]), "line"), closed])
  if (typeof line !== "string") throw new Error(`workerd did not start:\n${log}`)

  return {
    /** The JSON that the worker answers with. */
    async ask(path, body) {
      const request = { method: "POST", body: JSON.stringify(body), signal: AbortSignal.timeout(120_000) }
      const response = await fetch(`http://127.0.0.1:${JSON.parse(line).port}${path}`, request)
      if (!response.ok) throw new Error(`${path} answered ${response.status}:\n${log.slice(-3000)}`)
      return response.json()
    },
    async stop() {
      server.kill("SIGKILL")
      await closed
    },
  }
}
