import { checkBlock, type Yielding } from "@korou/core/kernel"
import { answerFetch, type RequestSource } from "./FetchCoroutine.ts"

/** What `fetchHandler` has made. */
export const fetchHandlers: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** What the block of a `fetchHandler` may return to answer with a `T`. */
export type FetchAnswer<T> = T | PromiseLike<T> | Yielding<T | PromiseLike<T> | Yielding<T | PromiseLike<T>>>

/**
 * Makes a handler for servers that map a `Request` to a promise of a `Response`, such as Hono, Bun,
 * Deno and Next. `block` runs in a coroutine for each request, and gets the server's arguments as
 * they are; the first may also be a context that holds the request, as Hono's is.
 *
 * The promise resolves when the block returns. Its children go on, under the `waitUntil` of an argument
 * that has one. A failure before then rejects it, and a later one is reported as a `launch` reports it.
 * The request's signal cancels the coroutine, which then answers 499; any other cancellation answers
 * 503. Under `serve`, the coroutine inherits that call's context and is drained on shutdown.
 *
 * ```ts
 * export const GET = fetchHandler(function* (request) {
 *   yield* delay(10)
 *   return new Response(`hello ${request.url}`)
 * })
 * ```
 */
export function fetchHandler<Source extends RequestSource = Request, Rest extends unknown[] = []>(
  block: (request: Source, ...rest: Rest) => FetchAnswer<Response>,
): (request: Source, ...rest: Rest) => Promise<Response>
/** For middleware and upgrades, which may answer with nothing. */
export function fetchHandler<Source extends RequestSource = Request, Rest extends unknown[] = []>(
  block: (request: Source, ...rest: Rest) => FetchAnswer<Response | void>,
): (request: Source, ...rest: Rest) => Promise<Response | undefined>
export function fetchHandler(block: (...parameters: never[]) => unknown): unknown {
  checkBlock("fetchHandler", block)
  function handler(this: unknown, source: RequestSource, ...rest: unknown[]): Promise<unknown> {
    const parameters = [source, ...rest]
    return answerFetch(parameters, () => Reflect.apply(block, this, parameters))
  }
  fetchHandlers.add(handler)
  return handler
}
