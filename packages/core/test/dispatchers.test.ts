import { AsyncLocalStorage } from "node:async_hooks"
import {
  async,
  awaitAll,
  awaitPromise,
  CompletableDeferred,
  CoroutineDispatcher,
  CoroutineScope,
  coroutineScope,
  delay,
  Dispatchers,
  launch,
  runBlocking,
  withContext,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { runProcess, trace } from "./support.ts"

test("Unconfined starts at once, and a nested one waits for the outer to suspend", async () => {
  const lines = await trace(function* (log) {
    launch(Dispatchers.Unconfined, function* () {
      launch(() => log("nested"))
      log("outer")
      yield* yieldNow()
      log("outer again")
    })
    log("caller")
  })
  expect(lines).toEqual(["0 outer", "0 nested", "0 outer again", "0 caller"])
})

test("Main queues, Main.immediate does not, and yieldNow still gives way on it", async () => {
  const lines = []
  await runBlocking(function* () {
    launch(Dispatchers.Main, () => void lines.push("main"))
    launch(Dispatchers.Main.immediate, function* () {
      lines.push("immediate")
      yield* yieldNow()
      lines.push("immediate again")
    })
    lines.push("caller")
  })
  expect(lines).toEqual(["immediate", "caller", "main", "immediate again"])
})

test("limitedParallelism limits running tasks, not suspended coroutines, and keeps virtual time", () =>
  runTest(function* (scope) {
    const limited = scope.coroutineContext.get(CoroutineDispatcher).limitedParallelism(1)
    const order = []
    yield* coroutineScope(() => {
      for (let i = 0; i < 40; i++) {
        launch(limited, function* () {
          yield* delay(10)
          order.push(i)
        })
      }
    })
    expect([scope.currentTime, order]).toEqual([10, [...Array(40).keys()]])
  }))

describe("a user's dispatcher", () => {
  class Custom extends CoroutineDispatcher {
    constructor(schedule) {
      super()
      this.schedule = schedule
    }
    dispatch(_context, block) {
      this.schedule(() => block.run())
    }
  }

  test.each([
    ["later", setImmediate],
    ["on the spot", (run) => run()],
  ])("that runs tasks %s gets every resume", async (_name, schedule) => {
    let dispatches = 0
    const dispatcher = new Custom((run) => (dispatches++, schedule(run)))
    const result = await runBlocking(() =>
      withContext(dispatcher, function* () {
        yield* yieldNow()
        yield* delay(1)
        return "done"
      }),
    )
    expect([result, dispatches]).toEqual(["done", 3])
  })

  test("that refuses a task fails the coroutine, which still cleans up", async () => {
    const refusal = new Error("closed")
    let dispatches = 0
    let cleaned = false
    const dispatcher = new Custom((run) => {
      if (dispatches++ > 0) throw refusal
      setImmediate(run)
    })
    const run = runBlocking(dispatcher, function* () {
      try {
        yield* delay(1)
      } finally {
        cleaned = true
      }
    })
    await expect(run).rejects.toBe(refusal)
    expect(cleaned).toBe(true)
  })
})

describe("the event loop", () => {
  test.each([
    ["yieldNow", () => yieldNow()],
    ["a settled promise", () => awaitPromise(Promise.resolve())],
  ])("a loop on %s starves neither host timers nor delays", async (_name, step) => {
    const fired = []
    setTimeout(() => fired.push("host"), 5)
    await runBlocking(function* () {
      launch(function* () {
        yield* delay(5)
        fired.push("delay")
      })
      while (fired.length < 2) yield* step()
    })
    expect(fired.toSorted()).toEqual(["delay", "host"])
  })

  test("giving the host a turn does not reorder the queue", async () => {
    let turn = 0
    let outOfOrder = 0
    await runBlocking(function* () {
      for (let i = 0; i < 7; i++) {
        launch(function* () {
          for (let round = 0; round < 50_000; round++) {
            if (turn++ % 7 !== i) outOfOrder++
            yield* yieldNow()
          }
        })
      }
    })
    expect([turn, outOfOrder]).toEqual([350_000, 0])
  })

  test("a delay that came due during blocking work runs before what is launched after it", async () => {
    const lines = []
    await runBlocking(function* () {
      launch("UNDISPATCHED", function* () {
        yield* delay(1)
        lines.push("timer")
      })
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
      launch(() => void lines.push("launched"))
    })
    expect(lines).toEqual(["timer", "launched"])
  })

  test("long delays wait, and zero or less returns without giving way", () =>
    runBlocking(function* () {
      for (const time of [2 ** 31 + 5, 2 ** 60, Infinity, "Infinity"]) {
        expect(yield* withTimeoutOrNull(10, () => delay(time))).toBeNull()
      }
      const sibling = launch(() => {})
      yield* delay(0)
      yield* delay(-5)
      expect(sibling.isCompleted).toBe(false)
    }))

  test("a coroutine and its handlers keep the async context of their launch, whoever resumes them", async () => {
    const storage = new AsyncLocalStorage()
    const gate = CompletableDeferred()
    const scope = CoroutineScope()
    const seen = []
    const requests = [Dispatchers.Default, Dispatchers.Unconfined].map((dispatcher, id) =>
      storage.run(id, () => {
        gate.invokeOnCompletion(() => seen.push(storage.getStore()))
        return scope.async(dispatcher, function* () {
          yield* gate.await()
          const afterGate = storage.getStore()
          yield* delay(1)
          return [afterGate, yield* async(() => storage.getStore()).await()]
        })
      }),
    )
    setTimeout(() => storage.run("other", () => gate.complete()), 2)
    expect(await runBlocking(() => awaitAll(requests))).toEqual([
      [0, 0],
      [1, 1],
    ])
    expect(seen).toEqual([0, 1])
  })
})

describe("the life of the process", () => {
  const printLater = (text, millis) => `function* () { yield* K.delay(${millis}); console.log("${text}") }`

  test("a delay keeps it alive, but not one in GlobalScope or one that was cancelled", async () => {
    const { code, stdout } = await runProcess(`
      K.GlobalScope.launch(function* () { K.launch(${printLater("daemon", 1e6)}) })
      const cancelled = K.CoroutineScope().launch(${printLater("cancelled", 1e6)})
      K.CoroutineScope().launch(${printLater("kept", 20)})
      setTimeout(() => cancelled.cancel(), 60)`)
    expect([code, stdout]).toEqual([0, "kept\n"])
  })

  test("a daemon keeps it alive while runBlocking or a promise waits", async () => {
    const { code, stdout } = await runProcess(`
      await K.runBlocking(() => K.GlobalScope.launch(${printLater("joined", 20)}).join())
      await K.GlobalScope.async(${printLater("awaited", 20)}).asPromise()`)
    expect([code, stdout]).toEqual([0, "joined\nawaited\n"])
  })

  test("a deadlock rejects with the wait cycle, after cleanup", async () => {
    const { code, stdout, stderr } = await runProcess(`
      await K.runBlocking(function* () {
        const a = K.launch(K.CoroutineName("a"), function* () { try { yield* b.join() } finally { console.log("cleaned") } })
        const b = K.launch(K.CoroutineName("b"), () => a.join())
      })`)
    expect([code, stdout]).toEqual([1, "cleaned\n"])
    expect(stderr).toMatch(/DeadlockException[^]*Wait cycle: a#\d+ -> b#\d+ -> a#\d+/)
  })

  test("a deadlock that ignores cancellation is reported too", async () => {
    const { code, stderr } = await runProcess(`await K.runBlocking(() => K.suspendCoroutine(() => {}))`)
    expect(code).toBe(1)
    expect(stderr).toMatch(/DeadlockException[^]*waits in suspendCoroutine/)
  })
})
