import { AsyncLocalStorage } from "node:async_hooks"
import { setTimeout as sleep } from "node:timers/promises"
import {
  async,
  awaitCancellation,
  CancellationException,
  CoroutineName,
  currentCoroutineContext,
  delay,
  Dispatchers,
  launch,
  runBlocking,
  supervisorScope,
  TimeoutCancellationException,
  withCallback,
  withTimeout,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { collectUncaught, thrownBy, trace } from "../support.ts"
import { dawdle, gate, seeded, settle, ticks } from "./support.ts"

const cancellation = expect.any(CancellationException)
const failure = new Error("block")
const failAtOnce = () => {
  throw failure
}
function* failLater() {
  yield* delay(1)
  throw failure
}

/** A library that waits for `pause(step)` before each of its steps. */
const transaction =
  (log, pause = () => ticks(1)) =>
  async (run) => {
    const step = async (name) => {
      await pause(name)
      log.push(name)
    }
    await step("begin")
    let result
    try {
      result = await run("tx")
    } catch (error) {
      await step("rollback")
      throw error
    }
    await step("commit")
    return result
  }

const retrying = (attempts) => async (run) => {
  for (let attempt = 1; attempt < attempts; attempt++) {
    try {
      return await run(attempt)
    } catch {
      await ticks(1)
    }
  }
  return run(attempts)
}

test("the block has run's arguments and async context, and the caller's coroutine context", () =>
  runBlocking(CoroutineName("caller"), function* () {
    const storage = new AsyncLocalStorage()
    const seen = yield* withCallback(
      async (run) => ({ wrapped: await storage.run("inner", run, 1, 2) }),
      function* (...args) {
        yield* delay(1)
        const store = yield* async(() => storage.getStore()).await()
        return [args, store, currentCoroutineContext().get(CoroutineName).name]
      },
    )
    expect([seen, storage.getStore()]).toEqual([{ wrapped: [[1, 2], "inner", "caller"] }, undefined])
  }))

test("the library goes on only after what the block launched, and virtual time waits for it", async () => {
  const lines = await trace(function* (log) {
    const library = transaction({ push: log })
    yield* withTimeout(50, () => withCallback(library, () => void launch(() => delay(10))))
  })
  expect(lines).toEqual(["0 begin", "10 commit"])
})

test("a failure is thrown to the caller after the rollback, and cancels nothing else", () =>
  runTest(function* ({ ensureActive }) {
    const log = []
    expect(yield* thrownBy(withCallback(transaction(log), failLater))).toBe(failure)
    const timingOut = withCallback(transaction(log), () => withTimeout(1, awaitCancellation))
    expect(yield* thrownBy(timingOut)).toBeInstanceOf(TimeoutCancellationException)
    expect(log).toEqual(["begin", "rollback", "begin", "rollback"])
    ensureActive()
  }))

describe("a library that calls back", () => {
  test("never gives its own result or failure", () =>
    runTest(function* () {
      expect(yield* withCallback(async () => "cached", expect.unreachable)).toBe("cached")
      expect(yield* withCallback(() => "plain", expect.unreachable)).toBe("plain")
      expect(yield* thrownBy(withCallback(failAtOnce, expect.unreachable))).toBe(failure)
      expect(yield* thrownBy(withCallback(async () => failAtOnce(), expect.unreachable))).toBe(failure)
    }))

  test("for retries makes a failure good", () =>
    runTest(function* () {
      const third = (attempt) => (attempt < 3 ? failLater() : attempt)
      expect(yield* withCallback(retrying(5), third)).toBe(3)
      expect(yield* thrownBy(withCallback(retrying(2), third))).toBe(failure)
    }))

  test("twice at once has the other block cancelled when it gives up", async () => {
    const lines = await trace(function* (log) {
      const both = withCallback(
        (run) => Promise.all([run(true), run(false)]),
        function* (fails) {
          if (fails) yield* failLater()
          log((yield* thrownBy(delay(100))).cause.message)
        },
      )
      log(`caught ${(yield* thrownBy(both)).message}`)
    })
    expect(lines).toEqual(["1 block", "1 caught block"])
  })

  test.each([failAtOnce, failLater])("and drops the promise leaves the failure to the caller: %o", (block) =>
    runTest(function* () {
      expect(yield* thrownBy(withCallback((run) => void run(), block))).toBe(failure)
    }),
  )

  test("after it has finished is told what is wrong", async () => {
    let kept
    await runBlocking(() => withCallback((run) => void (kept = run), expect.unreachable))
    await expect(kept()).rejects.toThrow("run was called after the call had ended")
  })
})

describe("cancellation", () => {
  /** Cancels a transaction while the library is held before `step`. Returns the log at three moments. */
  function* cancelAt(step, block, release = (held) => held.resolve()) {
    const [log, held] = [[], gate()]
    const library = transaction(log, (name) => name === step && held.promise)
    const job = launch(function* () {
      try {
        log.push(yield* withCallback(library, block))
      } catch (error) {
        log.push(error)
      }
    })
    yield* settle()
    job.cancel()
    yield* settle()
    const whileHeld = [...log]
    release(held)
    yield* settle()
    return [whileHeld, log]
  }

  test("before the call, the library is not called", () =>
    runTest(function* () {
      yield* launch(function* ({ cancel }) {
        cancel()
        expect(yield* thrownBy(withCallback(expect.unreachable, Object))).toEqual(cancellation)
      }).join()
    }))

  test("before the callback, the caller goes on at once and the block never runs", async () => {
    expect(await runBlocking(() => cancelAt("begin", expect.unreachable))).toEqual([
      [cancellation],
      [cancellation, "begin", "rollback"],
    ])
  })

  test("during the block, the caller waits for the rollback", async () => {
    expect(await runBlocking(() => cancelAt("rollback", awaitCancellation))).toEqual([
      ["begin"],
      ["begin", "rollback", cancellation],
    ])
  })

  test("after the block, the caller waits for the commit and gets its value", async () => {
    expect(await runBlocking(() => cancelAt("commit", String))).toEqual([
      ["begin"],
      ["begin", "commit", "tx"],
    ])
  })

  test("a rollback that fails is thrown, or reported if the caller has gone on", async () => {
    const uncaught = collectUncaught()
    await runBlocking(function* () {
      const [, log] = yield* cancelAt("rollback", awaitCancellation, (held) => held.reject(failure))
      expect(log).toEqual(["begin", failure])
      const begun = gate()
      const library = (run) => begun.promise.then(run).catch(() => Promise.reject("no rollback"))
      yield* withTimeoutOrNull(1, () => withCallback(library, expect.unreachable))
      begun.resolve()
      yield* settle()
    })
    expect(uncaught).toEqual(["no rollback"])
  })

  test("stays one when the library is aborted, swallows it or retries", () =>
    runTest(function* () {
      let runs = 0
      for (const library of [
        (run, signal) => run().catch(() => sleep(60_000, 0, { signal })),
        (run) => run().catch(() => "fallback"),
        retrying(3),
      ]) {
        const block = () => (runs++, awaitCancellation())
        expect(yield* withTimeoutOrNull(1, () => withCallback(library, block))).toBeNull()
      }
      expect(runs).toBe(3)
    }))

  test("a failure of the block's cleanup outlives the library's retries", () =>
    runTest(function* () {
      function* block() {
        yield* thrownBy(awaitCancellation())
        throw failure
      }
      expect(yield* thrownBy(withTimeoutOrNull(1, () => withCallback(retrying(3), block)))).toBe(failure)
    }))

  test("at any moment, only a finished block commits, and its caller outlasts the transaction", async () => {
    const uncaught = collectUncaught()
    const endings = new Set()
    await runBlocking(() =>
      supervisorScope(function* () {
        for (let seed = 0; seed < 1500; seed++) {
          const random = seeded(seed)
          const log = []
          const library = transaction(log, () => ticks(random(4)))
          const job = async(random(3) ? [] : Dispatchers.Unconfined, function* () {
            try {
              yield* withCallback(library, function* () {
                log.push("started")
                yield* dawdle(random)
                if (random(4) === 0) throw failure
                yield* yieldNow()
                log.push("finished")
              })
            } finally {
              log.push("left")
            }
          })
          void ticks(random(30)).then(() => job.cancel())
          yield* job.join()
          yield* settle()
          expect(log.join(" "), `seed ${seed}`).toMatch(
            /^(|left|(left begin|begin left) rollback|begin rollback left|begin started (finished commit|rollback) left)$/,
          )
          endings.add(log.join(" "))
        }
      }),
    )
    expect(endings.size).toBeGreaterThanOrEqual(4)
    expect(uncaught).toEqual([])
  })
})

test("bad arguments are refused", () =>
  runTest(function* () {
    expect(() => withCallback(Promise.resolve(), Object)).toThrow("call must be a function")
    expect(() => withCallback(function* () {}, Object)).toThrow("call must be a plain function")
    expect(() => withCallback(Object)).toThrow("block must be a function")
    expect((yield* thrownBy(withCallback(() => delay(1), Object))).message).toContain("cannot suspend")
  }))
