import type { Input as DurationInput } from "effect/Duration"
import { IllegalArgumentException } from "@korou/core"
import { badArgument, checkOptions, toMillis } from "@korou/core/utilities"
import { type Address, isLoopback, readAddress, readListenAddress } from "./address.ts"
import { type Definition, definitionOf, type Hosted } from "./definitions.ts"

/** The named arguments of `withCluster`. */
export interface ClusterOptions {
  /** The entity types and singletons that this process can run. With none, it only calls. */
  readonly host?: readonly Hosted[] | undefined
  /** The URL of the PostgreSQL database where the runners meet. With none, everything runs in this process. */
  readonly database?: string | undefined
  /**
   * Keeps this cluster apart from others in the same database. Up to 32 lower-case letters, digits,
   * dashes and underscores, the same in every process.
   */
  readonly name?: string | undefined
  /**
   * Where the others reach this process, and where it listens: `"10.0.0.5:7000"`, a port, or both
   * by name. By default a free port on `127.0.0.1`. Any host but loopback needs a `secret`.
   */
  readonly address?:
    | string
    | number
    | { readonly host?: string | undefined; readonly port?: number | undefined }
    | undefined
  /**
   * Where this process listens, if that is not `address`: `"0.0.0.0:7000"` in a container. A host or
   * port that it leaves out is that of `address`.
   */
  readonly listen?: ClusterOptions["address"]
  /** A random string of at least 16 characters, the same in every process. It authenticates and encrypts. */
  readonly secret?: string | undefined
  /** How long a silent runner keeps its entities. 10 seconds by default, and the same in every process. */
  readonly failoverTime?: DurationInput | undefined
  /** How long an entity lives with no call and no collector. One minute by default; it may be `Infinity`. */
  readonly idleTime?: DurationInput | undefined
}

/** `ClusterOptions`, checked and with their defaults. */
export interface Settings {
  readonly definitions: readonly Definition[]
  readonly idleMillis: number
  /** Unset when everything runs in this process. */
  readonly network: NetworkSettings | undefined
}

export interface NetworkSettings {
  readonly database: string
  readonly name: string | undefined
  readonly address: Address
  readonly listen: Address
  readonly secret: string | undefined
  readonly failoverMillis: number
}

const SHORTEST_SECRET = 16
const OPTIONS = ["host", "database", "name", "address", "listen", "secret", "failoverTime", "idleTime"]

export function readOptions(options: ClusterOptions): Settings {
  checkOptions("withCluster", options, OPTIONS)
  const { host = [], database, name, secret, failoverTime = 10_000, idleTime = 60_000 } = options
  const address = readAddress(options.address)
  const listen = readListenAddress(options.listen, address)
  if (options.listen !== undefined && options.address === undefined)
    throw new IllegalArgumentException(
      "withCluster: listen needs an address, at which the other runners reach this one.",
    )
  // It becomes a part of the tables' names.
  if (name !== undefined && (typeof name !== "string" || !/^[a-z\d_-]{1,32}$/.test(name)))
    throw badArgument(
      "withCluster",
      "name",
      "up to 32 lower-case letters, digits, dashes and underscores",
      name,
    )
  const failoverMillis = readFailoverTime(failoverTime)
  for (const each of [address, listen]) checkSecret(secret, each)
  if (database !== undefined) checkDatabase(database)
  return {
    definitions: readHost(host),
    idleMillis: readIdleTime("withCluster", idleTime),
    network: database === undefined ? undefined : { database, name, address, listen, secret, failoverMillis },
  }
}

export function readIdleTime(caller: string, time: DurationInput): number {
  const millis = toMillis(caller, "idleTime", time)
  if (millis <= 0) throw badArgument(caller, "idleTime", "more than zero", time)
  return millis
}

function readFailoverTime(time: DurationInput): number {
  const millis = toMillis("withCluster", "failoverTime", time)
  if (millis < 2000 || millis > 3_600_000)
    throw badArgument("withCluster", "failoverTime", "between 2 seconds and an hour", time)
  // The engine counts a lease in whole seconds, and would round up.
  return millis - (millis % 1000)
}

function readHost(host: readonly Hosted[]): Definition[] {
  if (!Array.isArray(host))
    throw badArgument("withCluster", "host", "an array of entities and singletons", host)
  const definitions = [...new Set(Array.from(host, definitionOf))]
  for (const { kind, name } of definitions) {
    if (definitions.filter((other) => other.kind === kind && other.name === name).length > 1)
      throw new IllegalArgumentException(
        `withCluster: host has more than one ${kind} named "${name}". Rename one.`,
      )
  }
  return definitions
}

// Neither of these two shows the value that it got, which may end up in a log.

function checkSecret(secret: unknown, address: Address): void {
  if (secret === undefined && !isLoopback(address.host)) {
    throw new IllegalArgumentException(
      `withCluster: the address ${address.host} is not loopback, so it needs a secret. Pass the same random string as \`secret\` in every process.`,
    )
  }
  if (secret !== undefined && (typeof secret !== "string" || secret.length < SHORTEST_SECRET)) {
    throw new IllegalArgumentException(
      `withCluster: secret must be a string of at least ${SHORTEST_SECRET} characters. Make one with \`openssl rand -hex 32\`.`,
    )
  }
}

function checkDatabase(database: unknown): void {
  if (typeof database === "string" && /^postgres(ql)?:\/\//.test(database)) return
  throw new IllegalArgumentException(
    "withCluster: database must be a URL, as a string such as postgres://user:password@host/name, or undefined to run in this process.",
  )
}
