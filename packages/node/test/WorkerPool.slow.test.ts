import { fileURLToPath } from "node:url"
import {
  async,
  awaitAll,
  CancellationException,
  delay,
  IllegalArgumentException,
  runBlocking,
  TimeoutCancellationException,
} from "korou"
import { WorkerDiedException, WorkerPool } from "korou/node"
import { afterAll, describe, expect, test } from "vitest"
import { CLEANED, STARTED } from "./fixtures/tasks.ts"
import { newCells, ownPool, release, run, start, started, tasks } from "./pools.ts"

const single = WorkerPool(tasks, { size: 1 })
afterAll(() => single[Symbol.asyncDispose]())

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (failure) => failure,
  )

describe("run", () => {
  test("runs plain, suspending and async functions on another thread", async () => {
    expect(await run(single, "twice", 21)).toBe(42)
    expect(await run(single, "slowSum", 1, 2)).toBe(3)
    expect(await run(single, "promised", "a")).toBe("A")
    expect(await run(single, "echo", new Map([[1n, new Date(0)]]))).toEqual(new Map([[1n, new Date(0)]]))
    expect(await run(single, "thread")).toBeGreaterThan(0)
  })

  test("each of many callers gets its own result", async () => {
    const pool = ownPool({ size: 2 }, fileURLToPath(tasks))
    const inputs = Array.from({ length: 1000 }, (_, index) => index)
    const results = await runBlocking(() =>
      awaitAll(inputs.map((n) => async(() => (n % 2 ? pool.run("twice", n) : pool.run("slowSum", n, n))))),
    )
    expect(results).toEqual(inputs.map((n) => n * 2))
  })

  test("suspended tasks do not hold their thread", async () => {
    const cells = newCells()
    const sleepers = Array.from({ length: 50 }, () => start(single, "sleep", cells).asPromise())
    await started(cells, 50)
    expect(await run(single, "twice", 2)).toBe(4)
    release(cells)
    expect(new Set(await Promise.all(sleepers)).size).toBe(1)
  })

  test("busy tasks run side by side, on no more than `size` threads", async () => {
    const pool = ownPool({ size: 2 })
    const cells = newCells()
    const results = Array.from({ length: 5 }, () => run(pool, "block", cells))
    await started(cells, 2)
    release(cells)
    expect(new Set(await Promise.all(results)).size).toBe(2)
  })

  test("a task does not wait behind one that woke up and got busy, while another thread is free", async () => {
    const pool = ownPool({ size: 2 })
    const [nap, busy, sleeping, holding] = [newCells(), newCells(), newCells(), newCells()]
    const holder = run(pool, "block", holding)
    await started(holding)
    const sleepers = [run(pool, "sleep", sleeping), run(pool, "sleep", sleeping)]
    await started(sleeping, 2)
    release(holding)
    await holder
    const waker = run(pool, "sleepThenBlock", nap, busy)
    await started(nap)
    release(nap)
    await started(busy)
    const used = await run(pool, "thread")
    release(busy)
    release(sleeping)
    expect(used).not.toBe(await waker)
    expect(await Promise.all(sleepers)).toEqual([used, used])
  })
})

describe("cancellation", () => {
  test.each(["sleep", "spinEnsuring", "spinWhileActive", "spinInScope", "spinInChild"])(
    "reaches %s, and the caller waits for the cleanup",
    async (name) => {
      const cells = newCells()
      const caller = start(single, name, cells)
      await started(cells)
      caller.cancel()
      await expect(caller.asPromise()).rejects.toBeInstanceOf(CancellationException)
      expect(cells[CLEANED]).toBe(1)
    },
  )

  test("a queued task never starts, and does not wait for the busy thread", async () => {
    const [busy, queued] = [newCells(), newCells()]
    const blocker = run(single, "block", busy)
    await started(busy)
    const caller = start(single, "sleep", queued)
    await runBlocking(function* () {
      yield* delay(5)
      yield* caller.cancelAndJoin()
    })
    release(busy)
    await blocker
    await run(single, "thread")
    expect(queued[STARTED]).toBe(0)
  })

  test("wherever it lands in the hand-over, a task that started has cleaned up", async () => {
    const cells = newCells()
    await runBlocking(function* () {
      for (let round = 0; round < 200; round++) {
        const caller = async("UNDISPATCHED", () => single.run("spinEnsuring", cells))
        if (round % 3 > 0) yield* delay(1)
        yield* caller.cancelAndJoin()
        expect(cells[CLEANED]).toBe(cells[STARTED])
      }
    })
    expect(await run(single, "twice", 1)).toBe(2)
  })

  test("a failure in the task's cleanup reaches the caller", async () => {
    const cells = newCells()
    const caller = start(single, "sleep", cells, true)
    await started(cells)
    caller.cancel()
    await expect(caller.asPromise()).rejects.toThrow("cleanup failed")
  })
})

