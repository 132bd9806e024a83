import { existsSync, readFileSync } from "node:fs"
import type { ConnectionOptions } from "node:tls"

/** What a database URL asks for, beyond what the driver reads of it. */
export interface DatabaseUrl {
  /** The ways to connect, in the order in which to try them. False is without TLS. */
  readonly transports: ReadonlyArray<ConnectionOptions | false>
  readonly applicationName: string | undefined
  /** The parameters that have no effect. */
  readonly ignored: readonly string[]
}

const READ_BY_DRIVER = ["host", "port", "user", "password", "dbname", "options", "connect_timeout"]

/** Reads the TLS settings as libpq does. The driver checks every certificate against Node's own authorities. */
export function readDatabaseUrl(text: string): DatabaseUrl {
  // The error of `new URL` would hold the password.
  if (!URL.canParse(text)) throw new Error("its URL is malformed. Percent-encode the user and the password.")
  const url = new URL(text)
  // To libpq a plus is no space, and the last of two values counts.
  const unread = new Map(new URLSearchParams(url.search.replaceAll("+", "%2B")))
  const take = (name: string): string | undefined => {
    const value = unread.get(name)
    unread.delete(name)
    return value || undefined
  }
  const isUnixSocket = (unread.get("host") ?? decodeURIComponent(url.hostname)).startsWith("/")
  if (unread.get("ssl") === "true" && !unread.has("sslmode")) unread.set("sslmode", "require").delete("ssl")
  const transports = transportsOf(take)
  const applicationName = take("application_name")
  return {
    transports: isUnixSocket ? [false] : transports,
    applicationName,
    ignored: [...unread.keys()].filter((name) => !READ_BY_DRIVER.includes(name)),
  }
}

function transportsOf(take: (name: string) => string | undefined): DatabaseUrl["transports"] {
  const read = (name: string, path = take(name)): Buffer | undefined => {
    if (path === undefined) return undefined
    if (!existsSync(path)) throw new Error(`the file ${path}, which ${name} names, does not exist.`)
    return readFileSync(path)
  }
  const root = take("sslrootcert")
  const mode = take("sslmode") ?? (root === "system" ? "verify-full" : "prefer")
  if (mode === "disable") return [false]
  if (root === "system" && mode !== "verify-full")
    throw new Error(`sslrootcert=system needs sslmode=verify-full, and the URL has ${mode}.`)
  const ca = root === "system" ? undefined : read("sslrootcert", root)
  const tls: ConnectionOptions = {
    ca,
    cert: read("sslcert"),
    key: read("sslkey"),
    passphrase: take("sslpassword"),
    crl: read("sslcrl"),
    rejectUnauthorized: ca !== undefined || mode.startsWith("verify-"),
    // A public authority signs for anyone, so with those the name is always checked.
    ...(ca !== undefined && mode !== "verify-full" && { checkServerIdentity: () => undefined }),
  }
  if (mode === "allow") return [false, tls]
  if (mode === "prefer") return [tls, false]
  if (mode === "require" || mode === "verify-ca" || mode === "verify-full") return [tls]
  throw new Error(
    `sslmode must be disable, allow, prefer, require, verify-ca or verify-full, but is ${mode}.`,
  )
}
