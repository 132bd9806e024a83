import {
  async,
  awaitCancellation,
  CancellationException,
  CoroutineExceptionHandler,
  CoroutineScope,
  coroutineScope,
  delay,
  getSuppressed,
  GlobalScope,
  Job,
  launch,
  NonCancellable,
  runBlocking,
  supervisorScope,
  withContext,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { collectUncaught, runProcess, thrownBy, trace } from "./support.ts"

function* failAfter(millis, failure) {
  yield* delay(millis)
  throw failure
}

function* failInCleanup(failure) {
  try {
    yield* awaitCancellation()
  } finally {
    yield* withContext(NonCancellable, () => failAfter(5, failure))
  }
}

test("the first failure wins, after every sibling has cleaned up, and later ones are suppressed", () =>
  runTest(function* (scope) {
    const [first, second, third] = ["first", "second", "third"].map((message) => new Error(message))
    const error = yield* thrownBy(
      coroutineScope(function* () {
        launch(() => failInCleanup(second))
        launch(() => failInCleanup(third))
        launch(() => failAfter(10, first))
      }),
    )
    expect(error).toBe(first)
    expect([first.suppressed, second.suppressed, scope.currentTime]).toEqual([[second, third], [], 15])
  }))

test("a failure in cleanup replaces the cancellation that caused it", async () => {
  const failure = new Error("cleanup")
  const run = runBlocking(function* () {
    const job = launch(() => failInCleanup(failure))
    yield* delay(1)
    job.cancel()
  })
  await expect(run).rejects.toBe(failure)
})

test("await throws the child's own failure, though that failure cancels the awaiter first", () =>
  runTest(function* () {
    const failure = new Error("child")
    let seen
    const scope = coroutineScope(function* () {
      seen = yield* thrownBy(async(() => failAfter(1, failure)).await())
    })
    expect(yield* thrownBy(scope)).toBe(failure)
    expect(seen).toBe(failure)
  }))

test("siblings of a failed child see a cancellation caused by the failure", () =>
  runTest(function* () {
    const failure = new Error("child")
    let seen
    yield* thrownBy(
      coroutineScope(function* () {
        launch(function* () {
          seen = yield* thrownBy(awaitCancellation())
        })
        launch(() => failAfter(1, failure))
      }),
    )
    expect(seen).toBeInstanceOf(CancellationException)
    expect([seen.message, seen.cause, seen.suppressed]).toEqual(["Parent job is Cancelling", failure, []])
  }))

test("the handler is that of the topmost launch, and async and cancellations never reach one", async () => {
  const lines = await trace(function* (log) {
    const handler = (name) => CoroutineExceptionHandler((_context, error) => log(`${name} got ${error}`))
    yield* supervisorScope(function* () {
      launch(handler("outer"), () => void launch(handler("inner"), () => failAfter(1, "nested")))
      async(handler("async"), () => failAfter(2, "kept"))
      launch(handler("cancelled"), () => failAfter(3, new CancellationException()))
      launch([handler("under Job()"), Job()], () => failAfter(4, "root"))
      yield* delay(5)
    })
  })
  expect(lines).toEqual(["1 outer got nested", "4 under Job() got root"])
})

test.each([[undefined], [null], [0], ["text"], [Object.freeze(new Error("frozen"))]])(
  "throwing %s arrives as thrown, and a later failure that it cannot carry is reported",
  async (thrown) => {
    const uncaught = collectUncaught()
    const later = new Error("later")
    const run = runBlocking(function* () {
      launch(() => failInCleanup(later))
      launch(() => failAfter(1, thrown))
    })
    await expect(run).rejects.toBe(thrown)
    expect(uncaught).toEqual([later])
  },
)

test("a handler that throws loses neither failure", async () => {
  const uncaught = collectUncaught()
  const [failure, fromHandler] = [new Error("body"), new Error("handler")]
  const handler = CoroutineExceptionHandler(() => {
    throw fromHandler
  })
  await runBlocking(() => GlobalScope.launch(handler, () => failAfter(1, failure)).join())
  expect(uncaught.map((error) => [error.cause, getSuppressed(error)])).toEqual([[fromHandler, [failure]]])
})

test("a failed child cancels a plain scope for good", async () => {
  const uncaught = collectUncaught()
  const scope = CoroutineScope()
  await runBlocking(() => scope.launch(() => failAfter(1, "once")).join())
  expect([scope.isActive, uncaught]).toEqual([false, ["once"]])
})

test("an uncaught failure is printed to stderr and the process goes on", async () => {
  const { code, stdout, stderr } = await runProcess(`
    await K.runBlocking(() => K.GlobalScope.launch(K.CoroutineName("%d"), () => { throw new Error("lost?") }).join())
    console.log("still here")`)
  expect([code, stdout]).toEqual([0, "still here\n"])
  expect(stderr).toMatch(/Exception in coroutine .*CoroutineName\(%d\).*Error: lost\?/)
})
