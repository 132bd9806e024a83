import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"
import { startNode } from "@korou/node/test-support"

export const root = fileURLToPath(new URL("../../../..", import.meta.url))

/** Node's arguments in the root script `app:NAME`, so that the tests run what a user would. */
export function scriptOf(name) {
  const { scripts } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
  return scripts[`app:${name}`].split(" ").slice(1)
}

export function startApp(name, ...args) {
  return startNode([...scriptOf(name), ...args.map(String)], { cwd: root })
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "korou-app-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Puts a server on a free loopback port until the test ends, and returns the port. */
export async function listen(server) {
  const sockets = []
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})))
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return server.address().port
}

/** Starts an app on a free port, unless `args` name one, and waits until it listens. */
export async function startServer(name, ...args) {
  const app = startApp(name, "--port", 0, ...args)
  const [url, port] = await app.printed(/http:\/\/127\.0\.0\.1:(\d+)(?=\D)/)
  return {
    ...app,
    url,
    port,
    get: async (path) => (await fetch(url + path)).json(),
    put: (path, body) => fetch(url + path, { method: "PUT", body }),
    delete: (path) => fetch(url + path, { method: "DELETE" }),
    kill: (signal = "SIGKILL") => (app.child.kill(signal), app.ended),
  }
}
