import { Effect } from "effect"
import {
  async,
  awaitCancellation,
  CoroutineName,
  delay,
  flow,
  launch,
  NonCancellable,
  withContext,
  withTimeout,
} from "korou"
import { entity, EntityUnavailableException, singleton, withCluster } from "korou/cluster"
import { exploreSchedules, runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { failureOf, inCluster } from "./support.ts"

function* untilCancelled(log, line) {
  try {
    yield* awaitCancellation()
  } finally {
    yield* withContext(NonCancellable, () => delay(5))
    log.push(line)
  }
}

function tracked(log, options = {}) {
  return entity("tracked", options, function* (id, scope) {
    let calls = 0
    log.push(`start ${id}`)
    launch(() => untilCancelled(log, `stop ${id}`))
    return {
      count: () => ++calls,
      sleep: (millis) => delay(millis),
      forever: () => flow(() => awaitCancellation()),
      crash: () =>
        void scope.launch(function* () {
          yield* delay(10)
          throw new Error("child")
        }),
      quit() {
        scope.cancel()
        return "bye"
      },
    }
  })
}

describe("idleness", () => {
  test("ends an entity exactly idleTime after its last call, and the next starts after its cleanup", () => {
    const log = []
    const each = tracked(log)
    return inCluster({ host: [each], idleTime: "1 second" }, function* () {
      yield* each("a").run("count")
      yield* delay(999)
      expect(yield* each("a").run("count")).toBe(2)
      yield* delay(1001)
      expect(log).toEqual(["start a"])
      expect(yield* each("a").run("count")).toBe(1)
      expect(log).toEqual(["start a", "stop a", "start a"])
    })
  })

  test("does not count while a call runs or a flow is collected", () => {
    const log = []
    const each = tracked(log, { idleTime: 100 })
    return inCluster([each], function* () {
      yield* each("a").run("count")
      yield* each("a").run("sleep", 1000)
      const collector = launch(() => each("a").flow("forever").collect())
      yield* delay(1000)
      yield* collector.cancelAndJoin()
      expect(log).toEqual(["start a"])
      yield* delay(106)
      expect(log).toEqual(["start a", "stop a"])
    })
  })

  test("never comes with Infinity, and advanceUntilIdle neither brings it nor runs a singleton for ever", () => {
    const each = tracked([])
    let births = 0
    const lasting = entity("lasting", { idleTime: Infinity }, () => {
      const born = ++births
      return { born: () => born }
    })
    const ticker = singleton("ticker", function* () {
      while (true) yield* delay(60_000)
    })
    return inCluster([each, lasting, ticker], function* (scope) {
      const born = yield* lasting("a").run("born")
      yield* each("a").run("count")
      scope.advanceUntilIdle()
      expect(yield* each("a").run("count")).toBe(2)
      yield* delay("1 day")
      expect(yield* lasting("a").run("born")).toBe(born)
    })
  })
})

describe("a failure", () => {
  test("of a child is reported and restarts the entity; the running call and flow are told, and waiting calls go on", () => {
    const log = []
    const each = tracked(log)
    return inCluster([each], function* (scope, reported) {
      yield* each("a").run("crash")
      const lost = [each("a").run("sleep", 1000), each("a").flow("forever").collect()].map((call) =>
        async(() => failureOf(call)),
      )
      const waiting = async(() => each("a").run("count"))
      for (const failure of lost) {
        expect(yield* failure.await()).toBeInstanceOf(EntityUnavailableException)
        expect((yield* failure.await()).cause.message).toBe("child")
      }
      expect(yield* waiting.await()).toBe(1)
      expect([scope.currentTime, ...log]).toEqual([115, "start a", "stop a", "start a"])
      expect(
        reported.map(({ context, failure }) => [context.get(CoroutineName).name, failure.message]),
      ).toEqual([['tracked("a")', "child"]])
    })
  })

  test("that repeats backs off up to 5 seconds, with no call needed, until the entity is idle", () => {
    const starts = []
    let clock
    const broken = entity("broken", { idleTime: 20_000 }, function* () {
      starts.push(clock.currentTime)
      launch(function* () {
        yield* delay(1)
        throw new Error("again")
      })
      return { ping() {} }
    })
    return inCluster([broken], function* (scope, reported) {
      clock = scope
      yield* broken("a").run("ping")
      yield* delay("1 hour")
      expect(starts.slice(1).map((time, index) => time - starts[index] - 1)).toEqual([
        100, 200, 400, 800, 1600, 3200, 5000, 5000,
      ])
      expect(reported).toHaveLength(starts.length)
    })
  })

  test("of the block goes to the callers, and the next call tries again", () => {
    const blocks = [
      () => {
        throw new Error("no such row")
      },
      () => withTimeout(5, () => awaitCancellation()),
      () => undefined,
      () => ({ ping: () => "pong" }),
    ]
    const flaky = entity("flaky", () => blocks.shift()())
    return inCluster([flaky], function* (_scope, reported) {
      expect((yield* failureOf(flaky("a").run("ping"))).message).toBe("no such row")
      const timedOut = yield* failureOf(flaky("a").run("ping"))
      expect([timedOut.name, timedOut.cause.name]).toEqual([
        "EntityUnavailableException",
        "TimeoutCancellationException",
      ])
      expect((yield* failureOf(flaky("a").run("ping"))).message).toMatch(/must return an object of methods/)
      expect(yield* flaky("a").run("ping")).toBe("pong")
      expect(reported).toEqual([])
    })
  })

  test("of the block that nobody waits for any more, or of cleanup, is reported", () => {
    const late = entity("late", { idleTime: 100 }, function* (id) {
      yield* delay(10)
      if (id === "block") throw new Error("block")
      launch(function* () {
        try {
          yield* awaitCancellation()
        } finally {
          throw new Error("cleanup")
        }
      })
      return { ping() {} }
    })
    return inCluster([late], function* (_scope, reported) {
      yield* failureOf(withTimeout(5, () => late("block").run("ping")))
      yield* late("cleanup").run("ping")
      yield* delay(1000)
      expect(reported.map(({ failure }) => failure.message)).toEqual(["block", "cleanup"])
    })
  })

  test("of a singleton, even a timeout, is reported and it starts again; one that returns does not", () => {
    const starts = []
    let clock
    const sweeper = singleton("sweeper", function* () {
      starts.push(clock.currentTime)
      if (starts.length === 1)
        launch(() => {
          throw new Error("child")
        })
      if (starts.length === 2) yield* withTimeout(1, () => awaitCancellation())
    })
    return inCluster([sweeper], function* (scope, reported) {
      clock = scope
      yield* delay("1 hour")
      expect(starts).toEqual([0, 100, 301])
      expect(reported.map(({ failure }) => failure.name)).toEqual(["Error", "TimeoutCancellationException"])
    })
  })
})

test("an Effect resource lasts as long as the entity, call or singleton run that acquired it", () => {
  const log = []
  const acquire = (name) => Effect.addFinalizer(() => Effect.sync(() => log.push(name)))
  const holder = entity("holder", { idleTime: 1000 }, function* () {
    yield* acquire("entity")
    return { use: () => acquire("call") }
  })
  const flaky = singleton("flaky", function* () {
    yield* acquire("singleton")
    if (log.length === 0) throw new Error("once")
    yield* awaitCancellation()
  })
  return inCluster([holder, flaky], function* () {
    yield* delay(500)
    yield* holder("a").run("use")
    expect(log).toEqual(["singleton", "call"])
    yield* delay(1001)
    expect(log).toEqual(["singleton", "call", "entity"])
  })
})

test("a method can end its entity and still answer", () => {
  const log = []
  const each = tracked(log)
  return inCluster([each], function* () {
    yield* each("a").run("count")
    expect(yield* each("a").run("quit")).toBe("bye")
    expect(yield* each("a").run("count")).toBe(1)
    expect(log).toEqual(["start a", "stop a", "start a"])
  })
})

describe("shutdown", () => {
  test.each(["returns", "is cancelled"])(
    "when the block %s, stops singletons and then entities, and waits",
    (how) => {
      const log = []
      const each = tracked(log)
      const sweeper = singleton("sweeper", function* () {
        try {
          yield* awaitCancellation()
        } finally {
          log.push(`swept ${yield* withContext(NonCancellable, () => each("a").run("count"))}`)
        }
      })
      return runTest(function* () {
        const job = launch(() =>
          withCluster({ host: [each, sweeper] }, function* () {
            yield* each("a").run("count")
            if (how !== "returns") yield* awaitCancellation()
          }),
        )
        yield* delay(1)
        yield* job.cancelAndJoin()
        expect(log).toEqual(["start a", "swept 2", "stop a"])
      })
    },
  )

  test("is an exception, not a cancellation, to callers that outlive the block", () => {
    const each = tracked([])
    return runTest(function* (outer) {
      const calls = yield* withCluster({ host: [each] }, function* (inner) {
        const outliving = (block) => inner.async(outer.coroutineContext.job, () => failureOf(block()))
        const started = [
          outliving(() => each("a").run("sleep", 1000)),
          outliving(() => each("a").run("count")),
          outliving(() => each("a").flow("forever").collect()),
          outliving(function* () {
            yield* delay(100)
            yield* each("b").run("count")
          }),
        ]
        yield* delay(1)
        return started
      })
      for (const call of calls) expect(yield* call.await()).toBeInstanceOf(EntityUnavailableException)
    })
  })
})

test("in any order of events, calls never overlap and every entity that started is cleaned up", () =>
  exploreSchedules({ runs: 200, seed: 1 }, function* () {
    let inside = 0
    let alive = 0
    const contended = entity("contended", { idleTime: 2 }, function* () {
      expect(++alive).toBe(1)
      launch("ATOMIC", function* () {
        try {
          yield* awaitCancellation()
        } finally {
          alive--
        }
      })
      return {
        *work() {
          expect(++inside).toBe(1)
          try {
            yield* delay(1)
          } finally {
            inside--
          }
        },
      }
    })
    yield* withCluster({ host: [contended] }, function* () {
      for (const start of [0, 0, 1, 4, 4, 8]) {
        const caller = launch(function* () {
          yield* delay(start)
          yield* contended("a").run("work")
        })
        if (start !== 8)
          launch(function* () {
            yield* delay(start + 1)
            caller.cancel()
          })
      }
    })
    expect([inside, alive]).toEqual([0, 0])
  }))
