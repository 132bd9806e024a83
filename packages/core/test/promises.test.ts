import {
  async,
  awaitCancellation,
  awaitPromise,
  CancellationException,
  CoroutineScope,
  CoroutineStart,
  delay,
  launch,
  NonCancellable,
  runBlocking,
  withContext,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { thrownBy } from "./support.ts"

test("awaitPromise returns the value and throws the rejection", () =>
  runTest(function* () {
    expect(yield* awaitPromise(Promise.resolve(1))).toBe(1)
    expect(yield* thrownBy(awaitPromise(async () => Promise.reject("no")))).toBe("no")
  }))

test("its signal aborts on cancellation only, and the late rejection is not unhandled", () =>
  runBlocking(function* () {
    const signals = []
    yield* awaitPromise(async (signal) => signals.push(signal))
    const abortable = (signal) =>
      new Promise((_resolve, reject) => {
        signals.push(signal)
        signal.addEventListener("abort", () => reject(signal.reason))
      })
    expect(yield* withTimeoutOrNull(5, () => awaitPromise(abortable))).toBeNull()
    yield* delay(1)
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true])
  }))

test("a cancelled coroutine does not start the work", () =>
  runTest(function* () {
    let started = false
    yield* launch(function* ({ cancel }) {
      cancel()
      yield* awaitPromise(async () => (started = true))
    }).join()
    expect(started).toBe(false)
  }))

test("asPromise starts a lazy job and rejects on cancellation", async () => {
  const scope = CoroutineScope()
  expect(await scope.async(CoroutineStart.LAZY, () => 1).asPromise()).toBe(1)
  const pending = scope.async(awaitCancellation).asPromise()
  scope.cancel()
  await expect(pending).rejects.toBeInstanceOf(CancellationException)
})

test("job.signal aborts on cancellation, whenever it is read, and not on success", () =>
  runTest(function* () {
    const [early, late, done] = [launch(awaitCancellation), launch(awaitCancellation), async(() => 1)]
    const signal = early.signal
    early.cancel("stop")
    late.cancel()
    yield* done.await()
    expect([signal.reason.message, late.signal.aborted, done.signal.aborted]).toEqual(["stop", true, false])
  }))

test("an AbortSignal in a context cancels the job, but not its NonCancellable cleanup", async () => {
  const controller = new AbortController()
  let cleaned = false
  const run = runBlocking(controller.signal, function* () {
    try {
      controller.abort("shutdown")
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, yieldNow)
      cleaned = true
    }
  })
  await expect(run).rejects.toMatchObject({ name: "CancellationException", cause: "shutdown" })
  expect(cleaned).toBe(true)
})

test("a signal that has already aborted keeps the block from running", () =>
  runTest(function* () {
    const signal = AbortSignal.abort()
    expect(launch(signal, () => expect.unreachable()).isCancelled).toBe(true)
    expect(yield* thrownBy(withContext(signal, () => expect.unreachable()))).toBeInstanceOf(
      CancellationException,
    )
    expect(CoroutineScope(signal).isActive).toBe(false)
  }))
