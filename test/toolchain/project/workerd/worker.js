// Each route is a plain `async` function, whose result is the answer.
import { moveClock } from "./stillClock.js"
import { DurableObject } from "cloudflare:workers"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as K from "korou"
import { interpret } from "../workerd-programs/interpret.js"
import { randomRequest } from "../workerd-programs/randomRequest.js"

const hooks = await import("node:async_hooks").catch(() => undefined)
const storage = hooks && new hooks.AsyncLocalStorage()

/** Calls `action` with a store of its own, and a test for still being in this request and that store. */
function asRequest(action) {
  const [socket] = Object.values(new WebSocketPair())
  const isOwn = () => {
    try {
      return socket.readyState >= 0 && (storage === undefined || storage.getStore() === socket)
    } catch {
      return false
    }
  }
  return storage === undefined ? action(isOwn) : storage.run(socket, action, isOwn)
}

const events = []
const mutex = K.Mutex()
const news = K.MutableSharedFlow()
const scope = K.CoroutineScope(K.SupervisorJob())
const late = Promise.withResolvers()
let cached, lazy

const doubler = scope.actor(function* (inbox) {
  yield* K.delay(1)
  yield* inbox.consumeEach(function* ({ value, reply }) {
    yield* K.awaitPromise(scheduler.wait(20))
    events.push(`doubled ${value}`)
    reply.complete([value * 2, storage?.getStore() ?? null])
  })
})

const ROUTES = {
  events: (prefix) => events.filter((event) => event.startsWith(prefix)),
  recorded: (programs) => programs.map((program) => interpret(program)),
  random: (seed) => asRequest((isOwn) => randomRequest(seed, isOwn)),

  async order() {
    const lines = []
    const jobs = ["a", "b"].map((name) =>
      scope.launch(function* () {
        for (const turn of [1, 2]) {
          lines.push(name + turn)
          yield* K.yieldNow()
        }
      }),
    )
    await Promise.all(jobs.map((job) => job.asPromise()))
    const state = K.MutableStateFlow("first")
    const unsubscribe = state.subscribe((value) => lines.push(value))
    await scheduler.wait(1)
    state.value = "second"
    lines.push("set")
    unsubscribe()
    return lines
  },

  spin: () =>
    K.runBlocking(function* () {
      let hasFired = false
      setTimeout(() => (hasFired = true), 5)
      while (!hasFired) yield* K.yieldNow()
      yield* K.withTimeoutOrNull(20, function* () {
        for (;;) yield* K.awaitPromise(Promise.resolve())
      })
      return yield* K.withTimeoutOrNull(20, function* () {
        for (;;) yield* K.yieldNow()
      })
    }),

  crowd: () =>
    K.runBlocking(function* () {
      const sleepers = Array.from({ length: 20_000 }, (_, index) =>
        K.launch(() => K.delay(100 + index / 1000)),
      )
      yield* K.joinAll(sleepers)
      return sleepers.length
    }),

  outlive(name) {
    scope.launch(function* () {
      yield* mutex.withLock(() => K.delay(50))
      events.push(name)
    })
    return events.includes(name)
  },

  leaveBehind: () =>
    K.runBlocking(() =>
      K.withTimeoutOrNull(1, () =>
        K.withResource(
          () => scheduler.wait(200),
          () => events.push("released"),
          () => K.awaitCancellation(),
        ),
      ),
    ),

  double: (value) =>
    K.runBlocking(function* () {
      const reply = K.CompletableDeferred()
      yield* doubler.send({ value, reply })
      return value < 0 ? "not waiting" : yield* reply.await()
    }),

  cached: (how) =>
    asRequest(async (isOwn) => {
      cached ??= scope.async(function* () {
        yield* K.delay(300)
        return isOwn()
      })
      return how === "promise" ? cached.asPromise() : K.runBlocking(() => Fiber.join(cached.fiber))
    }),

  lazy() {
    if (lazy !== undefined) return lazy.asPromise()
    lazy = scope.async("LAZY", () => Effect.as(Effect.sleep(5), "started"))
    return "made"
  },

  awaitLate: (millis) =>
    K.runBlocking(function* () {
      events.push(`awaiting ${millis}`)
      return yield* K.withTimeoutOrNull(millis, () => K.awaitPromise(late.promise))
    }),
  settleLate: () => late.resolve("settled") ?? null,

  async drop(_body, _env, context) {
    scope.launch(() => news.collect(() => {}))
    scope.launch(() =>
      mutex.withLock(function* () {
        try {
          yield* K.awaitCancellation()
        } finally {
          events.push(`dropped, with the store ${storage?.getStore()}`)
        }
      }),
    )
    while (!mutex.isLocked) await scheduler.wait(1)
    context.abort()
  },
  publish: () =>
    asRequest(() =>
      K.runBlocking(function* () {
        for (const item of [1, 2]) yield* news.emit(item)
        return yield* mutex.withLock(() => "published")
      }),
    ),

  count: (name, env) => env.Counter.getByName(name).count(),
  block: (how, env) => env.Counter.getByName("blocking").block(how),
  reset: (_body, env) => env.Counter.getByName("resetting").reset(),
}

export class Counter extends DurableObject {
  requests = K.Channel()

  constructor(state, env) {
    super(state, env)
    scope.launch(() =>
      this.requests.consumeEach(function* (reply) {
        const count = (yield* K.awaitPromise(state.storage.get("count"))) ?? 0
        yield* mutex.withLock(() => K.delay(1))
        yield* K.awaitPromise(state.storage.put("count", count + 1))
        reply.complete(count + 1)
      }),
    )
  }

  /** Suspends inside a critical section, and says whether a delay from before it ended meanwhile. */
  block(how) {
    const { ctx } = this
    return K.runBlocking(function* () {
      const outside = K.launch(() => K.delay(600_000))
      const enter = (run) =>
        how === "transaction" ? ctx.storage.transaction(run) : ctx.blockConcurrencyWhile(run)
      yield* K.yieldNow()
      const before = K.launch("UNDISPATCHED", () => K.delay(20))
      const result = yield* K.withCallback(enter, function* () {
        const wasActive = before.isActive
        yield* K.delay(50)
        for (let turn = 0; turn < 2000; turn++) yield* K.yieldNow()
        yield* mutex.withLock(() => K.awaitPromise(scheduler.wait(1)))
        return before.isActive === wasActive ? "undisturbed" : "disturbed"
      })
      outside.cancel()
      return result
    })
  }

  reset() {
    const { ctx } = this
    return K.runBlocking(() =>
      mutex.withLock(function* () {
        const due = K.Job()
        const child = K.launch(K.Dispatchers.Unconfined, function* () {
          yield* due.join()
          ctx.abort()
        })
        setTimeout(() => due.complete(), 1)
        yield* child.join()
      }),
    )
  }

  count() {
    const reply = K.CompletableDeferred()
    return K.runBlocking(() => this.requests.send(reply)).then(() => reply.asPromise())
  }
}

const handler = K.fetchHandler(function* (request) {
  const name = yield* K.awaitPromise(request.json())
  K.launch(function* () {
    yield* K.delay(50)
    events.push(name)
  })
  yield* K.delay(10)
  return Response.json(name)
})

export default {
  async fetch(request, env, context) {
    moveClock()
    const route = new URL(request.url).pathname.slice(1)
    if (route === "handler") return handler(request, env, context)
    return Response.json(await ROUTES[route](await request.json(), env, context))
  },
}
