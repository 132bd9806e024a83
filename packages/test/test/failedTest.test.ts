import {
  awaitCancellation,
  CancellationException,
  CoroutineScope,
  delay,
  getSuppressed,
  launch,
  withTimeout,
} from "korou"
import { runTest, StandardTestDispatcher } from "korou/test"
import { expect, test } from "vitest"

const outside = ({ testScheduler }) => CoroutineScope(StandardTestDispatcher(testScheduler))

function fail(message) {
  throw new Error(message)
}

async function messagesOf(block) {
  const error = await runTest(block).catch((failure) => failure)
  return [error, ...getSuppressed(error)].map(({ message }) => message)
}

test.each([
  ["its body throws", () => fail("body"), "body"],
  ["a child fails", () => launch(() => fail("child")).join(), "child"],
  ["a timeout ends its body", () => withTimeout(5, awaitCancellation), "Timed out waiting for 5 ms"],
])("a test still runs what is queued when %s", async (_, ending, message) => {
  const messages = await messagesOf(function* (scope) {
    outside(scope).launch(function* () {
      yield* delay(1000)
      fail("later")
    })
    scope.backgroundScope.launch("UNDISPATCHED", function* () {
      try {
        yield* awaitCancellation()
      } finally {
        fail("background")
      }
    })
    yield* ending()
  })
  expect(messages).toEqual([message, "background", "later"])
})

test("a failed test does not wait for ever for a coroutine outside it", async () => {
  const messages = await messagesOf((scope) => {
    outside(scope).launch(function* () {
      for (;;) yield* delay(1)
    })
    fail("body")
  })
  expect(messages).toEqual(["body", expect.stringContaining("keeps using its scheduler")])
})

test("a test that waits for its AbortSignal.timeout is cancelled, and not called stuck", async () => {
  await expect(runTest(AbortSignal.timeout(1300), awaitCancellation)).rejects.toThrow(CancellationException)
})
