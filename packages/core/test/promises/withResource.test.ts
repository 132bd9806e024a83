import { AsyncLocalStorage } from "node:async_hooks"
import * as Effect from "effect/Effect"
import {
  async,
  awaitCancellation,
  awaitPromise,
  CancellationException,
  Channel,
  delay,
  Dispatchers,
  getSuppressed,
  launch,
  runBlocking,
  supervisorScope,
  withResource,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { collectUncaught, thrownBy, trace } from "../support.ts"
import { dawdle, gate, seeded, settle, ticks } from "./support.ts"

const cancellation = expect.any(CancellationException)
const throwing = (failure) => () => {
  throw failure
}

/** The ways to write a lambda that ends by calling `action`. */
const styles = {
  plain: (action) => action,
  async:
    (action) =>
    async (...args) => {
      await ticks(2)
      return action(...args)
    },
  suspending: (action) =>
    function* (...args) {
      yield* yieldNow()
      return action(...args)
    },
  Effect:
    (action) =>
    (...args) =>
      Effect.promise(async () => action(...args)),
}

test.each(Object.keys(styles))("acquire, release and the block may be %s", (name) =>
  runTest(function* () {
    const style = styles[name]
    const log = []
    const result = yield* withResource(
      style(() => "resource"),
      style((...args) => void log.push(args)),
      style((resource) => (log.push("block"), resource.length)),
    )
    expect([result, log]).toEqual([8, ["block", ["resource", undefined]]])
  }),
)

test("release comes after what the block launched, and cannot be cancelled", async () => {
  const lines = await trace(function* (log) {
    function* release(_resource, failure) {
      log(`release for ${failure?.name}`)
      yield* delay(100)
      log("released")
    }
    yield* withResource(Object, release, (_resource, scope) => void scope.launch(() => delay(10)))
    log(yield* withTimeoutOrNull(5, () => withResource(Object, release, awaitCancellation)))
  })
  expect(lines).toEqual([
    "10 release for undefined",
    "110 released",
    "115 release for TimeoutCancellationException",
    "215 released",
    "215 null",
  ])
})

test("an async block keeps the resource until it has settled", () =>
  runBlocking(function* () {
    const work = gate()
    const released = []
    const job = launch(() =>
      withResource(
        Object,
        (_, failure) => released.push(failure),
        () => work.promise,
      ),
    )
    yield* yieldNow()
    job.cancel()
    yield* settle()
    expect(released).toEqual([])
    work.resolve()
    yield* job.join()
    expect(released).toEqual([cancellation])
  }))

test("no failure is lost", async () => {
  const uncaught = collectUncaught()
  await runBlocking(function* () {
    const [first, second] = [new Error("first"), new Error("second")]
    expect(yield* thrownBy(withResource(throwing(first), expect.unreachable, expect.unreachable))).toBe(first)
    expect(yield* thrownBy(withResource(Object, throwing(second), () => 1))).toBe(second)
    expect(yield* thrownBy(withResource(Object, throwing(second), throwing(first)))).toBe(first)
    expect(getSuppressed(first)).toEqual([second])
    const timedOut = withTimeoutOrNull(1, () => withResource(Object, throwing(second), awaitCancellation))
    expect(yield* thrownBy(timedOut)).toBe(second)
    expect(yield* thrownBy(withResource(Object, throwing("unattached"), throwing("text")))).toBe("text")
  })
  expect(uncaught).toEqual(["unattached"])
})

test("a cancelled coroutine acquires nothing", () =>
  runTest(function* () {
    yield* launch(function* ({ cancel }) {
      cancel()
      expect(yield* thrownBy(withResource(expect.unreachable, Object, Object))).toEqual(cancellation)
    }).join()
  }))

test("bad arguments are refused at the call", () => {
  expect(() => withResource(Promise.resolve(), Object, Object)).toThrow("acquire must be a function")
  expect(() => withResource(Object, undefined, Object)).toThrow("release must be a function")
  expect(() => withResource(Object, Object)).toThrow("block must be a function")
})

describe("cancelled during acquire", () => {
  function* cancelDuring(acquire, release) {
    const job = launch(() => withResource(acquire, release, expect.unreachable))
    yield* yieldNow()
    yield* job.cancelAndJoin()
  }

  test.each([
    ["a promise", (promise) => promise],
    ["awaitPromise", (promise) => awaitPromise(promise)],
    [
      "a generator with more promises to wait for",
      function* (promise) {
        const resource = yield* awaitPromise(promise)
        yield* awaitPromise(() => ticks(3))
        return resource
      },
    ],
  ])("by %s, it returns at once and releases later", (_name, acquire) =>
    runBlocking(function* () {
      const storage = new AsyncLocalStorage()
      const work = gate()
      const released = []
      const release = styles.suspending((...args) => released.push([...args, storage.getStore()]))
      yield* storage
        .run("caller's", () => launch(() => cancelDuring(() => acquire(work.promise), release)))
        .join()
      expect(released).toEqual([])
      work.resolve("late")
      yield* settle()
      expect(released).toEqual([["late", cancellation, "caller's"]])
    }),
  )

  test("a wait of Korou's own is cancelled before a promise has delivered, and not after", () =>
    runBlocking(function* () {
      const pool = Channel(1)
      const work = gate()
      const thrown = []
      function* take() {
        thrown.push(yield* thrownBy(pool.receive()))
        throw thrown.at(-1)
      }
      yield* cancelDuring(take, expect.unreachable)
      yield* cancelDuring(
        function* () {
          yield* awaitPromise(work.promise)
          return yield* pool.receive()
        },
        (resource) => thrown.push(resource),
      )
      expect(thrown).toEqual([cancellation])
      work.resolve()
      yield* settle()
      yield* pool.send("released")
      yield* settle()
      expect(thrown).toEqual([cancellation, "released"])
    }))

  test("its signal aborts, and its own onCancellation takes the place of release", () =>
    runBlocking(function* () {
      const work = gate()
      const log = []
      const start = (signal) => (signal.addEventListener("abort", () => log.push("abort")), work.promise)
      const acquire = () => awaitPromise(start, { onCancellation: (value) => log.push(value) })
      yield* cancelDuring(acquire, () => log.push("release"))
      work.resolve("hook")
      yield* settle()
      expect(log).toEqual(["abort", "hook"])
    }))

  test("a late rejection is ignored, and a late release's failure is reported", async () => {
    const uncaught = collectUncaught()
    await runBlocking(function* () {
      const [broken, late] = [gate(), gate()]
      yield* cancelDuring(() => broken.promise, throwing("never"))
      yield* cancelDuring(() => late.promise, styles.async(throwing("cannot release")))
      broken.reject(new Error("refused"))
      late.resolve()
      yield* settle()
    })
    expect(uncaught).toEqual(["cannot release"])
  })
})

test("whatever the timing, all that is acquired is released once, and never while in use", async () => {
  const uncaught = collectUncaught()
  const endings = new Set()
  await runBlocking(() =>
    supervisorScope(function* () {
      for (let seed = 0; seed < 1500; seed++) {
        const random = seeded(seed)
        const log = []
        const open = () => ticks(random(6)).then(() => void log.push("acquired"))
        const acquire = [
          () => void log.push("acquired"),
          open,
          () => awaitPromise(open),
          function* () {
            yield* dawdle(random)
            yield* awaitPromise(open)
            yield* awaitPromise(ticks(random(3)))
          },
        ][random(4)]
        const release = Object.values(styles)[random(4)](() => void log.push("released"))
        const job = async(random(3) ? [] : Dispatchers.Unconfined, () =>
          withResource(acquire, release, function* () {
            try {
              yield* dawdle(random)
              if (random(4) === 0) throw new Error("block")
            } finally {
              log.push("used")
            }
          }),
        )
        if (random(20) === 0) job.cancel()
        else void ticks(random(24)).then(() => job.cancel())
        yield* job.join()
        yield* settle()
        expect(["", "acquired,released", "acquired,used,released"], `seed ${seed}`).toContain(log.join())
        endings.add(log.join())
      }
    }),
  )
  expect([endings.size, uncaught]).toEqual([3, []])
})
