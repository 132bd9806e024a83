import {
  async,
  awaitCancellation,
  CancellationException,
  CompletableDeferred,
  CompletionHandlerException,
  CoroutineScope,
  CoroutineStart,
  delay,
  GlobalScope,
  IllegalStateException,
  Job,
  launch,
  MainScope,
  NonCancellable,
  SupervisorJob,
  withContext,
  yieldNow,
  Dispatchers,
  CoroutineDispatcher,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { thrownBy } from "./support.ts"

const flags = (job) => [job.isActive, job.isCompleted, job.isCancelled].map(Number).join("")

test("a job goes through New, Active, Completing and Completed", () =>
  runTest(function* () {
    const job = launch(CoroutineStart.LAZY, () => void launch(() => delay(10)))
    const seen = [flags(job)]
    job.start()
    seen.push(flags(job))
    yield* delay(5)
    seen.push(flags(job))
    expect(String(job)).toContain("Completing")
    yield* job.join()
    expect([...seen, flags(job)]).toEqual(["000", "100", "100", "010"])
  }))

test("a cancelled job is Cancelling until its cleanup ends", () =>
  runTest(function* (scope) {
    const job = launch(CoroutineStart.UNDISPATCHED, function* () {
      try {
        yield* awaitCancellation()
      } finally {
        yield* withContext(NonCancellable, () => delay(10))
      }
    })
    job.cancel()
    yield* delay(5)
    expect(flags(job)).toBe("001")
    yield* job.join()
    expect([flags(job), scope.currentTime]).toEqual(["011", 10])
  }))

test("parent and children describe the live tree", () =>
  runTest(function* ({ coroutineContext: { job: root } }) {
    const [a, b] = [launch(() => delay(1)), launch(() => delay(2))]
    expect(a.parent).toBe(root)
    expect(root.children).toEqual([a, b])
    yield* a.join()
    expect([a.parent, root.children.length]).toEqual([null, 1])
    root.cancelChildren()
    expect([b.isCancelled, root.isActive]).toEqual([true, true])
  }))

test("Job() completes by hand, after its children, and then refuses new ones", () =>
  runTest(function* (scope) {
    const job = Job()
    launch(job, () => delay(10))
    expect([job.complete(), job.complete(), job.isActive]).toEqual([true, false, true])
    yield* job.join()
    expect(scope.currentTime).toBe(10)
    expect(launch(job, () => expect.unreachable()).isCancelled).toBe(true)
  }))

test("invokeOnCompletion gives null, the failure or the cancellation, once, unless disposed", () => {
  const causes = []
  const failure = new Error("no")
  const jobs = [Job(), Job(), Job()]
  for (const job of jobs) job.invokeOnCompletion((cause) => causes.push(cause))
  jobs[0].invokeOnCompletion(() => causes.push("disposed")).dispose()
  jobs[0].complete()
  jobs[1].completeExceptionally(failure)
  jobs[2].cancel("why", failure)
  jobs[2].cancel()
  jobs[0].invokeOnCompletion((cause) => causes.push(cause))
  expect(causes).toEqual([null, failure, expect.any(CancellationException), null])
  expect(causes[2]).toMatchObject({ message: "why", cause: failure })
})

test("a throwing completion handler does not stop the others, and is thrown to the completer", () => {
  const job = Job()
  let reached = false
  job.invokeOnCompletion(() => {
    throw new Error("handler")
  })
  job.invokeOnCompletion(() => (reached = true))
  expect(() => job.complete()).toThrow(CompletionHandlerException)
  expect([reached, job.isCompleted]).toEqual([true, true])
})

test("CompletableDeferred keeps its first outcome, and its view cannot complete it", () =>
  runTest(function* () {
    const deferred = CompletableDeferred()
    const view = deferred.asDeferred()
    expect(() => deferred.getCompleted()).toThrow(IllegalStateException)
    const reader = async(() => view.await())
    yield* yieldNow()
    expect([deferred.complete(0), deferred.complete(1), deferred.completeExceptionally(2)]).toEqual([
      true,
      false,
      false,
    ])
    expect([yield* reader.await(), view.getCompletionExceptionOrNull(), view.complete]).toEqual([
      0,
      null,
      undefined,
    ])
    expect(CompletableDeferred("ready").getCompleted()).toBe("ready")
  }))

test("a CompletableDeferred is cancelled with its parent, and takes a Result", () =>
  runTest(function* () {
    const parent = SupervisorJob()
    const [orphan, failed] = [CompletableDeferred(parent), CompletableDeferred(parent)]
    failed.completeWith({ getOrThrow: () => JSON.parse("{") })
    parent.cancel()
    expect(yield* thrownBy(orphan.await())).toBeInstanceOf(CancellationException)
    expect(yield* thrownBy(failed.await())).toBeInstanceOf(SyntaxError)
  }))

test("disposing a scope cancels it and waits for suspending cleanup", async () => {
  const scope = CoroutineScope()
  let cleaned = false
  scope.launch(CoroutineStart.UNDISPATCHED, function* () {
    try {
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => delay(5))
      cleaned = true
    }
  })
  {
    await using _disposed = scope
  }
  expect([cleaned, scope.isActive]).toEqual([true, false])
})

test("MainScope supervises on Main, and GlobalScope has no job", async () => {
  const scope = MainScope()
  await expect(scope.async(() => JSON.parse("{")).asPromise()).rejects.toThrow(SyntaxError)
  expect(scope.isActive).toBe(true)
  expect(scope.coroutineContext.get(CoroutineDispatcher)).toBe(Dispatchers.Main)
  expect([GlobalScope.coroutineContext.get(Job), GlobalScope.launch(() => {}).parent]).toEqual([null, null])
  expect(() => GlobalScope.cancel()).toThrow(/no job/)
})
