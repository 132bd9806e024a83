import * as Effect from "effect/Effect"
import {
  awaitCancellation,
  Channel,
  CoroutineName,
  CoroutineScope,
  CoroutineStart,
  delay,
  flow,
  flowOf,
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
import { describe, expect, test, vi } from "vitest"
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

describe("with debug off", () => {
  const linesOf = (job) => plain(formatDump(job && dumpCoroutines(job))).split("\n")

  test("finds the coroutines of every scope, and folds those that wait at one place", async () => {
    const [scope, prices] = [CoroutineScope(), Channel(8)]
    function* watchPrice() {
      yield* prices.receive() // @receive
    }
    function* watchFor(millis) {
      yield* withTimeout(millis, watchPrice) // @timeout
    }
    function* session(number) {
      yield* watchFor(60_000 + number) // @session
    }
    for (let number = 0; number < 500; number++)
      scope.launch(CoroutineName(`user ${number}`), () => session(number))
    const daemon = GlobalScope.launch(CoroutineName("daemon"), awaitCancellation)
    await new Promise((resolve) => scope.launch(() => {}).invokeOnCompletion(resolve))
    expect(linesOf()).toEqual([
      "job (Active) waits for a call to complete() or cancel()",
      "  500 × waits in withTimeout, at watchFor (@timeout) [user 0, user 1, …]",
      "      at session (@session)",
      "    500 × waits to receive from channel, at watchPrice (@receive) [user 0, user 1, …]",
      "daemon (Active) waits in awaitCancellation()",
      "channel holds 0 of 8",
    ])
    daemon.cancel()
    await scope[Symbol.asyncDispose]()
    expect(formatDump()).toBe("No coroutines are running.")
  })

  test("a fold marks the numbers that differ, and leaves out the odd one", () =>
    runTest(function* ({ runCurrent }) {
      function* nap(millis) {
        yield* delay(millis) // @nap
      }
      function* stray() {
        yield* delay(10) // @stray
      }
      const all = launch(CoroutineName("all"), () => {
        for (const millis of [10, 20, 30, 40]) launch(() => nap(millis))
        launch(stray)
      })
      runCurrent()
      expect(linesOf(all).slice(1)).toEqual([
        "  4 × waits in delay(…), at nap (@nap) [all, all, …]",
        "  all (Active) waits in delay(10) [at stray (@stray)]",
      ])
      yield* all.join()
    }))

  test("shows each wait cycle, and who cancelled a coroutine that is still cleaning up", () =>
    runTest(CoroutineName("main"), function* ({ runCurrent }) {
      function* cross(first, second) {
        yield* first.withLock(function* () {
          yield* yieldNow()
          yield* second.lock()
        })
      }
      const all = launch(() => {
        for (const name of ["one", "two"]) {
          const locks = [Mutex(), Mutex()]
          launch(CoroutineName(name), () => cross(...locks))
          launch(CoroutineName(name), () => cross(...locks.toReversed()))
        }
      })
      const closing = launch(CoroutineName("closing"), () => withContext(NonCancellable, () => delay(10)))
      runCurrent()
      closing.cancel()
      expect(linesOf(all).slice(-2)).toEqual([
        "Wait cycle: one -> one -> one",
        "Wait cycle: two -> two -> two",
      ])
      expect(linesOf(all).join()).not.toContain("×")
      expect(linesOf(closing).at(-1)).toBe("closing was cancelled by main")
      yield* all.cancelAndJoin()
    }))

  test("shows both sides of a zip while its transform waits", () =>
    runTest(function* ({ runCurrent }) {
      const side = flow(function* left({ emit }) {
        yield* emit(1) // @left
      })
      const job = launch(() => side.zip(flowOf(1, 2), awaitCancellation).collect())
      runCurrent()
      expect(linesOf(job).join()).toContain("at left (@left)")
      yield* job.cancelAndJoin()
    }))

  test("shows a channel that has grown while nobody waits for it, until it is drained", () =>
    runBlocking(CoroutineName("main"), function* () {
      const outbox = Channel(Channel.UNLIMITED)
      for (let count = 0; count < 5000; count++) yield* outbox.send(count)
      expect(linesOf().at(-1)).toBe("channel holds 5000 and has no limit, filled by main")
      outbox.cancel()
      expect(formatDump()).not.toContain("holds")
    }))

  test("does not keep alive a scope that nothing can reach", async () => {
    const reference = new WeakRef(CoroutineScope().launch("UNDISPATCHED", awaitCancellation))
    expect(dumpCoroutines()).toHaveLength(1)
    await vi.waitFor(
      async () => {
        await new Promise(setImmediate)
        gc()
        expect(reference.deref()).toBeUndefined()
      },
      { timeout: 30_000 },
    )
    expect(dumpCoroutines()).toEqual([])
  })
})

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
