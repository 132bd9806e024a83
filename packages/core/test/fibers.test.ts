import { describe, expect, it } from "@effect/vitest"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { FiberRuntimeMetrics } from "effect/Metric"
import { CurrentLogAnnotations } from "effect/References"
import { Supervisor } from "effect/Supervisor"
import * as K from "korou"
import { runTest } from "korou/test"
import { AsyncLocalStorage } from "node:async_hooks"
import { collectUncaught, thrownBy, trace } from "./support.ts"

const ownFiber = () => K.currentCoroutineContext().job.fiber
const exitOf = (block) => Effect.runPromiseExit(K.toEffect(block))
const say = (log, line, after = 0) =>
  Effect.delay(
    Effect.sync(() => log(line)),
    after,
  )

describe("one job, one fiber", () => {
  it("lasts through caught failures and inner timeouts, and each scope has its own", () =>
    runTest(function* () {
      const first = yield* Effect.fiberId
      yield* thrownBy(Effect.fail("caught"))
      yield* thrownBy(Effect.interrupt)
      let inner
      yield* K.withTimeoutOrNull(5, function* () {
        inner = [yield* Effect.fiberId, ownFiber().id]
        yield* Effect.never
      })
      yield* K.delay(1)
      expect([yield* Effect.fiberId, ownFiber().id]).toEqual([first, first])
      expect(inner[0]).toBe(inner[1])
      expect(inner[0]).not.toBe(first)
    }))

  it("is not forked for jobs that yield no Effect", async () => {
    const nextId = () => Effect.runSync(Effect.fiberId)
    const before = nextId()
    await exitOf(function* () {
      for (let n = 0; n < 50; n++) K.launch(() => K.withTimeout(1000, K.yieldNow))
    })
    // One ran toEffect, and one asks.
    expect(nextId() - before).toBe(2)
  })

  it("is seen by a supervisor from start to end, under its parent job's", async () => {
    const parents = new Map()
    const ended = []
    const supervisor = {
      onStart: (fiber, parent) => parents.set(fiber, parent),
      onEnd: (fiber) => ended.push(fiber),
      onBlock() {},
      onUnblock() {},
    }
    const chain = []
    const program = K.toEffect(function* () {
      chain.push(ownFiber())
      K.launch(function* () {
        chain.push(ownFiber())
        yield* K.withContext(K.NonCancellable, function* () {
          chain.push(ownFiber())
          chain.push(yield* Effect.forkChild(Effect.never))
        })
      })
      yield* Effect.sleep(1)
    })
    const caller = Effect.runFork(Effect.provideService(program, Supervisor, supervisor))
    await Effect.runPromise(Fiber.join(caller))
    expect([...parents].map((pair) => pair.map(({ id }) => id))).toEqual(
      chain.map(({ id }, index) => [id, (chain[index - 1] ?? caller).id]),
    )
    expect(ended.map(({ id }) => id)).toEqual(chain.map(({ id }) => id).toReversed())
  })

  it("is counted by the runtime metrics", async () => {
    const counts = { started: 0, ended: 0 }
    const metrics = { recordFiberStart: () => counts.started++, recordFiberEnd: () => counts.ended++ }
    const program = K.toEffect(() => K.launch(() => K.coroutineScope(K.yieldNow)).join())
    await Effect.runPromise(
      Effect.provideService(program, FiberRuntimeMetrics, metrics).pipe(
        Effect.provideService(FiberRuntimeMetrics, undefined),
      ),
    )
    expect(counts).toEqual({ started: 3, ended: 3 })
  })

  it("keeps the coroutine's async context, whoever asked for it first", () => {
    const storage = new AsyncLocalStorage()
    return K.runBlocking(function* () {
      const job = storage.run("own", () =>
        K.async(function* () {
          yield* Effect.sleep(1)
          return [yield* Effect.sync(() => storage.getStore()), storage.getStore()]
        }),
      )
      storage.run("other", () => job.fiber)
      expect(yield* job.await()).toEqual(["own", "own"])
    })
  })

  it("cancels its job when it is interrupted in an Effect", async () => {
    const lines = await trace(function* (log) {
      const job = K.launch(function* () {
        try {
          yield* Effect.ensuring(Effect.never, say(log, "finalized", 2))
        } finally {
          log(`active=${K.isActive()}`)
          yield* K.withContext(K.NonCancellable, () => say(log, "cleaned", 3))
        }
      })
      yield* K.delay(1)
      yield* Fiber.interrupt(job.fiber)
      log(`completed=${job.isCompleted}`)
    })
    expect(lines).toEqual(["3 finalized", "3 active=false", "6 cleaned", "6 completed=true"])
  })

  it("leaves cancel() to return before the block's cleanup runs", async () => {
    const lines = await trace(function* (log) {
      const job = K.launch(function* () {
        try {
          yield* Effect.never
        } finally {
          log("cleanup")
        }
      })
      yield* K.yieldNow()
      job.cancel()
      log("cancelled")
    })
    expect(lines).toEqual(["0 cancelled", "0 cleanup"])
  })

  it("hands every resume to a user's dispatcher", async () => {
    let isInside = false
    class Marking extends K.CoroutineDispatcher {
      dispatch(_context, block) {
        setImmediate(() => {
          isInside = true
          block.run()
          isInside = false
        })
      }
    }
    const seen = await K.runBlocking(new Marking(), function* () {
      yield* K.coroutineScope(() => Effect.sleep(1))
      const afterScope = isInside
      yield* Effect.sleep(1)
      return [afterScope, isInside]
    })
    expect(seen).toEqual([true, true])
  })

  it("returns from a scope with no dispatch, as Kotlin does", async () => {
    const lines = await trace(function* (log, test) {
      yield* K.coroutineScope(function* () {
        yield* Effect.sleep(1)
        test.launch(() => log("queued"))
      })
      log("returned")
    })
    expect(lines).toEqual(["1 returned", "1 queued"])
  })

  it("survives a value that is no Effect", () =>
    runTest(function* () {
      expect(yield* thrownBy(Effect.flatMap(Effect.sleep(1), () => 5))).toMatch(/Not a valid effect/)
      expect(yield* Effect.sync(() => "alive")).toBe("alive")
    }))

  it.each([Effect.sync(() => 1), Effect.void])("lets a loop of Effects be timed out (%#)", async (effect) => {
    const result = await K.runBlocking(() =>
      K.withTimeoutOrNull(5, function* () {
        for (;;) yield* effect
      }),
    )
    expect(result).toBeNull()
  })

  it("works under runSync", () => {
    const program = K.toEffect(function* () {
      yield* Effect.yieldNow
      return yield* Fiber.join(yield* Effect.forkChild(Effect.succeed(7)))
    })
    expect(Effect.runSync(program)).toBe(7)
  })

  it("wakes a long chain of coroutines in bounded stack", () =>
    K.runBlocking(function* () {
      const gates = Array.from({ length: 5000 }, () => Deferred.makeUnsafe())
      for (const [index, gate] of gates.slice(1).entries()) {
        K.launch("UNDISPATCHED", function* () {
          yield* Deferred.succeed(gate, (yield* Deferred.await(gates[index])) + 1)
        })
      }
      yield* Deferred.succeed(gates[0], 1)
      expect(yield* Deferred.await(gates.at(-1))).toBe(5000)
    }))
})

