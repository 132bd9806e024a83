import { execFileSync, spawnSync } from "node:child_process"
import { chmodSync, chownSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { findPrograms, serverUser, startPostgres } from "@korou/local-postgres"
import { CoroutineScope, SupervisorJob } from "korou"
import { afterAll, beforeAll, expect, test } from "vitest"
import { joinHere } from "./rig/joinHere.ts"

const folder = mkdtempSync(join(tmpdir(), "korou-tls-"))
const file = (name) => join(folder, name)
let postgres

beforeAll(async () => {
  for (const [name, subject] of [
    ["server", "db"],
    ["stranger", "db"],
    ["client", "postgres"],
  ]) {
    const request = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${subject} -addext subjectAltName=IP:127.0.0.1 -out ${name}.crt -keyout ${name}.key`
    execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "pipe" })
  }
  copyFileSync(file("server.crt"), file("a+b.crt"))
  // Each database is open to one kind of connection.
  writeFileSync(
    file("hba"),
    "hostssl postgres all all trust\nhostnossl template1 all all trust\nhostssl template1 all all cert\n",
  )
  chmodSync(folder, 0o755)
  const user = serverUser()
  if (user !== undefined) chownSync(file("server.key"), user.uid, user.gid)
  postgres = await startPostgres({
    ssl: "on",
    ssl_cert_file: file("server.crt"),
    ssl_key_file: file("server.key"),
    ssl_ca_file: file("client.crt"),
    hba_file: file("hba"),
  })
}, 120_000)
afterAll(async () => {
  await postgres.stop()
  rmSync(folder, { recursive: true })
})

const urlOf = (rest, host = "127.0.0.1") =>
  `postgres://postgres@${host}:${postgres.port}/${rest.replaceAll("./", `${folder}/`)}`

async function attempt(database) {
  await using members = CoroutineScope(SupervisorJob())
  return await joinHere(members, { database }).catch((failure) => ({ failure }))
}

test.each([
  ["postgres", true],
  ["postgres?sslmode=disable", false],
  ["postgres?sslmode=allow", true],
  ["postgres?sslmode=prefer", true],
  ["postgres?sslmode=require", true],
  ["postgres?ssl=true", true],
  ["postgres?sslmode=require&sslrootcert=./stranger.crt", false],
  ["postgres?sslmode=verify-ca", false],
  ["postgres?sslmode=verify-full", false],
  ["postgres?sslmode=verify-full&sslrootcert=./a+b.crt", true],
  ["postgres?sslmode=verify-full&sslrootcert=./stranger.crt", false],
  ["postgres?sslmode=verify-full&sslrootcert=./absent.crt", false],
  ["postgres?sslmode=verify-full&sslrootcert=./server.crt", false, "localhost"],
  ["postgres?sslmode=verify-ca&sslrootcert=./server.crt", true, "localhost"],
  ["postgres?sslmode=verify-ca&sslrootcert=./stranger.crt", false],
  ["postgres?sslmode=sometimes", false],
  ["template1?sslmode=prefer", true],
  ["template1?sslmode=require", false],
  ["template1?sslmode=require&sslcert=./client.crt&sslkey=./client.key", true],
])("%s connects if psql does (%s)", async (rest, connects, host) => {
  const url = urlOf(rest, host)
  const psql = spawnSync(join(findPrograms(), "psql"), [url, "-Xc", "SELECT 1"], { env: { HOME: folder } })
  expect(psql.status === 0).toBe(connects)
  const { failure } = await attempt(url)
  if (connects) expect(failure).toBeUndefined()
  else expect(failure.message).toMatch(/^withCluster could not use the database: /)
})

test("a parameter that has no effect is named", async () => {
  const { logged } = await attempt(
    urlOf("postgres?schema=shop&application_name=shop&pgbouncer=true&connect_timeout=30"),
  )
  expect(logged).toEqual([
    expect.stringMatching(/"schema" .* has no effect.* give each a `name`/),
    expect.stringMatching(/"pgbouncer" .* has no effect/),
  ])
})
