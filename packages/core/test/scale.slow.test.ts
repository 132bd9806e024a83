import { getEventListeners } from "node:events"
import {
  awaitCancellation,
  CompletableDeferred,
  CoroutineScope,
  coroutineScope,
  delay,
  Dispatchers,
  Job,
  launch,
  runBlocking,
  withTimeout,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { heapUsed, thrownBy } from "./support.ts"

const DEPTH = 100_000

describe.each([
  ["launches", (block) => launch(block).join()],
  ["launches that nobody joins", (block) => void launch(block)],
  ["scopes", (block) => coroutineScope(block)],
])("a chain of 100,000 %s", (_name, nest) => {
  const chain = (depth, leaf) => () => (depth === 0 ? leaf() : nest(chain(depth - 1, leaf)))

  test("completes", async () => {
    let reached = false
    await runBlocking(chain(DEPTH, () => void (reached = true)))
    expect(reached).toBe(true)
  })

  test("fails", async () => {
    const failure = new Error("leaf")
    const leaf = () => {
      throw failure
    }
    await expect(runBlocking(chain(DEPTH, leaf))).rejects.toBe(failure)
    expect(failure.suppressed).toEqual([])
  })

  test("cancels", () =>
    runBlocking(function* () {
      const reached = CompletableDeferred()
      let cleaned = false
      const job = launch(
        chain(DEPTH, function* () {
          reached.complete()
          cleaned = (yield* thrownBy(awaitCancellation())) instanceof Error
        }),
      )
      yield* reached.await()
      yield* job.cancelAndJoin()
      expect(cleaned).toBe(true)
    }))
})

test.each([
  ["cancelling the root", (jobs) => jobs[0].cancel()],
  ["failing the leaf", (jobs) => jobs.at(-1).completeExceptionally(new Error("leaf"))],
  ["completing each", (jobs) => jobs.forEach((job) => job.complete())],
])("%s ends a chain of 100,000 plain jobs before the call returns", (_name, end) => {
  const jobs = [Job()]
  while (jobs.length < DEPTH) jobs.push(Job(jobs.at(-1)))
  end(jobs)
  expect(jobs.every((job) => job.isCompleted)).toBe(true)
})

test("100,000 chained Unconfined resumes use constant stack", () =>
  runBlocking(function* () {
    const links = Array.from({ length: DEPTH + 1 }, () => CompletableDeferred())
    function* pass(i) {
      links[i + 1].complete((yield* links[i].await()) + 1)
    }
    for (let i = 0; i < DEPTH; i++) launch(Dispatchers.Unconfined, () => pass(i))
    links[0].complete(0)
    expect(links[DEPTH].getCompleted()).toBe(DEPTH)
  }))

test.each([
  ["oldest first", (i) => i],
  ["newest first", (i) => DEPTH - 1 - i],
  ["scattered", (i) => (i * 7919) % DEPTH],
])("100,000 siblings are cancelled %s", (_name, indexOf) =>
  runTest(function* (scope) {
    const jobs = Array.from({ length: DEPTH }, () => launch(() => delay(1000)))
    yield* yieldNow()
    for (let i = 0; i < DEPTH; i++) jobs[indexOf(i)].cancel()
    scope.advanceUntilIdle()
    expect([scope.coroutineContext.job.children.length, scope.currentTime]).toEqual([0, 0])
  }),
)

describe("nothing is kept", () => {
  const MILLION = 1_000_000
  // A leak of a single pointer for each would be 8 MB.
  const ALLOWANCE = 4_000_000

  test("of a million children of a long-lived scope", () =>
    runBlocking(function* () {
      const scope = CoroutineScope()
      const before = heapUsed()
      for (let i = 0; i < MILLION; i++) yield* scope.launch(yieldNow).join()
      expect(heapUsed() - before).toBeLessThan(ALLOWANCE)
      expect(scope.isActive).toBe(true)
    }))

  test("of a million timeouts that finished early, each with its own duration", () =>
    runBlocking(function* () {
      const before = heapUsed()
      for (let i = 0; i < MILLION; i++) yield* withTimeout(600_000 + i, yieldNow)
      expect(heapUsed() - before).toBeLessThan(ALLOWANCE)
    }))

  test("on an AbortSignal", async () => {
    const { signal } = new AbortController()
    await runBlocking(function* () {
      for (let i = 0; i < 1000; i++) launch(signal, yieldNow)
      expect(getEventListeners(signal, "abort")).toHaveLength(1)
    })
    expect(getEventListeners(signal, "abort")).toHaveLength(0)
  })
})
