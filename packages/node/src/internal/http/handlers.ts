import type { ServerResponse } from "node:http"
import { type CoroutineScope, IllegalArgumentException } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { AnyResponse } from "../../requestHandler.ts"
import { Exchange, ExpressExchange, type Next } from "./Exchange.ts"
import { FastifyExchange, type FastifyReply, type FastifyUse } from "./FastifyExchange.ts"
import { startRequest } from "./RequestCoroutine.ts"
import { rawResponseOf, socketOf } from "./responses.ts"

// Express tells a handler from an error handler by its `length`, so the parameter lists here matter.

type HandlerBlock = (...parameters: never[]) => unknown
type Handler = (this: unknown, request: unknown, response: AnyResponse, third?: unknown) => unknown

/** The function that a framework calls for `requestHandler(block)`. */
export function makeRequestHandler(block: HandlerBlock): Handler {
  return function (request, response, third, fourth: unknown = undefined) {
    const exchange = exchangeFor("requestHandler", response, third, fourth)
    return startIfWanted(exchange, (scope) => Reflect.apply(block, this, [request, response, scope]))
  }
}

/** The function that a framework calls for `middleware(block)`. */
export function makeMiddleware(block: HandlerBlock): Handler {
  return function (request, response, third, fourth: unknown = undefined) {
    const exchange = exchangeFor("middleware", response, third, fourth)
    const next = isNext(third) ? exchange.passOnThrough(third) : third
    return startIfWanted(exchange, (scope) => Reflect.apply(block, this, [request, response, next, scope]))
  }
}

/** The function that a framework calls for `errorHandler(block)`. It runs even if the client has left. */
export function makeErrorHandler(
  block: HandlerBlock,
): (this: unknown, error: unknown, request: unknown, response: AnyResponse, next?: unknown) => unknown {
  return function (error, request, response, fourth) {
    const exchange = exchangeFor("errorHandler", response, fourth, undefined)
    const next = exchange.passOnThrough(
      isNext(fourth) ? fourth : (passed = error) => (response as FastifyReply).send(passed),
    )
    return startRequest(exchange, (scope) =>
      Reflect.apply(block, this, [error, request, response, next, scope]),
    )
  }
}

/** The client may have left while earlier middleware ran. Fastify's hooks still run, since some are for that case. */
function startIfWanted(exchange: Exchange, handle: (scope: CoroutineScope) => unknown): unknown {
  const isHook = exchange instanceof FastifyExchange && exchange.use !== "handler"
  return isHook || socketOf(exchange.response)?.destroyed !== true
    ? startRequest(exchange, handle)
    : undefined
}

function exchangeFor(caller: string, response: AnyResponse, third: unknown, fourth: unknown): Exchange {
  if (typeof response === "object" && response !== null) {
    const raw = rawResponseOf(response)
    if (raw?.req?.httpVersionMajor === 2) {
      throw new IllegalArgumentException(
        `${caller}: response must be one of HTTP/1, but this server speaks HTTP/2. Use an async handler that calls runServed, under serveWith.`,
      )
    }
    if ("raw" in response && "hijack" in response)
      return new FastifyExchange(response as FastifyReply, fastifyUse(caller, third, fourth))
    if (isResponse(raw)) return isNext(third) ? new ExpressExchange(raw, third) : new Exchange(raw, response)
  }
  throw badArgument(
    caller,
    "the response that it is called with",
    "one of node:http or Express, or a Fastify reply (error handlers need errorHandler, and Hono needs fetchHandler)",
    response,
  )
}

/** A hook is given `done` last. */
function fastifyUse(caller: string, third: unknown, fourth: unknown): FastifyUse {
  if (isNext(fourth)) return "payload hook"
  return isNext(third) ? "hook" : caller === "errorHandler" ? "error handler" : "handler"
}

function isResponse(value: ServerResponse | undefined): boolean {
  return typeof value?.writeHead === "function"
}

function isNext(value: unknown): value is Next {
  return typeof value === "function"
}
