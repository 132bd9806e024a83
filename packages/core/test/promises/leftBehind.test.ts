import { AsyncLocalStorage } from "node:async_hooks"
import { leftBehind } from "@korou/core/kernel"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import {
  async,
  awaitCancellation,
  awaitPromise,
  CancellationException,
  coroutineScope,
  delay,
  ensureActive,
  flowOf,
  launch,
  Mutex,
  NonCancellable,
  ReentrantMutex,
  runBlocking,
  Semaphore,
  toEffect,
  withCallback,
  withContext,
  withResource,
  withTimeout,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { afterEach, describe, expect, test } from "vitest"
import { collectUncaught, thrownBy } from "../support.ts"
import { gate, settle, settledHeap } from "./support.ts"

const cancellation = expect.any(CancellationException)
const failure = new Error("broken")
const labels = () => [...leftBehind].map((work) => work.label)

afterEach(() => expect(labels()).toEqual([]))

/** Starts `block`, lets it reach its wait, and cancels it. */
function* cancelled(block) {
  const job = launch(block)
  yield* settle()
  job.cancel()
  yield* settle()
  return job
}

const holders = {
  withCallback: (block, log = []) => withCallback((run) => run().finally(() => log.push("let go")), block),
  withResource: (block, log = []) => withResource(Object, () => log.push("let go"), block),
}

describe("a call that is cancelled before its library has answered", () => {
  const calls = {
    withCallback: (begun, options) => withCallback((run) => begun.then(run), options, expect.unreachable),
    withResource: (begun, options) => withResource(() => begun, Object, options, expect.unreachable),
  }
  const places = {
    outside: (block) => coroutineScope(block),
    ...holders,
    "a NonCancellable part of a holder": (block) =>
      holders.withResource(() => withContext(NonCancellable, block)),
  }
  const cases = Object.keys(calls).flatMap((call) =>
    Object.keys(places).flatMap((place) => [undefined, true, false].map((option) => [call, place, option])),
  )
  test.each(cases)("%s in %s, with waitOnCancellation %s", (call, place, waitOnCancellation) =>
    runBlocking(() =>
      places[place](function* () {
        const begun = gate()
        const job = yield* cancelled(() => calls[call](begun.promise, { waitOnCancellation }))
        const waits = waitOnCancellation ?? place !== "outside"
        expect(job.isCompleted).toBe(!waits)
        if (!waits) expect(labels()).toEqual([expect.stringContaining(`${call} left behind by coroutine#`)])
        begun.resolve()
        yield* job.join()
        yield* settle()
      }),
    ),
  )

  test("bad options are refused", () => {
    for (const call of Object.values(calls)) {
      expect(() => call(undefined, { wait: true })).toThrow('unknown option "wait"')
      expect(() => call(undefined, { waitOnCancellation: 1 })).toThrow("must be true or false")
    }
  })

  test("the signal of call ends the wait for a library that takes one", () =>
    runBlocking(function* () {
      const library = (_run, signal) =>
        new Promise((_resolve, reject) => signal.addEventListener("abort", () => reject(signal.reason)))
      const call = () => withCallback(library, { waitOnCancellation: true }, expect.unreachable)
      expect(yield* withTimeoutOrNull(1, call)).toBeNull()
    }))
})

describe("a value that the library commits after the cancellation", () => {
  const commitAfter = (committed) => async (run) => {
    const value = await run()
    await committed
    return value
  }
  const takers = {
    caller: function* (library, got) {
      got.push(yield* withCallback(library, () => "seat"))
    },
    onCancellation: function* (library, got) {
      yield* withCallback(library, { onCancellation: (seat) => got.push(seat) }, () => "seat")
      expect.unreachable()
    },
    release: (library, got) =>
      withResource(
        function* () {
          const seat = yield* withCallback(library, () => "seat")
          yield* delay(1)
          return seat
        },
        (seat) => got.push(seat),
        expect.unreachable,
      ),
  }
  test.each(Object.keys(takers))("goes to the %s", (taker) =>
    runBlocking(function* () {
      const [committed, got] = [gate(), []]
      const job = yield* cancelled(() => takers[taker](commitAfter(committed.promise), got))
      committed.resolve()
      yield* job.join()
      for (const work of leftBehind) yield* work.join()
      expect(got).toEqual(["seat"])
    }),
  )

  test("goes to onCancellation if the caller did not wait for it", () =>
    runBlocking(function* () {
      const [cached, got] = [gate(), []]
      const options = { onCancellation: (value) => got.push(value) }
      yield* cancelled(() => withCallback(() => cached.promise, options, expect.unreachable))
      cached.resolve("cached")
      yield* settle()
      expect(got).toEqual(["cached"])
    }))
})

test("a rollback's failure is no cancellation, though that is its cause", async () => {
  const uncaught = collectUncaught()
  const failing = (begun) => (run) =>
    begun.then(run).catch((cause) => Promise.reject(new Error("no rollback", { cause })))
  await runBlocking(function* () {
    const thrown = yield* thrownBy(
      withTimeoutOrNull(5, () =>
        withCallback(failing(Promise.resolve()), { waitOnCancellation: true }, awaitCancellation),
      ),
    )
    expect(thrown.message).toBe("no rollback")
    const begun = gate()
    yield* cancelled(() => withCallback(failing(begun.promise), expect.unreachable))
    begun.resolve()
    yield* settle()
  })
  expect(uncaught.map(String)).toEqual(["Error: no rollback"])
})

describe("an acquire that was left behind", () => {
  test.each([
    ["an Effect", () => Effect.sleep(1)],
    ["a delay", () => delay(1)],
    ["a scope", () => withTimeout(60_000, () => awaitPromise(async () => {}))],
  ])("runs to its end through %s, and what it launched is then cancelled", (_name, wait) =>
    runBlocking(function* () {
      const [connected, log] = [gate(), []]
      function* acquire() {
        const connection = yield* awaitPromise(connected.promise)
        launch("UNDISPATCHED", function* () {
          log.push(yield* thrownBy(awaitCancellation()))
        })
        yield* wait()
        return connection
      }
      yield* cancelled(() => withResource(acquire, (late) => log.push(late), expect.unreachable))
      connected.resolve("released")
      for (const work of leftBehind) yield* work.join()
      expect(log).toEqual(["released", cancellation])
    }),
  )

  test("stops retrying when its promise rejects", () =>
    runBlocking(function* () {
      const attempts = []
      function* acquire() {
        for (;;) {
          try {
            return yield* awaitPromise(() => attempts[attempts.push(gate()) - 1].promise)
          } catch {
            ensureActive()
          }
        }
      }
      yield* cancelled(() => withResource(acquire, expect.unreachable, expect.unreachable))
      attempts[0].reject(failure)
      yield* settle()
      expect(attempts).toHaveLength(1)
    }))

  test("has a later failure reported", async () => {
    const uncaught = collectUncaught()
    await runBlocking(function* () {
      const connected = gate()
      function* acquire() {
        throw yield* awaitPromise(connected.promise)
      }
      yield* cancelled(() => withResource(acquire, expect.unreachable, expect.unreachable))
      connected.resolve(failure)
      yield* settle()
    })
    expect(uncaught).toEqual([failure])
  })
})

describe("an async lambda that was left behind", () => {
  const locking = (lock, method) =>
    function* (block, log) {
      try {
        yield* lock[method](block)
      } finally {
        log.push("let go")
      }
    }
  const guards = {
    ...holders,
    Mutex: locking(Mutex(), "withLock"),
    ReentrantMutex: locking(ReentrantMutex(), "withLock"),
    Semaphore: locking(Semaphore(1), "withPermit"),
  }
  test.each(Object.keys(guards))("is outlasted by what %s holds", (guard) =>
    runBlocking(function* () {
      const [work, log] = [gate(), []]
      const lambda = () => work.promise.then(() => log.push("written"))
      const job = yield* cancelled(() => guards[guard](() => flowOf(1).collect(lambda), log))
      work.resolve()
      yield* job.join()
      expect(log).toEqual(["written", "let go"])
    }),
  )

  test("does not hold up a lock that it was never under", () =>
    runBlocking(function* () {
      const work = gate()
      const earlier = launch(() => flowOf(1).collect(() => work.promise))
      yield* settle()
      yield* Mutex().withLock(() => earlier.cancelAndJoin())
      expect(labels()).toHaveLength(1)
      work.resolve()
      yield* settle()
    }))

  test("has its failure reported, unless it was aborted", async () => {
    const uncaught = collectUncaught()
    await runBlocking(function* () {
      for (const rejection of [failure, AbortSignal.abort().reason]) {
        const work = gate()
        for (const _ of [1, 2]) yield* cancelled(() => flowOf(1).collect(() => work.promise))
        work.reject(rejection)
        yield* settle()
      }
    })
    expect(uncaught).toEqual([failure])
  })

  test("is forgotten once nothing can settle its promise", () =>
    runBlocking(function* () {
      yield* cancelled(() => flowOf(1).collect(() => new Promise(() => {})))
      for (let n = 0; n < 10 && leftBehind.size > 0; n++) yield* awaitPromise(settledHeap())
      expect(labels()).toEqual([])
    }))
})

describe("a lazy query", () => {
  class Query extends Promise {
    static [Symbol.species] = Promise
    // oxlint-disable-next-line unicorn/no-thenable -- as query builders are
    then(...handlers) {
      this.onSend()
      return super.then(...handlers)
    }
  }
  const queries = {
    // oxlint-disable-next-line unicorn/no-thenable -- as query builders are
    thenable: (onSend) => ({ then: (resolve) => resolve(onSend()) }),
    "subclass of Promise": (onSend) => Object.assign(new Query((resolve) => resolve()), { onSend }),
  }
  test.each(Object.keys(queries))("that is a %s is never sent after a cancellation", (kind) =>
    runBlocking(function* () {
      const log = []
      const query = () => queries[kind](() => log.push("sent"))
      const waits = [
        () => awaitPromise(query()),
        (cancel) => flowOf(1).collect(() => (cancel(), query())),
        () => Mutex().withLock(query),
      ]
      for (const [index, wait] of waits.entries()) {
        yield* launch(function* ({ cancel }) {
          if (index !== 1) cancel()
          expect(yield* thrownBy(wait(cancel))).toEqual(cancellation)
        }).join()
      }
      launch("UNDISPATCHED", () => awaitPromise(query())).cancel()
      log.push("cancelled")
      yield* settle()
      expect(log).toEqual(["sent", "cancelled"])
    }),
  )
})

test("nothing of a result is read that await would not read", async () => {
  const read = new Set()
  const traps = new Proxy(
    {},
    {
      get: (_handler, trap) => (target, key) => (
        read.add(`${trap} ${String(key)}`),
        Reflect[trap](target, key)
      ),
    },
  )
  const result = new Proxy({}, traps)
  await runBlocking(function* () {
    yield* awaitPromise(async () => result)
    yield* async(() => withTimeout(60_000, () => awaitPromise(Promise.resolve(result)))).await()
    yield* withCallback(
      (run) => run(),
      async () => result,
    )
    yield* withResource(
      async () => result,
      async () => result,
      async () => result,
    )
    yield* flowOf(1)
      .map(async () => result)
      .toList()
  })
  expect([...read]).toEqual(["get then"])
})

test("a signal's listeners run in the async context of its call", () =>
  runBlocking(function* () {
    const storage = new AsyncLocalStorage()
    const heard = []
    const listen = (then) => (signal) => (
      signal.addEventListener("abort", () => heard.push(storage.getStore())),
      then
    )
    const job = storage.run("caller", () =>
      launch(function* () {
        yield* awaitPromise(listen(Promise.resolve()))
        yield* awaitPromise(listen(gate().promise))
      }),
    )
    yield* settle()
    storage.run("canceller", () => job.cancel())
    expect(heard).toEqual(["caller", "caller"])
  }))

test("a finalizer's defect is not hidden behind a timeout", async () => {
  const work = toEffect(() => withTimeout(1, awaitCancellation)).pipe(Effect.ensuring(Effect.die(failure)))
  await expect(runBlocking(() => void launch(() => work))).rejects.toBe(failure)
})

test.each([30, 400])("blocks that are %i calls deep can wake each other in a chain", (depth) =>
  runBlocking(function* () {
    const turns = Array.from({ length: 301 }, () => Deferred.makeUnsafe())
    function* takeTurn(index, levels) {
      if (levels > 0) return yield* takeTurn(index, levels - 1)
      yield* Deferred.await(turns[index])
      Deferred.doneUnsafe(turns[index + 1], Effect.succeed(index))
    }
    for (let index = 0; index < 300; index++) launch(() => takeTurn(index, depth))
    yield* yieldNow()
    Deferred.doneUnsafe(turns[0], Effect.void)
    expect(yield* Deferred.await(turns[300])).toBe(299)
  }),
)
