import { spawn } from "node:child_process"
import { randomBytes } from "node:crypto"
import { chownSync, mkdtempSync, writeFileSync } from "node:fs"
import type { Socket } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { freePort } from "./freePort.ts"
import { findPrograms, serverUser } from "./installation.ts"

/** A running PostgreSQL server with an empty database. */
export interface LocalPostgres extends AsyncDisposable {
  /** `postgres://postgres:PASSWORD@127.0.0.1:PORT/postgres` */
  readonly url: string
  readonly port: number
  /** Stops the server and deletes its files. */
  stop(): Promise<void>
}

// The server lives until the shell's input closes, which also happens when its starter is killed.
const SUPERVISOR = `
trap '' PIPE
trap 'rm -rf "$FOLDER"' EXIT
"$PROGRAMS/initdb" -D "$FOLDER/data" -U postgres -A scram-sha-256 --pwfile="$FOLDER/password" \
  -E UTF8 --no-locale --no-sync >&2 || exit 1
"$PROGRAMS/postgres" -D "$FOLDER/data" -h 127.0.0.1 -p "$PORT" -k "" "$@" &
server=$!
exec 3<&0
(read -r _ <&3; kill -QUIT $server) >/dev/null 2>&1 &
wait $server
`

/**
 * Starts a throwaway PostgreSQL on a free loopback port, with `fsync` off unless `settings` say
 * otherwise. It does not keep this process alive, and is stopped and deleted when this process ends.
 */
export async function startPostgres(settings: Readonly<Record<string, string>> = {}): Promise<LocalPostgres> {
  const programs = findPrograms()
  const user = serverUser()
  const port = await freePort()
  const password = randomBytes(16).toString("hex")
  const folder = mkdtempSync(join(tmpdir(), "korou-postgres-"))
  writeFileSync(join(folder, "password"), password)
  if (user !== undefined)
    for (const path of [folder, join(folder, "password")]) chownSync(path, user.uid, user.gid)

  const flags = Object.entries({ fsync: "off", ...settings }).map(([name, value]) => `--${name}=${value}`)
  const supervisor = spawn("/bin/sh", ["-c", SUPERVISOR, "sh", ...flags], {
    ...user,
    cwd: folder,
    env: { PATH: process.env.PATH, LC_ALL: "C", PROGRAMS: programs, FOLDER: folder, PORT: String(port) },
    stdio: ["pipe", "ignore", "pipe"],
    // Ctrl-C must not take the database away from programs that are still shutting down.
    detached: true,
  })
  const exited = new Promise<unknown>((resolve) => supervisor.once("exit", resolve).once("error", resolve))

  await new Promise<void>((resolve, reject) => {
    let log = ""
    const watch = (text: string): void => {
      log += text
      if (!log.includes("ready to accept connections")) return
      supervisor.stderr.off("data", watch).resume()
      resolve()
    }
    supervisor.stderr.setEncoding("utf8").on("data", watch)
    supervisor.once("error", reject)
    supervisor.once("close", () => reject(new Error(`PostgreSQL did not start:\n${log}`)))
  })
  for (const handle of [supervisor, supervisor.stdin as Socket, supervisor.stderr as Socket]) handle.unref()

  const stop = async (): Promise<void> => {
    supervisor.ref()
    supervisor.stdin.destroy()
    await exited
  }
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    port,
    stop,
    [Symbol.asyncDispose]: stop,
  }
}
