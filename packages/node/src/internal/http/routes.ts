import type { Cause } from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import {
  awaitPromise,
  type CoroutineContext,
  type CoroutineScope,
  NonCancellable,
  type Suspend,
  toEffect,
  withContext,
} from "@korou/core"
import {
  currentFrame,
  EFFECT_ROOT,
  failuresIn,
  handleCoroutineException,
  LaunchedCoroutine,
  runAsEffect,
  Serving,
} from "@korou/core/kernel"
import { explainMissingPeer } from "../optionalPeer.ts"
import { runServer, type ServeSettings } from "./runServer.ts"

/** How a route finds the `serveRouter` call that it runs under. */
const CurrentServing: Context.Service<Serving, Serving> = Context.Service("korou/node/Serving")

/** Runs `block` for the request that the fiber handles, under `serveRouter`'s job if there is one. */
export function runRoute<T>(block: (scope: CoroutineScope) => unknown): Effect.Effect<T, unknown> {
  return Effect.withFiber((fiber) => {
    const serving = Context.getOrUndefined(fiber.context, CurrentServing)
    if (serving === undefined) return toEffect(block as () => Suspend<T>)
    return runAsEffect((caller) => {
      const environment = serving.environment.withServices(caller.context, undefined, caller)
      return new LaunchedCoroutine<T>(EFFECT_ROOT, environment, block).attach(serving.calls, true)
    })
  })
}

/** Gives each failure in `cause` to the exception handler of `context`. */
export function reportFailures(context: CoroutineContext, cause: Cause<unknown>): void {
  for (const failure of failuresIn(cause)) handleCoroutineException(context, failure)
}

/** Builds `routes`, serves them, and releases them once the server has drained. */
export function* serveRoutes(routes: Layer.Layer<unknown, unknown>, settings: ServeSettings): Suspend<void> {
  const { environment, context } = currentFrame("serveRouter")
  const [NodeHttpServer, HttpRouter, { causeResponse }, { createServer }] = yield* awaitPromise(loadModules)
  const serving = new Serving(environment)
  const scope = Scope.makeUnsafe()

  const reportServerError = (cause: Cause<unknown>): Effect.Effect<void> =>
    Effect.map(causeResponse(cause), ([response]) => {
      if (response.status >= 500) reportFailures(context, cause)
    })

  try {
    const platform = yield* Layer.buildWithScope(NodeHttpServer.layerHttpServices, scope)
    // The caller's services win over the platform's.
    const services = Context.merge(platform, environment.services).pipe(
      Context.add(CurrentServing, serving),
      Context.add(Scope.Scope, scope),
    )
    const listener = yield* HttpRouter.toHttpEffect(routes).pipe(
      Effect.flatMap((app) => NodeHttpServer.makeHandler(Effect.onError(app, reportServerError), { scope })),
      Effect.provideContext(services),
    )
    yield* runServer(createServer(listener), serving, settings)
  } finally {
    yield* withContext(NonCancellable, () => Scope.close(scope, Exit.void))
  }
}

/** These take longer to load than all of Korou, so only a program that serves a router pays for them. */
function loadModules() {
  return Promise.all([
    // A bundler lets an import be missing only if it is caught on the spot.
    import("@effect/platform-node/NodeHttpServer").catch((failure: unknown) => {
      throw explainMissingPeer("serveRouter", failure)
    }),
    import("effect/http/HttpRouter"),
    import("effect/http/HttpServerError"),
    import("node:http"),
  ])
}
