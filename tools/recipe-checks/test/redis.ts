// A Redis for the test file that imports this.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { freePort } from "@korou/local-postgres"
import { afterAll } from "vitest"

export const connection = { host: "127.0.0.1", port: await freePort() }

const flags = ["--bind", connection.host, "--port", String(connection.port), "--save", ""]
const server = spawn("redis-server", flags, { stdio: ["ignore", "pipe", "inherit"] })
afterAll(() => Promise.all([once(server, "exit"), server.kill()]))

await new Promise((resolve, reject) => {
  let log = ""
  server.stdout.on("data", (text) => (log += text).includes("Ready to accept connections") && resolve())
  server.once("close", () => reject(new Error(`Redis did not start:\n${log}`)))
  server.once("error", (cause) =>
    reject(new Error('Install Redis: "apt-get install redis-server" or "brew install redis".', { cause })),
  )
})