describe("errors", () => {
  test("keep their name, message, stack, fields, cause and suppressed failures", async () => {
    const error = await failureOf(run(single, "fail"))
    expect(error).toBeInstanceOf(RangeError)
    expect([error.name, error.message, error.code]).toEqual(["QuotaError", "over quota", "E_QUOTA"])
    expect(error.stack).toMatch(/at .*fail .*fixtures\/tasks\.ts:\d+/)
    expect(error.self).toBe(error)
    expect(error.cause.errors[0]).toBeInstanceOf(TypeError)
    expect(error.suppressed.map((each) => each.message)).toEqual(["later"])
  })

  test("a timeout is still a timeout, and any value can be thrown", async () => {
    expect(await failureOf(run(single, "timeOut"))).toBeInstanceOf(TimeoutCancellationException)
    for (const value of [undefined, null, "text", { value: 1 }])
      expect(await failureOf(run(single, "throwValue", value))).toEqual(value)
  })

  test("what cannot be cloned is named, and the pool goes on", async () => {
    await expect(run(single, "slowSum", 1, () => {})).rejects.toThrow(
      /argument 2 of "slowSum" cannot be sent/,
    )
    await expect(run(single, "uncloneable")).rejects.toThrow(/the result of "uncloneable" cannot be sent/)
    expect(await run(single, "twice", 1)).toBe(2)
  })

  test("a Blob arrives whole, and what would arrive empty is refused", async () => {
    expect(await (await run(single, "echo", [new Blob(["text"])]))[0].text()).toBe("text")
    await expect(run(single, "echo", { signal: new AbortController().signal })).rejects.toThrow(
      /argument 1 of "echo" cannot be sent.*AbortSignal> would arrive empty/,
    )
    await expect(run(single, "encoder")).rejects.toThrow(
      /result of "encoder" .*TextEncoder> would arrive empty/,
    )
  })

  test("a wrong name or kind of task says what to use", async () => {
    await expect(run(single, "toString")).rejects.toThrow(
      /no function named "toString". It has: block, count/,
    )
    await expect(run(single, "count", 1)).rejects.toThrow(/Use pool.flow/)
    await expect(runBlocking(() => single.flow("twice", 1).toList())).rejects.toThrow(/Use pool.run/)
  })

  test("bad arguments throw at the call", () => {
    expect(() => WorkerPool("./tasks.js")).toThrow(/import\.meta\.url/)
    expect(() => WorkerPool(new URL("./absent.js", tasks))).toThrow(/absent\.js does not exist/)
    expect(() => WorkerPool(tasks, { size: 0 })).toThrow(/size must be/)
    expect(() => WorkerPool(tasks, { threads: 1 })).toThrow(/unknown option/)
    expect(() => single.run(() => {})).toThrow(IllegalArgumentException)
  })

  test("a module that fails to load fails every waiting task with its error", async () => {
    const pool = ownPool({ size: 2 }, new URL("./unloadable.js", tasks))
    const failures = await Promise.all([1, 2, 3].map(() => failureOf(run(pool, "any"))))
    expect(failures.map(String)).toEqual(Array(3).fill("SyntaxError: cannot load"))
  })
})

describe("a thread that dies", () => {
  test("fails only its own tasks and is replaced", async () => {
    const pool = ownPool({ size: 2 })
    const [elsewhere, beside] = [newCells(), newCells()]
    const survivor = run(pool, "block", elsewhere)
    await started(elsewhere)
    const neighbour = failureOf(run(pool, "sleep", beside))
    await started(beside)
    const dying = failureOf(run(pool, "exit"))
    const queued = run(pool, "twice", 4)
    expect(await dying).toMatchObject({ message: "A worker thread exited with code 3." })
    expect(await neighbour).toBeInstanceOf(WorkerDiedException)
    expect(await queued).toBe(8)
    release(elsewhere)
    expect(await survivor).toBeGreaterThan(0)
  })

  test.each([
    ["crash", /stray callback/],
    ["hog", /memory/],
  ])("says why: %s", async (name, reason) => {
    const pool = ownPool({ size: 1, resourceLimits: { maxOldGenerationSizeMb: 96 } })
    const failure = await failureOf(run(pool, name))
    expect(failure).toBeInstanceOf(WorkerDiedException)
    expect(failure.cause.message).toMatch(reason)
    expect(await run(pool, "twice", 1)).toBe(2)
  })
})

describe("flow", () => {
  test("is cold, and delivers every element in order", async () => {
    const numbers = single.flow("count", 1000)
    const expected = Array.from({ length: 1000 }, (_, index) => index)
    expect(
      await runBlocking(() =>
        awaitAll(
          async(() => numbers.toList()),
          async(() => numbers.toList()),
        ),
      ),
    ).toEqual([expected, expected])
  })

  test("stays 64 elements ahead, frees its thread meanwhile, and is cleaned up when collection stops", async () => {
    const cells = newCells()
    const first = await runBlocking(() =>
      single
        .flow("count", Infinity, cells)
        .onEach(function* () {
          expect(yield* single.run("twice", 1)).toBe(2)
          expect(cells[STARTED]).toBe(64)
        })
        .first(),
    )
    expect([first, cells[CLEANED]]).toEqual([0, 1])
  })

  test("elements come before the failure that follows them", async () => {
    const seen = []
    const collecting = runBlocking(() => single.flow("oddElements").collect((value) => void seen.push(value)))
    await expect(collecting).rejects.toThrow(/an element of "oddElements" cannot be sent/)
    expect(seen).toEqual([undefined, null])
  })

  test("a failing collector wins over a failing cleanup, which it carries", async () => {
    const failure = await failureOf(
      runBlocking(() =>
        single.flow("count", Infinity, undefined, true).collect(() => {
          throw new Error("collector failed")
        }),
      ),
    )
    expect([failure.message, failure.suppressed[0].message]).toEqual(["collector failed", "cleanup failed"])
  })

  test("a failure of the task is thrown even though collection stopped early", async () => {
    const elements = single.flow("count", Infinity, undefined, true)
    await expect(runBlocking(() => elements.first())).rejects.toThrow("cleanup failed")
  })
})

test("close lets submitted tasks finish and refuses new ones", async () => {
  const pool = ownPool({ size: 1 })
  const results = await runBlocking(function* () {
    const callers = [1, 2, 3].map((n) => async("UNDISPATCHED", () => pool.run("slowSum", n, n)))
    pool.close()
    return yield* awaitAll(callers)
  })
  expect(results).toEqual([2, 4, 6])
  expect(() => pool.run("twice", 1)).toThrow(/closed/)
  await pool[Symbol.asyncDispose]()
})
