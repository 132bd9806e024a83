import { Readable } from "node:stream"
import { setImmediate as turn } from "node:timers/promises"
import { getRequestListener } from "@hono/node-server"
import { Cause, Effect, Exit, Layer, Option } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"
import express from "express"
import fastify from "fastify"
import { awaitCancellation, coroutineScope, delay, fetchHandler, launch } from "korou"
import { middleware, requestHandler, routeHandler, serveRouter } from "korou/node"
import { describe, expect, test, vi } from "vitest"
import { ask, patiently, rawGet, startServer } from "./servers.ts"

const kindOf = (exit) =>
  Exit.isSuccess(exit) ? "Success" : exit.cause.reasons.map((reason) => reason._tag).join()

/** A resource whose release takes a while, and logs how its scope ended. */
const resource = (log) =>
  Effect.acquireRelease(
    Effect.sync(() => log.push("acquired")),
    (_, exit) => Effect.sleep(1).pipe(Effect.map(() => log.push(kindOf(exit)))),
  )

async function start(app) {
  await app.ready?.()
  return startServer(app.server ?? app)
}

/** Each serves `block()`, whose result is the body. */
const hosts = {
  "node:http": (block) =>
    requestHandler(function* (_, response) {
      response.end(yield* block())
    }),
  Fastify: (block) => fastify().get("/", requestHandler(block)),
  fetchHandler: (block) =>
    getRequestListener(
      fetchHandler(function* () {
        return new Response(yield* block())
      }),
    ),
}

describe.each(Object.entries(hosts))("a request's Scope on %s", (_, host) => {
  test.each([
    ["Success", () => Effect.succeed("ok")],
    ["Fail", () => Effect.fail(new Error("failed"))],
    ["Die", () => Effect.die(new Error("died"))],
  ])("is closed with %s while the server goes on", async (kind, end) => {
    const log = []
    const { url } = await start(
      host(function* () {
        yield* resource(log)
        return yield* end()
      }),
    )
    for (const count of [2, 4]) {
      await ask(url)
      await vi.waitFor(() => expect(log).toHaveLength(count), patiently)
    }
    expect(log).toEqual(["acquired", kind, "acquired", kind])
  })

  test("is shared with children, closed after them when the client leaves, and drained", async () => {
    const log = []
    const { port, stop } = await start(
      host(function* () {
        launch(function* () {
          try {
            yield* resource(log)
            yield* awaitCancellation()
          } finally {
            log.push("child")
          }
        })
        yield* awaitCancellation()
      }),
    )
    const socket = await rawGet(port, "/")
    await vi.waitFor(() => expect(log).toEqual(["acquired"]), patiently)
    socket.destroy()
    await stop()
    expect(log).toEqual(["acquired", "child", "Interrupt"])
  })
})

test("a finalizer's failure replaces Fastify's payload, and is reported after a response", async () => {
  const failure = new Error("commit failed")
  function* block() {
    yield* Effect.addFinalizer(() => Effect.die(failure))
    return "saved"
  }
  expect((await ask((await start(hosts.Fastify(block))).url)).status).toBe(500)
  const { url, stop, failures } = await start(hosts["node:http"](block))
  await ask(url)
  await stop()
  expect(failures).toEqual([failure])
})

test.each([
  [
    "Express middleware",
    (acquire, use) =>
      express()
        .use(
          middleware(function* (_request, _response, next) {
            yield* acquire
            next()
          }),
        )
        .use(async (_, response) => response.end(await use())),
  ],
  [
    "a Fastify hook",
    (acquire, use) =>
      fastify()
        .addHook(
          "preHandler",
          requestHandler(() => acquire),
        )
        .get("/", use),
  ],
  [
    "a Fastify handler that returns a stream",
    (acquire, use) =>
      fastify().get(
        "/",
        requestHandler(function* () {
          yield* acquire
          return Readable.from(
            (async function* () {
              yield await use()
            })(),
          )
        }),
      ),
  ],
])("what %s acquires lasts until the response is over", async (_, build) => {
  const log = []
  const acquire = Effect.addFinalizer((exit) => Effect.sync(() => log.push(kindOf(exit))))
  const { url, stop } = await start(
    build(acquire, async () => (await turn(), await turn(), log.push("used"), "ok")),
  )
  expect((await ask(url)).body).toBe("ok")
  await stop()
  expect(log).toEqual(["used", "Success"])
})

describe("a defect in a route", () => {
  // As a failure, this error would be a 404.
  const bug = Effect.orDie(Effect.fromOption(Option.none()))

  test.each([
    ["the block", () => bug],
    ["a scope", () => coroutineScope(() => bug)],
    ["a child", () => (launch(() => bug), delay(60_000))],
  ])("from %s keeps its Cause, is reported and gives 500", async (_, block) => {
    const causes = []
    const route = (request) =>
      routeHandler(block)(request).pipe(Effect.tapCause((cause) => Effect.sync(() => causes.push(cause))))
    const { url, failures } = await startServer(HttpRouter.add("GET", "/", route), { using: serveRouter })
    expect((await ask(url)).status).toBe(500)
    expect(causes.map((cause) => kindOf(Exit.failCause(cause)))).toEqual(["Die"])
    expect(failures.map(Cause.isNoSuchElementError)).toEqual([true])
  })

  test("is not made of a failure, and a catch may handle it", async () => {
    function* recover() {
      try {
        return yield* bug
      } catch {
        return HttpServerResponse.text("recovered")
      }
    }
    const routes = Layer.mergeAll(
      HttpRouter.add(
        "GET",
        "/failure",
        routeHandler(() => Effect.fromOption(Option.none())),
      ),
      HttpRouter.add("GET", "/caught", routeHandler(recover)),
    )
    const { url, failures } = await startServer(routes, { using: serveRouter })
    expect([(await ask(`${url}/failure`)).status, (await ask(`${url}/caught`)).body, failures]).toEqual([
      404,
      "recovered",
      [],
    ])
  })
})
