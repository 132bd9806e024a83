import { once } from "node:events"
import { createServer } from "node:http"
import {
  async,
  awaitCancellation,
  awaitPromise,
  CompletableDeferred,
  coroutineScope,
  flowOf,
  launch,
  NonCancellable,
  runBlocking,
  suspendCancellableCoroutine,
  withContext,
  withTimeout,
  yieldNow,
} from "korou"
import { expect, onTestFinished, test } from "vitest"
import { thrownBy } from "../support.ts"
import { settledHeap } from "./support.ts"

const signalOfCall = () => awaitPromise(async (signal) => signal)

/** Whether the signal that `obtain` returns is aborted: at once, and after its coroutine is cancelled. */
function abortedBeforeAndAfter(obtain) {
  return runBlocking(function* () {
    const obtained = CompletableDeferred()
    const job = launch(function* () {
      obtained.complete(yield* obtain())
      yield* awaitCancellation()
    })
    const signal = yield* obtained.await()
    const before = signal.aborted
    yield* job.cancelAndJoin()
    return [before, signal.aborted]
  })
}

test.each([
  ["the coroutine itself", signalOfCall],
  ["a scope that has returned", () => withTimeout(60_000, () => coroutineScope(signalOfCall))],
  ["an async that has returned", () => async(signalOfCall).await()],
  [
    "a scope that threw it",
    () =>
      thrownBy(
        coroutineScope(function* () {
          throw yield* signalOfCall()
        }),
      ),
  ],
])("a settled call's signal aborts with the coroutine, when it was made by %s", async (_name, obtain) => {
  expect(await abortedBeforeAndAfter(obtain)).toEqual([false, true])
})

test.each([
  ["NonCancellable", () => withContext(NonCancellable, signalOfCall)],
  ["a flow's finished transform", () => flowOf(1, 2).mapConcurrent(2, signalOfCall).first()],
  [
    "a launch that has completed",
    function* () {
      let signal
      yield* launch(function* () {
        signal = yield* signalOfCall()
      }).join()
      return signal
    },
  ],
])("one made by %s is left alone", async (_name, obtain) => {
  expect(await abortedBeforeAndAfter(obtain)).toEqual([false, false])
})

test("an old signal that its work still holds passes out of a scope too", async () => {
  const obtain = () =>
    coroutineScope(function* () {
      const oldest = yield* signalOfCall()
      for (let n = 0; n < 100; n++) yield* signalOfCall()
      return oldest
    })
  expect(await abortedBeforeAndAfter(obtain)).toEqual([false, true])
})

test.each([
  ["mapConcurrent", (flow, call) => flow.mapConcurrent(2, call)],
  ["mapConcurrentUnordered", (flow, call) => flow.mapConcurrentUnordered(2, call)],
])("a finished transform of %s keeps its signal, though the next one is still running", (_name, apply) =>
  runBlocking(function* () {
    const signal = yield* apply(flowOf(signalOfCall, awaitCancellation), (call) => call()).first()
    expect(signal.aborted).toBe(false)
  }),
)

test("it aborts when a child's failure cancels the coroutine", () =>
  runBlocking(function* () {
    let signal
    const failure = yield* thrownBy(
      coroutineScope(function* () {
        signal = yield* signalOfCall()
        launch(() => {
          throw new Error("child")
        })
        yield* awaitCancellation()
      }),
    )
    expect(signal.reason.cause).toBe(failure)
  }))

test.each([
  ["a root", (block) => runBlocking(block)],
  ["a scope", (block) => runBlocking(() => withTimeout(60_000, block))],
  ["a launch", (block) => runBlocking(() => launch(block).join())],
])("it aborts when a child fails after the block of %s has returned", async (_name, run) => {
  let signal
  const failing = run(function* () {
    signal = yield* signalOfCall()
    launch(() => {
      throw new Error("late")
    })
  })
  await expect(failing).rejects.toThrow("late")
  expect(signal.aborted).toBe(true)
})

test("a listener on a recent signal is called, though nothing else holds the signal", () =>
  runBlocking(function* () {
    let heard = 0
    const job = launch(function* () {
      for (let n = 0; n < 32; n++)
        yield* awaitPromise(async (s) => s.addEventListener("abort", () => heard++))
      yield* awaitPromise(settledHeap())
      job.cancel()
    })
    yield* job.join()
    expect(heard).toBe(32)
  }))

test.each([
  ["as it is", (signal) => signal],
  ["combined with another", (signal) => AbortSignal.any([signal, new AbortController().signal])],
])("fetch closes the connection after many later calls, given the signal %s", async (_name, adapt) => {
  const server = createServer((_request, response) => response.write("endless")).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, "listening")
  const closed = once(server, "request").then(([, response]) => once(response, "close"))
  await runBlocking(function* () {
    const reading = CompletableDeferred()
    const job = launch(function* () {
      const url = `http://127.0.0.1:${server.address().port}`
      const response = yield* awaitPromise((signal) => fetch(url, { signal: adapt(signal) }))
      for (let n = 0; n < 500; n++) yield* signalOfCall()
      yield* awaitPromise(settledHeap())
      reading.complete()
      yield* awaitPromise(response.text())
    })
    yield* reading.await()
    yield* yieldNow()
    yield* job.cancelAndJoin()
    expect(yield* withTimeout("20 seconds", () => awaitPromise(closed))).toEqual([])
  })
})

test.each([
  ["signal", "hook"],
  ["hook", "signal"],
  ["hook", "signal", "hook"],
])("signals and cancel hooks hear of a cancellation in the order they came: %s, %s", (...kinds) =>
  runBlocking(function* () {
    const heard = []
    const ready = CompletableDeferred()
    const job = launch(function* () {
      for (const kind of kinds) {
        const hear = () => void heard.push(kind)
        if (kind === "signal") (yield* signalOfCall()).addEventListener("abort", hear)
        else {
          // A block that throws leaves its handler with the job.
          yield* thrownBy(
            suspendCancellableCoroutine((continuation) => {
              continuation.invokeOnCancellation(hear)
              throw new Error("half set up")
            }),
          )
        }
      }
      ready.complete()
      yield* awaitCancellation()
    })
    yield* ready.await()
    yield* job.cancelAndJoin()
    expect(heard).toEqual(kinds)
  }),
)

test("the signals of many calls in sibling asyncs all pass to their parent", async () => {
  const signals = []
  const sibling = (calls) =>
    async(function* () {
      for (let call = 0; call < calls; call++) signals.push(yield* signalOfCall())
    })
  await abortedBeforeAndAfter(function* () {
    for (const each of [63, 1, 70].map(sibling)) yield* each.await()
    expect(signals.filter((signal) => signal.aborted)).toEqual([])
    return signals[0]
  })
  expect(signals.filter((signal) => signal.aborted)).toHaveLength(134)
})
