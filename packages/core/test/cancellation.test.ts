import {
  awaitCancellation,
  CancellationException,
  CompletableDeferred,
  CoroutineName,
  CoroutineStart,
  delay,
  ensureActive,
  launch,
  NonCancellable,
  suspendCancellableCoroutine,
  suspendCoroutine,
  TimeoutCancellationException,
  withContext,
  withTimeout,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "./support.ts"

const { UNDISPATCHED } = CoroutineStart

function* logOnExit(log, name) {
  try {
    yield* awaitCancellation()
  } finally {
    log(name)
  }
}

test("a coroutine cancelled after it was resumed, but before it ran, throws", () =>
  runTest(function* () {
    const value = CompletableDeferred()
    let outcome
    const job = launch(UNDISPATCHED, function* () {
      outcome = yield* thrownBy(value.await())
    })
    value.complete(1)
    yield* job.cancelAndJoin()
    expect(outcome).toBeInstanceOf(CancellationException)
  }))

test("children and the coroutine's own wait are cancelled in the order they came", async () => {
  const lines = await trace(function* (log) {
    const parent = launch(function* () {
      launch(() => logOnExit(log, "early child"))
      yield* logOnExit(log, "parent")
    })
    yield* delay(1)
    launch(parent, () => logOnExit(log, "late child"))
    yield* delay(1)
    parent.cancel()
  })
  expect(lines).toEqual(["2 early child", "2 parent", "2 late child"])
})

test("catching the exception does not undo the cancellation, except under NonCancellable", async () => {
  const lines = await trace(function* (log) {
    const reason = new CancellationException("enough")
    const job = launch(UNDISPATCHED, function* () {
      for (const call of [delay(100), delay(100), yieldNow()]) expect(yield* thrownBy(call)).toBe(reason)
      expect(ensureActive).toThrow(reason)
      log(
        yield* withContext(NonCancellable, function* () {
          yield* delay(5)
          return "cleaned"
        }),
      )
    })
    job.cancel(reason)
  })
  expect(lines).toEqual(["5 cleaned"])
})

describe("timeouts", () => {
  test("withTimeout throws once the block has cleaned up, and the caller lives on", async () => {
    const lines = await trace(function* (log) {
      const error = yield* thrownBy(withTimeout("1 second", () => logOnExit(log, "cleanup")))
      expect(error).toBeInstanceOf(TimeoutCancellationException)
      yield* delay(1)
      log(error.message)
    })
    expect(lines).toEqual(["1000 cleanup", "1001 Timed out waiting for 1000 ms"])
  })

  test("the message names a named coroutine", () =>
    runTest(CoroutineName("sync"), function* () {
      expect((yield* thrownBy(withTimeout(5, awaitCancellation))).message).toBe(
        'Coroutine "sync" timed out waiting for 5 ms',
      )
    }))

  test("withTimeoutOrNull answers only for its own timeout", () =>
    runTest(function* () {
      expect(yield* withTimeoutOrNull(10, () => withTimeoutOrNull(20, awaitCancellation))).toBeNull()
      const inner = withTimeoutOrNull(20, () => withTimeout(10, awaitCancellation))
      expect(yield* thrownBy(inner)).toBeInstanceOf(TimeoutCancellationException)
      expect(yield* withTimeoutOrNull(Infinity, () => "in time")).toBe("in time")
    }))

  test("a timeout beats a delay with the same deadline, and swallowing it does not help", () =>
    runTest(function* () {
      expect(yield* withTimeoutOrNull(10, () => thrownBy(delay(10)))).toBeNull()
    }))

  test("with no time the block does not run", () =>
    runTest(function* () {
      expect(yield* withTimeoutOrNull(0, () => expect.unreachable())).toBeNull()
      expect((yield* thrownBy(withTimeout(-1, () => expect.unreachable()))).message).toBe(
        "Timed out immediately",
      )
    }))

  test("an uncaught timeout ends a launch without failing its parent", () =>
    runTest(function* () {
      const job = launch(() => withTimeout(1, awaitCancellation))
      yield* job.join()
      expect(job.isCancelled).toBe(true)
    }))
})

describe("continuations", () => {
  test("a resume inside the block does not suspend, and a second one is refused", async () => {
    const lines = await trace(function* (log) {
      launch(() => log("sibling"))
      log(
        yield* suspendCancellableCoroutine(({ resume }) => {
          resume("first")
          expect(() => resume("second")).toThrow(/Already resumed/)
        }),
      )
    })
    expect(lines).toEqual(["0 first", "0 sibling"])
  })

  test.each([
    ["cancelled, then resumed", true],
    ["resumed, then cancelled before it ran", false],
  ])("%s: the handler runs and the value is released", async (_name, cancelFirst) => {
    const lines = await trace(function* (log) {
      let continuation
      const job = launch(UNDISPATCHED, function* () {
        yield* suspendCancellableCoroutine((c) =>
          (continuation = c).invokeOnCancellation(() => log("handler")),
        )
        log("delivered")
      })
      if (cancelFirst) job.cancel()
      continuation.resume("socket", (_cause, value) => log(`released ${value}`))
      job.cancel()
    })
    expect(lines).toEqual(["0 handler", "0 released socket"])
  })

  test("in a cancelled coroutine the block runs with a cancelled continuation", async () => {
    const lines = await trace(function* (log) {
      launch(function* ({ cancel }) {
        cancel()
        yield* suspendCancellableCoroutine((c) =>
          c.invokeOnCancellation(() => log(`cancelled=${c.isCancelled}`)),
        )
        log("delivered")
      })
    })
    expect(lines).toEqual(["0 cancelled=true"])
  })

  test("cancelling a continuation throws in the caller and leaves its job active", () =>
    runTest(function* (scope) {
      const call = suspendCancellableCoroutine((c) => void launch(() => c.cancel()))
      expect(yield* thrownBy(call)).toBeInstanceOf(CancellationException)
      expect(scope.isActive).toBe(true)
    }))

  test("a block that throws cannot resume the coroutine later", () =>
    runTest(function* (scope) {
      const call = suspendCoroutine((c) => {
        launch(() => c.resume("stale"))
        throw new RangeError("setup")
      })
      expect(yield* thrownBy(call)).toBeInstanceOf(RangeError)
      yield* delay(10)
      expect(scope.currentTime).toBe(10)
    }))

  test("suspendCoroutine waits out a cancellation", async () => {
    const lines = await trace(function* (log) {
      let continuation
      const job = launch(UNDISPATCHED, function* () {
        log(yield* suspendCoroutine((c) => void (continuation = c)))
      })
      job.cancel()
      yield* delay(10)
      continuation.resume("delivered")
    })
    expect(lines).toEqual(["10 delivered"])
  })
})
