import type { Server } from "node:http"
import type { AddressInfo } from "node:net"
import { NonCancellable, type Suspend, withContext } from "@korou/core"
import { awaitReturned, type Serving } from "@korou/core/kernel"
import { badArgument, checkFunction, checkOptions, toMillis } from "@korou/core/utilities"
import type { ServeOptions, ServerAddress } from "../../serve.ts"
import { ServerRun } from "./ServerRun.ts"

/** `ServeOptions`, checked and with the defaults filled in. */
export interface ServeSettings {
  readonly port: number
  readonly host: string
  readonly drainMillis: number
  readonly onListening: ServeOptions["onListening"]
}

/** Checks the options that `caller` was given. */
export function readServeOptions(caller: string, options: ServeOptions): ServeSettings {
  checkOptions(caller, options, ["port", "host", "drainTimeout", "onListening"])
  const { port = 0, host = "127.0.0.1", drainTimeout, onListening } = options
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw badArgument(caller, "port", "a whole number from 0 to 65535", port)
  if (typeof host !== "string" || host === "")
    throw badArgument(caller, "host", 'a host name or an address, such as "0.0.0.0"', host)
  if (onListening !== undefined) checkFunction(caller, "onListening", onListening)
  return { port, host, drainMillis: readDrainTimeout(caller, drainTimeout), onListening }
}

/** The option `drainTimeout`, in milliseconds. */
export function readDrainTimeout(
  caller: string,
  drainTimeout: ServeOptions["drainTimeout"] = 10_000,
): number {
  return Math.max(0, toMillis(caller, "drainTimeout", drainTimeout))
}

/** Serves until the caller is cancelled or the server ends, then drains. */
export function* runServer(server: Server, serving: Serving, settings: ServeSettings): Suspend<void> {
  const { port, host, drainMillis, onListening } = settings
  const run = new ServerRun(server, serving)
  try {
    yield* run.listen({ port, host })
    if (onListening !== undefined && server.listening) yield* awaitReturned(onListening(addressOf(server)))
    yield* run.awaitEnd()
  } finally {
    yield* withContext(NonCancellable, () => run.drain(drainMillis))
  }
}

function addressOf(server: Server): ServerAddress {
  const address = server.address() as AddressInfo | string
  const scheme = "setSecureContext" in server ? "https" : "http"
  if (typeof address === "string")
    return { host: address, port: 0, url: `${scheme}+unix://${encodeURIComponent(address)}` }
  const { address: host, port } = address
  return { host, port, url: `${scheme}://${host.includes(":") ? `[${host}]` : host}:${port}` }
}
