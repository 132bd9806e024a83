import type { IncomingMessage, ServerResponse } from "node:http"
import type { Block, CoroutineScope } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { makeRequestHandler } from "./internal/http/handlers.ts"

/** Node's response, Express's, or Fastify's reply, which wraps Node's. */
export type AnyResponse = ServerResponse | { readonly raw: ServerResponse }

/**
 * Makes a handler for `node:http`, Express or Fastify that runs `block` in a coroutine for each
 * request. A client that leaves before the response has ended cancels the coroutine and its
 * children. A failure goes to the framework's error handler; with none, the client gets a 500 and
 * the failure is reported as a `launch` reports it. Under `serve`, the coroutine inherits that call's
 * context and is drained on shutdown.
 *
 * The framework sees what an `async` function would give it: `this` is passed on, a promise or a
 * suspending call that the block returns is awaited, and Fastify sends the result, even if there is none.
 *
 * ```ts
 * const hello = requestHandler(function* (request, response) {
 *   yield* delay(10)
 *   response.end(`hello ${request.url}`)
 * })
 * ```
 */
export function requestHandler<Request = IncomingMessage, Response extends AnyResponse = ServerResponse>(
  block: (
    request: Request,
    response: Response,
    scope: CoroutineScope,
  ) => ReturnType<Block<CoroutineScope>> | NoInfer<Response>,
): (request: Request, response: Response) => void {
  checkBlock("requestHandler", block)
  return makeRequestHandler(block)
}
