import {
  CancellationException,
  CoroutineExceptionHandler,
  CoroutineScope,
  runBlocking,
  SupervisorJob,
} from "korou"
import { transfer, WorkerPool } from "korou/node"
import { leftBehind } from "@korou/core/kernel"
import { runProcess } from "@korou/core/test-support"
import { describe, expect, test, vi } from "vitest"
import { CLEANED, STARTED } from "./fixtures/tasks.ts"
import { newCells, ownPool, release, run, start, started } from "./pools.ts"
import { patiently } from "./servers.ts"

const unruly = new URL("./fixtures/unruly.js", import.meta.url)

async function cancel(caller) {
  caller.cancel()
  await expect(caller.asPromise()).rejects.toBeInstanceOf(CancellationException)
}

describe.each(["save", "saveThroughPlainFunction", "computeThenSave"])("the promise of %s", (name) => {
  test("is left behind at once, outlasts close, and has its failure reported", async () => {
    const [pool, cells, failures] = [ownPool({ size: 1 }, unruly), newCells(), []]
    const scope = CoroutineScope([
      SupervisorJob(),
      CoroutineExceptionHandler((_, failure) => void failures.push(failure.message)),
    ])
    const caller = scope.async(() => pool.run(name, cells, true))
    await started(cells)
    await cancel(caller)
    expect([...leftBehind].map(({ label }) => label)).toEqual([
      expect.stringContaining(`the async task "${name}"`),
    ])
    const closed = pool[Symbol.asyncDispose]()
    release(cells)
    await closed
    await vi.waitFor(
      () => expect([cells[CLEANED], failures, leftBehind.size]).toEqual([1, ["could not save"], 0]),
      patiently,
    )
  })
})

test("a promise that nothing can settle holds up neither its thread nor close", async () => {
  const [pool, cells] = [ownPool({ size: 1 }, unruly), newCells()]
  const before = await run(pool, "thread")
  const caller = start(pool, "stuck", cells)
  await started(cells)
  await cancel(caller)
  await vi.waitFor(() => expect(leftBehind.size).toBe(0), patiently)
  expect(await run(pool, "thread")).toBe(before)
  await pool[Symbol.asyncDispose]()
})

test("runMain waits a bounded time for an async task, and the process then ends", async () => {
  const { code, stderr } = await runProcess(`
    const { runMain, WorkerPool } = await import("korou/node")
    const [pool, cells] = [WorkerPool(${JSON.stringify(unruly.href)}), new Int32Array(new SharedArrayBuffer(12))]
    runMain(function* () {
      const caller = K.launch(() => pool.run("save", cells))
      while (Atomics.load(cells, 0) === 0) yield* K.delay(5)
      caller.cancel()
    })`)
  expect([code, stderr]).toEqual([0, expect.stringContaining('the async task "save"')])
})

describe("terminateAfter", () => {
  test.each(["block", "save"])(
    "replaces the thread of a cancelled %s, and harms no other task",
    async (name) => {
      const [pool, cells, next] = [ownPool({ size: 1, terminateAfter: 20 }, unruly), newCells(), newCells()]
      const before = await run(pool, "thread")
      const caller = start(pool, name, cells)
      await started(cells)
      const queued = run(pool, "sleepPolitely", next)
      await cancel(caller)
      await started(next)
      release(next)
      expect(await queued).not.toBe(before)
      expect([cells[CLEANED], leftBehind.size]).toEqual([0, 0])
      await pool[Symbol.asyncDispose]()
    },
  )

  test("spares a task that stops in time, even if this thread was too busy to hear of it", async () => {
    const [pool, cells] = [ownPool({ size: 1, terminateAfter: "1 millis" }, unruly), newCells()]
    const before = await run(pool, "thread")
    const caller = start(pool, "sleepPolitely", cells)
    await started(cells)
    const cancelled = cancel(caller)
    while (Atomics.load(cells, CLEANED) === 0) Atomics.wait(cells, CLEANED, 0, 5)
    Atomics.wait(cells, STARTED, 1, 1000)
    await cancelled
    expect(await run(pool, "thread")).toBe(before)
  })

  test("must be a duration", () => {
    for (const terminateAfter of [-1, "soon"])
      expect(() => WorkerPool(unruly, { terminateAfter })).toThrow(/terminateAfter must be/)
  })
})

describe("transfer", () => {
  const holding = (bytes) => ({ images: new Map([["first", bytes]]) })

  test("moves what is marked, at any depth and in both directions, and copies the rest", async () => {
    const pool = ownPool({ size: 1 }, unruly)
    const [bytes, kept] = [Uint8Array.of(1, 2), Uint8Array.of(3)]
    const argument = { ...holding(transfer(bytes)), again: bytes.buffer, kept }
    argument.cycle = argument
    const [result] = await run(pool, "bump", argument)
    expect([[...result], bytes.length, kept.length, await run(pool, "lengthOfLast")]).toEqual([
      [2, 2],
      0,
      1,
      0,
    ])
    await expect(run(pool, "bump", holding(bytes))).rejects.toThrow(
      /argument 1 of "bump" cannot be sent.*has been moved by transfer/,
    )
    expect([await runBlocking(() => pool.flow("moved").single()), await run(pool, "lengthOfLast")]).toEqual([
      Uint8Array.of(7),
      0,
    ])

    const [small, part, shared] = [
      Buffer.from("a"),
      new Uint8Array(4).subarray(1),
      new Uint8Array(new SharedArrayBuffer(1)),
    ]
    for (const view of [small, part, shared]) await run(pool, "bump", holding(transfer(view)))
    expect([String(small), [...part], [...shared]]).toEqual(["a", [0, 0, 0], [1]])
  })

  test("a task whose memory has gone to a busy thread waits for that thread", async () => {
    const pool = ownPool({ size: 2 }, unruly)
    const [other, nap, busy] = [newCells(), newCells(), newCells()]
    const holder = run(pool, "block", other)
    await started(other)
    const waker = run(pool, "sleepThenBlock", nap, busy)
    await started(nap)
    release(nap)
    await started(busy)
    const bytes = transfer(Uint8Array.of(1))
    const bumped = run(pool, "bump", holding(bytes))
    await vi.waitFor(() => expect(bytes.length).toBe(0), patiently)
    await new Promise((resolve) => setTimeout(resolve, 30))
    release(other)
    await holder
    release(busy)
    expect(await bumped).toEqual([Uint8Array.of(2), await waker])
  })

  test("refuses what is no buffer", () => expect(() => transfer({})).toThrow(/transfer: buffer must be/))
})
