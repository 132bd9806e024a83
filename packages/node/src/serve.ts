import type { RequestListener, Server } from "node:http"
import type { Input as DurationInput } from "effect/Duration"
import { IllegalArgumentException, type Suspend } from "@korou/core"
import { fetchHandlers } from "@korou/http/internal"
import { currentFrame, mustRun, Serving } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { readServeOptions, runServer, type ServeSettings } from "./internal/http/runServer.ts"

/** Where a server listens. */
export interface ServerAddress {
  readonly host: string
  readonly port: number
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string
}

/** The named arguments of `serve` and `serveRouter`. */
export interface ServeOptions {
  /** 0, the default, takes a free port. */
  readonly port?: number | undefined
  /** `127.0.0.1` by default. Pass `0.0.0.0` or `::` to accept other machines. */
  readonly host?: string | undefined
  /** How long requests in flight may go on once shutdown begins. 10 seconds by default. */
  readonly drainTimeout?: DurationInput | undefined
  /** Called once the server listens. It may suspend, and requests are served meanwhile. */
  readonly onListening?: ((address: ServerAddress) => unknown) | undefined
}

/**
 * Serves HTTP until the caller is cancelled, then drains: it stops listening, ends event streams
 * and WebSockets, lets the requests in flight finish, cancels those that outlast `drainTimeout`, and waits for their
 * cleanup. `app` is a `requestHandler`, an Express app, or a `node:http` or `node:https` server such
 * as Fastify's. A server that already listens keeps its address.
 *
 * ```ts
 * yield* serve(app, { port: 8080, onListening: ({ url }) => console.log(url) })
 * ```
 */
export function serve(app: RequestListener | Server, options: ServeOptions = {}): Suspend<void> {
  if (typeof app !== "function" && typeof app?.closeAllConnections !== "function")
    throw badArgument(
      "serve",
      "app",
      "a request handler or a node:http server (for Fastify, app.server; for Hono, getRequestListener(app.fetch))",
      app,
    )
  if (typeof app === "function" && Reflect.get(app, Symbol.toStringTag) === "GeneratorFunction")
    throw new IllegalArgumentException("serve: app must not be a bare block. Wrap it: requestHandler(block).")
  if (fetchHandlers.has(app)) {
    throw new IllegalArgumentException(
      "serve: app must not be a bare fetchHandler. Wrap it: getRequestListener(handler), from @hono/node-server.",
    )
  }
  return mustRun("serve", serveApp(app, readServeOptions("serve", options)))
}

function* serveApp(app: RequestListener | Server, settings: ServeSettings): Suspend<void> {
  const frame = currentFrame("serve")
  frame.ensureActive()
  // Not imported, so that a program with no server does not load it.
  const server = typeof app === "function" ? process.getBuiltinModule("node:http").createServer(app) : app
  yield* runServer(server, new Serving(frame.environment), settings)
}