describe("what an Effect leaves on the fiber", () => {
  it("is inherited by inner scopes and later children, and by the Effect around toEffect", async () => {
    const read = function* () {
      return (yield* CurrentLogAnnotations).user
    }
    const program = K.toEffect(function* (scope) {
      const earlier = K.async(read)
      yield* Effect.annotateLogsScoped({ user: 7 })
      return [
        yield* K.coroutineScope(read),
        ...(yield* K.awaitAll(K.async(read), scope.async(read), earlier)),
      ]
    })
    const seen = await Effect.runPromise(Effect.scoped(Effect.zip(program, CurrentLogAnnotations)))
    expect(seen).toEqual([[7, 7, 7, undefined], { user: 7 }])
  })

  it("does not take a test's clock to another dispatcher", () =>
    runTest(function* (test) {
      const Setting = Context.Reference("test/Setting", { defaultValue: () => 0 })
      yield* Effect.withFiber((fiber) =>
        Effect.sync(() => fiber.setContext(Context.add(fiber.context, Setting, 1))),
      )
      yield* K.withContext(K.Dispatchers.Default, function* () {
        yield* K.delay(2)
        expect(yield* Setting).toBe(1)
      })
      expect(test.currentTime).toBe(0)
    }))
})

describe("forkChild", () => {
  it("lives until its job ends, children included, and the job waits for its finalizers", async () => {
    const lines = await trace(function* (log) {
      yield* K.coroutineScope(function* () {
        yield* Effect.forkChild(
          Effect.ensuring(Effect.andThen(say(log, "alive", 8), Effect.never), say(log, "finalized", 5)),
        )
        K.launch(() => K.delay(10))
      })
      log("returned")
    })
    expect(lines).toEqual(["8 alive", "15 finalized", "15 returned"])
  })

  it.each(["cancelled", "failed"])("is waited for by a job that is %s", async (ending) => {
    const lines = await trace(function* (log) {
      const job = K.async(K.Job(), function* () {
        yield* Effect.forkChild(Effect.ensuring(Effect.never, say(log, "finalized", 5)))
        yield* K.delay(1)
        if (ending === "failed") throw new Error("no")
        K.currentCoroutineContext().cancel()
      })
      yield* job.join()
      log(`cancelled=${job.isCancelled}`)
    })
    expect(lines).toEqual(["6 finalized", "6 cancelled=true"])
  })
})

