import type { IncomingMessage, ServerResponse } from "node:http"
import type { Block, CoroutineScope } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { makeErrorHandler, makeMiddleware } from "./internal/http/handlers.ts"
import type { AnyResponse } from "./requestHandler.ts"

/**
 * `requestHandler` for Express's middleware and Fastify's hooks: the block also gets the framework's
 * third argument. For Express that is `next`. A Fastify hook is over when its coroutine completes,
 * or sooner if it calls `done`; one that is given a payload gets that instead, and may return another.
 * A block that is cancelled before then lets the request go no further.
 *
 * ```ts
 * app.use(middleware(function* (request: Request, response: Response, next) {
 *   response.locals.user = yield* sessions.find(request.headers.cookie)
 *   next()
 * }))
 * ```
 */
export function middleware<
  Request = IncomingMessage,
  Response extends AnyResponse = ServerResponse,
  Next = (error?: Response extends ServerResponse ? unknown : Error) => void,
>(
  block: (
    request: Request,
    response: Response,
    next: Next,
    scope: CoroutineScope,
  ) => ReturnType<Block<CoroutineScope>> | NoInfer<Response>,
): (request: Request, response: Response, next: Next) => void {
  checkBlock("middleware", block)
  return makeMiddleware(block)
}

/**
 * `requestHandler` for Express's error middleware and Fastify's `setErrorHandler`. On both,
 * `next(error)` or a throw passes an error to the next error handler. It runs even if the client has
 * already left.
 *
 * ```ts
 * app.use(errorHandler(function* (error, _request: Request, response: Response) {
 *   response.status(500).json({ ticket: yield* tickets.open(error) })
 * }))
 * ```
 */
export function errorHandler<
  Failure = unknown,
  Request = IncomingMessage,
  Response extends AnyResponse = ServerResponse,
>(
  block: (
    error: Failure,
    request: Request,
    response: Response,
    next: (error?: unknown) => void,
    scope: CoroutineScope,
  ) => ReturnType<Block<CoroutineScope>> | NoInfer<Response>,
): (error: NoInfer<Failure>, request: Request, response: Response, next?: (error?: unknown) => void) => void {
  checkBlock("errorHandler", block)
  return makeErrorHandler(block)
}
