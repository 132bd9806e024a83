import { isIPv4, isIPv6 } from "node:net"
import { badArgument, checkOptions } from "@korou/core/utilities"

/** Where a runner listens. Port 0 is any free one. */
export interface Address {
  readonly host: string
  readonly port: number
}

type AddressInput =
  | string
  | number
  | { readonly host?: string | undefined; readonly port?: number | undefined }

const LOOPBACK = "127.0.0.1"

/** Where the other runners reach this one. */
export function readAddress(input: AddressInput = 0): Address {
  const address = read("address", input, { host: LOOPBACK, port: 0 })
  if (!/^[0.:]+$/.test(address.host)) return address
  const expected = "one at which the other runners can reach this one (to listen on all, use `listen`)"
  throw badArgument("withCluster", "address's host", expected, address.host)
}

/** Where the runner at `address` listens. */
export function readListenAddress(input: AddressInput | undefined, address: Address): Address {
  return input === undefined ? address : read("listen", input, address)
}

export function isLoopback(host: string): boolean {
  return host === "::1" || (isIPv4(host) && host.startsWith("127."))
}

/** An address as the engine's tables have it. */
export function addressKey({ host, port }: Address): string {
  return `${host}:${port}`
}

function read(option: string, input: AddressInput, defaults: Address): Address {
  const { host = defaults.host, port = defaults.port } = partsOf(option, input)
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw badArgument("withCluster", `${option}'s port`, "a whole number from 0 to 65535", port)
  // The engine writes the host into its SQL as it is.
  if (typeof host !== "string" || !(/^[\w.-]{1,240}$/.test(host) || isIPv6(host)))
    throw badArgument("withCluster", `${option}'s host`, "a host name or an IP address", host)
  // A name could resolve to anything.
  return { host: host === "localhost" ? LOOPBACK : host, port }
}

function partsOf(option: string, input: AddressInput): Exclude<AddressInput, string | number> {
  if (typeof input === "number") return { port: input }
  if (typeof input !== "string") {
    checkOptions(`withCluster's ${option}`, input, ["host", "port"])
    return input
  }
  const parts = /^(?:(?:\[(.+)\]|([^:]+)):)?(\d+)$/.exec(input)
  if (parts === null)
    throw badArgument("withCluster", option, 'a host and a port, such as "10.0.0.5:7000"', input)
  return { host: parts[1] ?? parts[2], port: Number(parts[3]) }
}