describe("a Cause", () => {
  const routes = {
    "the block": (effect) => effect,
    "a child": (effect) => void K.launch(() => effect),
    "nested scopes": (effect) => K.withTimeout(1000, () => K.supervisorScope(() => effect)),
    "a scope with another parent": (effect) =>
      K.withContext([K.NonCancellable, K.Dispatchers.IO], () => effect),
    await: (effect) => K.async(K.Job(), () => effect).await(),
    awaitAll: (effect) => K.awaitAll(K.async(K.Job(), () => effect)),
    onAwait: (effect) => K.select(K.async(K.Job(), () => effect).onAwait(() => {})),
    "a finally that catches another": function* (effect) {
      try {
        yield* effect
      } finally {
        yield* thrownBy(Effect.fail("other"))
      }
    },
  }

  it.each(Object.keys(routes))("keeps a defect through %s", async (route) => {
    for (const defect of ["text", new Error("bug")]) {
      expect(await exitOf(() => routes[route](Effect.die(defect)))).toEqual(Exit.die(defect))
    }
  })

  it("is gone once a catch has turned it into something else", async () => {
    const exit = await exitOf(function* () {
      yield* Effect.fail(yield* thrownBy(Effect.die("bug")))
    })
    expect(exit).toEqual(Exit.fail("bug"))
  })

  it("keeps all its reasons, and reports a later one only if a catch would lose it", async () => {
    const reported = collectUncaught()
    const both = Effect.ensuring(Effect.fail("first"), Effect.die("second"))
    expect((await exitOf(() => both)).cause).toEqual(Effect.runSyncExit(both).cause)
    expect(reported).toEqual([])
    await exitOf(() => thrownBy(both))
    expect(reported).toEqual(["second"])
  })

  class NotFound extends Data.TaggedError("NotFound") {}

  it.each([() => new NotFound({ id: 1 }), () => new Error("plain")])(
    "leaves %s equal to its twin",
    async (make) => {
      const thrown = () => {
        throw make()
      }
      for (const block of [
        thrown,
        () => Effect.fail(make()),
        () => Effect.ensuring(Effect.fail(make()), Effect.die("later")),
      ]) {
        const exit = await exitOf(() => K.coroutineScope(() => void K.launch(block)))
        expect(Equal.equals(Cause.squash(exit.cause), make())).toBe(true)
      }
    },
  )
})
