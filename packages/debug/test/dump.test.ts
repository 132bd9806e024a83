import * as Effect from "effect/Effect"
import {
  awaitCancellation,
  Channel,
  CoroutineName,
  CoroutineScope,
  CoroutineStart,
  delay,
  GlobalScope,
  Job,
  launch,
  Mutex,
  NonCancellable,
  runBlocking,
  withContext,
  withTimeout,
  yieldNow,
} from "korou"
import { disableDebug, dumpCoroutines, enableDebug, formatDump, isDebugEnabled } from "korou/debug"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { inDebugMode, marked } from "./support.ts"

const plain = (text) =>
  marked(text)
    .replaceAll(/#\d+/g, "")
    .replaceAll(/[\d.]+ m?s, /g, "")

describe("in debug mode", () => {
  inDebugMode()

  test("says what each coroutine waits for, and where", () =>
    runTest(function* ({ runCurrent }) {
      const [mutex, orders] = [Mutex(), Channel()]
      function* staff() {
        const holder = launch(CoroutineName("holder"), function* () {
          yield* mutex.withLock(() => orders.receive()) // @receive
        })
        launch(CoroutineName("waiter"), () => mutex.lock()) // @lock
        launch(CoroutineName("joiner"), () => holder.join()) // @join
        launch(CoroutineName("sleeper"), () => delay(500)) // @delay
        launch(CoroutineName("reader"), () => orders.forEach(() => {})) // @reader
        launch(CoroutineName("idle"), CoroutineStart.LAZY, () => {}) // @idle
        launch(CoroutineName("effect"), function* () {
          yield* Effect.never // @effect
        })
        yield* yieldNow()
      }
      const shop = launch(CoroutineName("shop"), staff) // @shop
      runCurrent()
      expect(plain(formatDump(dumpCoroutines(shop))).split("\n")).toEqual([
        "shop (Completing) waits for its children [made at @shop]",
        "  holder (Active) waits to receive from channel [at @receive]",
        "  waiter (Active) waits to lock mutex, held by holder [at @lock]",
        "  joiner (Active) waits to join holder [at @join]",
        "  sleeper (Active) waits in delay(500) [at @delay]",
        "  reader (Active) waits to receive from channel [made at @reader]",
        "  idle (New) waits to be started [made at @idle]",
        "  effect (Active) waits for an Effect [at @effect]",
      ])
      yield* shop.cancelAndJoin()
      expect(dumpCoroutines(shop)).toEqual([])
    }))

  test("is plain data, with the calls that led to the wait and its real duration", () =>
    runBlocking(function* () {
      const gate = Job()
      function* enter() {
        yield* gate.join() // @enter
      }
      function* visit() {
        yield* withTimeout(60_000, enter) // @visit
      }
      const started = performance.now()
      const visitor = launch(CoroutineName("visitor"), visit) // @launch
      yield* yieldNow()
      yield* delay(30)
      const dump = dumpCoroutines(visitor)
      const [
        {
          children: [scope],
          ...outer
        },
        blocker,
      ] = dump
      expect(JSON.parse(JSON.stringify(dump))).toEqual(dump)
      expect(outer).toMatchObject({ name: "visitor", label: `visitor#${outer.id}`, kind: "coroutine" })
      expect(marked(outer.createdAt)).toBe("@launch")
      expect(scope).toMatchObject({ kind: "scope", state: "Active", blockedBy: [blocker.id] })
      expect(marked(scope.stack.join()).match(/@\w+/g)).toEqual(["@enter", "@visit"])
      expect(scope.waitingMillis).toBeGreaterThanOrEqual(29)
      expect(scope.waitingMillis).toBeLessThanOrEqual(performance.now() - started + 1)
      expect(blocker).toMatchObject({ kind: "job", name: null, location: null })
      gate.complete()
    }))

  test("finds coroutines of every scope, and forgets them when they end", async () => {
    const scope = CoroutineScope(CoroutineName("service"))
    const jobs = [
      scope.launch(awaitCancellation),
      GlobalScope.launch(CoroutineName("daemon"), awaitCancellation),
    ]
    expect(dumpCoroutines().map((root) => [root.name, root.children[0]?.name])).toEqual([
      [null, "service"],
      ["daemon", undefined],
    ])
    await runBlocking(function* () {
      for (const job of jobs) yield* job.cancelAndJoin()
    })
    expect(formatDump()).toBe("No coroutines are running.")
  })

  test("shows a NonCancellable cleanup under its coroutine", () =>
    runTest(function* ({ runCurrent }) {
      const job = launch(CoroutineName("closing"), function* () {
        yield* withContext(NonCancellable, () => delay(10)) // @cleanup
      })
      runCurrent()
      job.cancel()
      expect(plain(formatDump())).toContain(
        "  closing (Cancelling) waits in withContext [at @cleanup]\n    closing (Active) waits in delay(10) [at @cleanup]",
      )
      yield* job.join()
    }))

  test("a stuck test names the lines", async () => {
    const failure = await runTest(function* () {
      yield* Channel().receive() // @stuck
    }).catch((error) => error)
    expect(plain(failure.message)).toContain("waits to receive from channel [at @stuck]")
  })
})

test("with debug off it has the tree but no lines, and counts siblings that are alike", () =>
  runBlocking(CoroutineName("main"), function* ({ coroutineContext }) {
    for (let count = 0; count < 1000; count++) launch(awaitCancellation)
    yield* yieldNow()
    expect(plain(formatDump()).split("\n")).toEqual([
      "main (Active) is running or ready to",
      ...Array(5).fill("  main (Active) waits in awaitCancellation()"),
      "  ... and 995 more like it",
    ])
    coroutineContext.cancelChildren()
  }))

test("a tree deeper than the stack can be dumped", () => {
  const root = Job()
  for (let job = root, depth = 1; depth < 30_000; depth++) job = Job(job)
  expect(formatDump(dumpCoroutines(root)).split("\n")).toHaveLength(30_000)
})

test("turning it off undoes turning it on, however often that was", () => {
  const limit = Error.stackTraceLimit
  enableDebug()
  enableDebug()
  expect(isDebugEnabled()).toBe(true)
  disableDebug()
  expect([isDebugEnabled(), Error.stackTraceLimit]).toEqual([false, limit])
})

test("bad arguments are named", () => {
  expect(() => dumpCoroutines("main")).toThrow(/dumpCoroutines: root must be a Job/)
  expect(() => formatDump(Job())).toThrow(/formatDump: dump must be the result of dumpCoroutines\(\)/)
})
