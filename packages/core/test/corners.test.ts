import { coroutineScope, delay, Dispatchers, launch, withTimeout, withTimeoutOrNull, yieldNow } from "korou"
import { runTest } from "korou/test"
import { expect, test, vi } from "vitest"

test("a timeout that passes inside a block counts only if the block has suspended", () =>
  runTest(function* ({ testScheduler }) {
    const overrun = () => {
      testScheduler.advanceTimeBy(20)
      return "value"
    }
    expect(yield* withTimeout(10, overrun)).toBe("value")
    expect(yield* withTimeoutOrNull(10, overrun)).toBe("value")
    for (const pause of [yieldNow, () => delay(1)]) {
      const result = yield* withTimeoutOrNull(10, function* () {
        yield* pause()
        return overrun()
      })
      expect(result).toBe(null)
    }
  }))

test("a scope's failure that the cancellation of its unconfined caller replaces goes to stderr", async () => {
  using stderr = vi.spyOn(console, "error").mockImplementation(() => {})
  const failure = new Error("replaced")
  await runTest(function* ({ coroutineContext }) {
    const dispatched = coroutineContext.minusKey(coroutineContext.job.key)
    const job = launch(Dispatchers.Unconfined, () =>
      coroutineScope(() => {
        launch(dispatched, () => {})
        throw failure
      }),
    )
    yield* job.cancelAndJoin()
  })
  expect(stderr.mock.calls.map((call) => call.at(-1))).toEqual([failure])
})
