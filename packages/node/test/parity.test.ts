// Each scenario runs as an `async` handler and as a Korou handler, and the client must see the same.
import { Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises"
import { runInNewContext } from "node:vm"
import { getRequestListener } from "@hono/node-server"
import express from "express"
import fastify from "fastify"
import { Hono } from "hono"
import { asFlow, awaitPromise, delay, fetchHandler, withTimeoutOrNull } from "korou"
import { errorHandler, middleware, requestHandler } from "korou/node"
import { describe, expect, test } from "vitest"
import { ask, startServer } from "./servers.ts"

const unchanged = (handler) => handler
const describeError = (error) => `handled ${error?.message ?? "something"}`

/** Node and Express leave a response open whatever the handler returns. This shows that, without a long wait. */
function markIfUnanswered(response, io) {
  io.finish = () => void turn().then(() => response.writableEnded || response.end("unanswered"))
  return io
}

const nodeIo = (self, request, response) =>
  markIfUnanswered(response, {
    self,
    body: request,
    setStatus: (status) => void (response.statusCode = status),
    answer: (status, body) => response.writeHead(status).end(body),
    begin: (part) => void response.write(part),
  })

/** For each: what wraps a handler of either style, the `io` that hides its arguments, and an app around it. */
const frameworks = {
  "node:http": {
    korou: requestHandler,
    // Node has no error handlers, so this is the least that an `async` handler needs around it.
    async: (handler) =>
      function (request, response) {
        handler.call(this, request, response).catch(() => {
          if (response.writableEnded) return
          if (response.headersSent) response.destroy()
          else response.writeHead(500, { "content-type": "text/plain" }).end("Internal Server Error")
        })
      },
    io: nodeIo,
    app: unchanged,
  },
  Express: {
    korou: requestHandler,
    async: unchanged,
    io: nodeIo,
    app: (handler) =>
      express()
        .all("/", handler)
        .use((error, _request, response, _next) => {
          if (response.headersSent) response.end(` then ${describeError(error)}`)
          else response.status(error.status ?? 422).end(describeError(error))
        }),
  },
  Fastify: {
    korou: requestHandler,
    async: unchanged,
    io: (self, request, reply) => ({
      self,
      body: request.raw,
      setStatus: (status) => void reply.code(status),
      answer: (status, body) => reply.code(status).send(body),
      begin: (part) => void reply.raw.write(part),
      finish() {},
    }),
    async app(handler) {
      const app = fastify()
        .all("/", handler)
        .addHook("onSend", async (_request, _reply, payload) => turn(payload))
        .setErrorHandler((error, _request, reply) => {
          if (reply.raw.headersSent) reply.raw.end(` then ${describeError(error)}`)
          else reply.code(error?.status ?? 422).send(describeError(error))
        })
      app.addContentTypeParser("*", (_request, _payload, done) => done(null))
      await app.ready()
      return app.server
    },
  },
  Hono: {
    korou: fetchHandler,
    async: unchanged,
    io: (self, context) => ({
      self,
      body: context.req.raw.body,
      setStatus: (status) => context.status(status),
      answer: (status, body) => context.text(body, status),
      begin() {},
      finish() {},
    }),
    app: (handler) =>
      getRequestListener(
        new Hono()
          .all("/", handler)
          .onError((error, context) => context.text(describeError(error), error.status ?? 422)).fetch,
        { overrideGlobalObjects: false },
      ),
  },
}

function* answerLater(io, body) {
  yield* delay(1)
  return io.answer(201, body)
}

/** A scenario that throws `thrown` after a pause. */
const throwing = (thrown) => ({
  async async() {
    await sleep(1)
    throw thrown
  },
  *korou() {
    yield* delay(1)
    throw thrown
  },
})

/** `expected` is part of what the client sees, for every framework or by its name, so that both cannot be wrong alike. */
const scenarios = {
  "answering at once": {
    async: async (io) => io.answer(201, "now"),
    korou: (io) => io.answer(201, "now"),
    expected: { status: 201, body: "now" },
  },
  "returning nothing": {
    async async(io) {
      await sleep(1)
      io.setStatus(202)
      io.finish()
    },
    *korou(io) {
      yield* delay(1)
      io.setStatus(202)
      io.finish()
    },
    expected: { status: 202, body: "unanswered" },
    Fastify: { status: 202, body: "" },
    Hono: { status: 404 },
  },
  "returning nothing without suspending": {
    async: async (io) => io.finish(),
    korou: (io) => io.finish(),
    expected: { body: "unanswered" },
    Fastify: { status: 200, body: "" },
    Hono: { status: 404 },
  },
  ...Object.fromEntries(
    [{ id: 1 }, [], "text", 0, false, null].map((value) => [
      `returning ${JSON.stringify(value)}`,
      {
        async: async (io) => (io.finish(), value),
        korou: function* (io) {
          yield* delay(1)
          io.finish()
          return value
        },
        expected: { body: "unanswered" },
        Fastify: { body: typeof value === "string" ? value : JSON.stringify(value) },
        // Hono's handlers must return a Response.
        Hono: null,
      },
    ]),
  ),
  "returning a promise": {
    async: async (io) => sleep(1).then(() => io.answer(201, "promised")),
    *korou(io) {
      yield* delay(1)
      return sleep(1).then(() => io.answer(201, "promised"))
    },
    expected: { status: 201, body: "promised" },
  },
  "returning a promise without suspending": {
    async: async (io) => sleep(1).then(() => io.answer(201, "promised")),
    korou: (io) => sleep(1).then(() => io.answer(201, "promised")),
    expected: { status: 201, body: "promised" },
  },
  "returning a promise that rejects": {
    async: async () => Promise.reject(new Error("later")),
    *korou() {
      return Promise.reject(new Error("later"))
    },
    expected: { status: 422, body: "handled later" },
    "node:http": { status: 500 },
  },
  "returning a call that returns a call": {
    async: async (io) => (async () => (await sleep(1), io.answer(201, "called")))(),
    *korou(io) {
      return (function* () {
        return answerLater(io, "called")
      })()
    },
    expected: { status: 201, body: "called" },
  },
  "failing at once": {
    async async() {
      throw new Error("now")
    },
    korou() {
      throw new Error("now")
    },
    expected: { status: 422, body: "handled now" },
    "node:http": { status: 500 },
  },
  "failing with an error that has a status": {
    ...throwing(Object.assign(new Error("gone"), { status: 410 })),
    expected: { status: 410, body: "handled gone" },
    "node:http": { status: 500 },
  },
  "failing with a plain object": {
    ...throwing({ status: 410, message: "gone" }),
    expected: { status: 410, body: "handled gone" },
    "node:http": { status: 500 },
    Hono: { status: 422 },
  },
  "failing with an error of another realm": {
    ...throwing(runInNewContext("Object.assign(new Error('gone'), { status: 410 })")),
    expected: { status: 410, body: "handled gone" },
    "node:http": { status: 500 },
    Hono: { status: 422 },
  },
  "failing in the middle of the body": {
    async async(io) {
      io.begin("half")
      await sleep(1)
      throw new Error("midway")
    },
    *korou(io) {
      io.begin("half")
      yield* delay(1)
      throw new Error("midway")
    },
    expected: { status: 200, body: "half then handled midway" },
    "node:http": "cut off",
    Hono: null,
  },
  "reading the body": {
    request: { body: "a,b,c" },
    async: async (io) => io.answer(200, await text(io.body)),
    *korou(io) {
      return io.answer(200, Buffer.concat(yield* asFlow(io.body).toList()).toString())
    },
    expected: { status: 200, body: "a,b,c" },
  },
  "failing while reading the body": {
    request: { stall: "a,b,c" },
    async async(io) {
      for await (const _ of io.body) throw new Error("bad row")
    },
    korou: (io) =>
      asFlow(io.body).collect(() => {
        throw new Error("bad row")
      }),
    expected: { status: 422, body: "handled bad row" },
    "node:http": { status: 500 },
  },
  "failing in a `for await` over the body": {
    request: { body: "a,b,c" },
    async: refuseRows,
    korou: (io) => awaitPromise(refuseRows(io)),
    expected: { status: 422, body: "handled bad row" },
    "node:http": { status: 500 },
  },
  "a timeout on a stalled upload": {
    request: { stall: "half" },
    async async(io) {
      const body = await Promise.race([text(io.body).catch(() => {}), sleep(20, null)])
      return io.answer(body === null ? 408 : 200, "too slow")
    },
    *korou(io) {
      const body = yield* withTimeoutOrNull(20, () => asFlow(io.body).toList())
      return io.answer(body === null ? 408 : 200, "too slow")
    },
    expected: { status: 408, body: "too slow" },
  },
  this: {
    async: async (io) => io.answer(200, describeThis(io.self)),
    korou: (io) => io.answer(200, describeThis(io.self)),
    expected: { status: 200 },
    "node:http": { body: "a server" },
    Fastify: { body: "Fastify" },
  },
}

async function refuseRows(io) {
  for await (const _ of io.body) throw new Error("bad row")
}

function describeThis(self) {
  return self?.addHook ? "Fastify" : self?.listen ? "a server" : typeof self
}

describe.each(Object.entries(frameworks))("on %s", (name, framework) => {
  const cases = Object.entries(scenarios).filter(([, scenario]) => scenario[name] !== null)
  test.each(cases)("%s", async (_, scenario) => {
    const seen = {}
    for (const style of ["async", "korou"]) {
      const handler = framework[style](function (...parameters) {
        return scenario[style](framework.io(this, ...parameters))
      })
      const { url } = await startServer(await framework.app(handler), { drainTimeout: 0 })
      seen[style] = await ask(url, { headers: { "content-type": "text/csv" }, ...scenario.request })
    }
    expect(seen.korou).toEqual(seen.async)
    expect({ seen: seen.korou }).toMatchObject({ seen: scenario[name] ?? scenario.expected })
  })
})

/** Both ways to make a function that pauses and then calls `action`. `kind` is Korou's maker. */
const styles = {
  async: (_kind, action, length = 2) =>
    Object.defineProperty(
      async function (...parameters) {
        await sleep(1)
        return action.apply(this, parameters)
      },
      "length",
      { value: length },
    ),
  korou: (kind, action) =>
    kind(function* (...parameters) {
      yield* delay(1)
      return action.apply(this, parameters)
    }),
}

function fail(message) {
  throw new Error(message)
}

const honoListener = (app) => getRequestListener(app.fetch, { overrideGlobalObjects: false })

/** Apps in which `make` writes the middleware, the hooks or the error handlers, and `log` takes what ran. */
const apps = {
  "Express middleware passes on": [
    (make) =>
      express()
        .use(make(middleware, (_, response, next) => ((response.locals.user = "ann"), next())))
        .use(make(requestHandler, (_, response) => response.send(response.locals.user))),
    { body: "ann" },
  ],
  "Express middleware answers": [
    (make, log) =>
      express()
        .use(make(middleware, (_, response) => response.sendStatus(401)))
        .use(() => log.push("route")),
    { status: 401, log: [] },
  ],
  "Express middleware skips a route": [
    (make) =>
      express()
        .get(
          "/",
          make(middleware, (_request, _response, next) => next("route")),
          () => fail("not skipped"),
        )
        .get("/", (_, response) => response.send("second")),
    { body: "second" },
  ],
  "Express error handlers pass an error along, and are skipped without one": [
    (make, log) =>
      express()
        .use(make(errorHandler, () => log.push("too early"), 4))
        .use(make(middleware, (_request, _response, next) => next(new Error("a"))))
        .use(make(middleware, () => log.push("not for errors")))
        .use(make(errorHandler, (error) => fail(`${error.message}b`), 4))
        .use(
          make(errorHandler, (error, _request, _response, next) => next(new Error(`${error.message}c`)), 4),
        )
        .use(make(errorHandler, (error, _, response) => response.status(418).send(error.message), 4)),
    { status: 418, body: "abc", log: [] },
  ],
  ...Object.fromEntries(
    [requestHandler, middleware].flatMap((kind) =>
      Object.entries({
        "run in order, with the instance as `this`": [
          (make, log) => {
            const app = fastify().decorate("mark", "!")
            for (const hook of [
              "onRequest",
              "preParsing",
              "preValidation",
              "preHandler",
              "preSerialization",
              "onSend",
            ]) {
              const note = function () {
                log.push(hook + this.mark)
              }
              app.addHook(hook, make(kind, note))
            }
            return app.get("/", async () => ({ ran: log.length }))
          },
          {
            body: '{"ran":4}',
            log: [
              "onRequest!",
              "preParsing!",
              "preValidation!",
              "preHandler!",
              "preSerialization!",
              "onSend!",
            ],
          },
        ],
        "stop the request by answering": [
          (make, log) =>
            fastify()
              .addHook("onSend", async (_request, _reply, payload) => sleep(5, payload))
              .addHook(
                "preHandler",
                make(kind, (_, reply) => reply.code(401).send("no")),
              )
              .get("/", async () => log.push("route")),
          { status: 401, body: "no", log: [] },
        ],
        "stop the request by failing": [
          (make, log) =>
            fastify().get("/", { onRequest: make(kind, () => fail("no")) }, async () => log.push("route")),
          { status: 500, body: expect.stringContaining('"message":"no"'), log: [] },
        ],
      }).map(([title, app]) => [`Fastify hooks made by ${kind.name} ${title}`, app]),
    ),
  ),
  "Fastify hooks replace a payload": [
    (make) =>
      fastify()
        .addHook(
          "preSerialization",
          make(middleware, (_request, _reply, payload) => ({ data: payload })),
        )
        .addHook(
          "onSend",
          make(middleware, (_request, _reply, payload) => payload.toUpperCase()),
        )
        .get("/", async () => ({ a: 1 })),
    { body: '{"DATA":{"A":1}}' },
  ],
  "Fastify's onError hook sees the failure": [
    (make, log) =>
      fastify()
        .addHook(
          "onError",
          make(middleware, (_request, _reply, error) => void log.push(error.message)),
        )
        .get(
          "/",
          make(requestHandler, () => fail("broken")),
        ),
    { status: 500, log: ["broken"] },
  ],
  "Fastify error handlers return a payload, or throw to their parent": [
    (make) =>
      fastify()
        .setErrorHandler(make(errorHandler, (error, _, reply) => (reply.code(418), { said: error.message })))
        .register(async (inner) => {
          inner.setErrorHandler(make(errorHandler, (error) => fail(`${error.message}b`)))
          inner.get(
            "/",
            make(requestHandler, () => fail("a")),
          )
        }),
    { status: 418, body: '{"said":"ab"}' },
  ],
  "Fastify's not-found handler": [
    (make) => fastify().setNotFoundHandler(make(requestHandler, (_, reply) => (reply.code(404), "none"))),
    { status: 404, body: "none" },
  ],
  "Fastify sends a returned stream": [
    (make) =>
      fastify().get(
        "/",
        make(requestHandler, () => Readable.from(["a", "b"])),
      ),
    { body: "ab" },
  ],
  "Fastify waits for a returned reply": [
    (make) =>
      fastify().get(
        "/",
        make(requestHandler, (_, reply) => (setTimeout(() => reply.send("late"), 5), reply)),
      ),
    { body: "late" },
  ],
  "Fastify takes a returned error for a failure": [
    (make) =>
      fastify().get(
        "/",
        make(requestHandler, () => new Error("returned")),
      ),
    { status: 500 },
  ],
  "Hono middleware wraps a route": [
    (make) =>
      honoListener(
        new Hono()
          .use(
            make(fetchHandler, (context, next) =>
              next().then(() => void (context.res = context.text("outer"))),
            ),
          )
          .get(
            "/",
            make(fetchHandler, (context) => context.text("inner")),
          ),
      ),
    { body: "outer" },
  ],
  "Hono's server takes a handler of requests": [
    (make) => honoListener({ fetch: make(fetchHandler, (request) => new Response(request.method)) }),
    { body: "GET" },
  ],
}

test.each(Object.entries(apps))("%s", async (_, [build, expected]) => {
  const seen = {}
  for (const [style, make] of Object.entries(styles)) {
    const log = []
    const app = build(make, log)
    await app.ready?.()
    const { url, stop, failures } = await startServer(app.server ?? app)
    const response = await ask(url)
    await stop()
    seen[style] = { ...response, log, failures }
  }
  expect(seen.korou).toEqual(seen.async)
  expect(seen.korou).toMatchObject(expected)
})
