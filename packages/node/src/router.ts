import type { Effect } from "effect/Effect"
import type { Generator as EtagGenerator } from "effect/http/Etag"
import type { HttpClient } from "effect/http/HttpClient"
import type { HttpPlatform } from "effect/http/HttpPlatform"
import type { GlobalProvided, HttpRouter, Request } from "effect/http/HttpRouter"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import { isLayer, type Layer } from "effect/Layer"
import type { CoroutineScope, Suspend } from "@korou/core"
import {
  awaitAnswer,
  checkBlock,
  type Instruction,
  mustRun,
  type NotAsync,
  type ServicesOf,
  type Yielding,
} from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { runRoute, serveRoutes } from "./internal/http/routes.ts"
import { readServeOptions } from "./internal/http/runServer.ts"
import type { MainServices } from "./runMain.ts"
import type { ServeOptions } from "./serve.ts"

/** What routes that need `R` still need once the router and the server have provided theirs. */
type RouterNeeds<R> = Exclude<
  Request.Without<R> | Request.Only<"Requires", R> | Request.Only<"GlobalRequires", R>,
  HttpRouter | GlobalProvided | HttpPlatform | EtagGenerator | Exclude<MainServices, HttpClient>
>

/**
 * Makes a handler for Effect's `HttpRouter` that runs `block` in a coroutine for each request. A
 * client that leaves cancels the coroutine and its children. What the block throws is the route's
 * failure.
 *
 * ```ts
 * const routes = HttpRouter.add("GET", "/", routeHandler(function* (request) {
 *   yield* delay(10)
 *   return HttpServerResponse.text(`hello ${request.url}`)
 * }))
 * ```
 */
export function routeHandler<Y extends Instruction = never>(
  block: (
    request: HttpServerRequest,
    scope: CoroutineScope,
  ) => Yielding<HttpServerResponse, Y> | HttpServerResponse | NotAsync,
): (request: HttpServerRequest) => Effect<HttpServerResponse, unknown, ServicesOf<Y>> {
  checkBlock("routeHandler", block)
  return (request) => runRoute((scope) => awaitAnswer(block(request, scope)))
}

/**
 * `serve` for the routes of Effect's `HttpRouter`, given as a layer. It drains in the same way, and
 * releases the layer afterwards. A failure that becomes a 5xx response is also reported as a
 * `launch` reports it. It needs `@effect/platform-node`.
 *
 * ```ts
 * yield* serveRouter(Layer.mergeAll(users, orders), { port: 8080 })
 * ```
 */
export function serveRouter<A, E, R>(
  routes: Layer<A, E, R>,
  options: ServeOptions = {},
): Suspend<void, RouterNeeds<R>> {
  if (!isLayer(routes))
    throw badArgument("serveRouter", "routes", "a Layer, such as HttpRouter.add(...)", routes)
  return mustRun(
    "serveRouter",
    serveRoutes(routes as Layer<unknown, unknown>, readServeOptions("serveRouter", options)),
  )
}
