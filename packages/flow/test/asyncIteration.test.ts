import { Readable, Writable } from "node:stream"
import { pipeline } from "node:stream/promises"
import {
  asFlow,
  awaitCancellation,
  CoroutineScope,
  delay,
  Dispatchers,
  flow,
  flowOf,
  NonCancellable,
  runBlocking,
  withContext,
} from "korou"
import { describe, expect, test } from "vitest"
import { boom, collectUncaught, endless, fail, hostTurn, runProcess, timed } from "./support.ts"

const DONE = { value: undefined, done: true }

/** Emits once, waits for ever, and takes a while to clean up. */
function lingering(cleanUp) {
  return flow(function* ({ emit }) {
    try {
      yield* emit("a")
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => delay(1))
      cleanUp()
    }
  })
}

/** Collects `source` and cancels that once it has had time to wait for an element. */
async function cancelWhileReading(source) {
  const job = source.launchIn(CoroutineScope(Dispatchers.Default))
  await hostTurn()
  await runBlocking(() => job.cancelAndJoin())
  await hostTurn()
}

async function drain(iterable, seen = []) {
  for await (const value of iterable) seen.push(value)
  return seen
}

describe("for await", () => {
  test("gets every element", async () =>
    expect(await drain(flowOf(1, undefined, null))).toStrictEqual([1, undefined, null]))

  test("gets the elements before a failure, then the failure", async () => {
    const seen = []
    await expect(drain(timed("0:a 1:b 2:!"), seen)).rejects.toBe(boom)
    expect(seen).toEqual(["a", "b"])
  })

  test("a timeout is a failure, not an end", () =>
    expect(drain(timed("60000:a").timeout(1))).rejects.toThrow("Timed out"))

  test("runs the flow no further than it is asked", async () => {
    const source = endless()
    const iterator = source.flow[Symbol.asyncIterator]()
    await hostTurn()
    expect(source.starts).toBe(0)
    await iterator.next()
    await hostTurn()
    expect(source.produced).toBe(1)
    await iterator.return()
    expect([source.stops, await iterator.next()]).toEqual([1, DONE])
  })

  test("break waits for the cleanup, and throws its failure", async () => {
    let isClean = false
    for await (const _ of lingering(() => (isClean = true))) break
    expect(isClean).toBe(true)
    const leave = async () => {
      for await (const _ of lingering(fail)) break
    }
    await expect(leave()).rejects.toBe(boom)
  })

  test("return ends a pending next, and each return waits for the cleanup", async () => {
    let isClean = false
    const iterator = lingering(() => (isClean = true))[Symbol.asyncIterator]()
    await iterator.next()
    const [pending, first] = [iterator.next(), iterator.return()]
    await iterator.return()
    expect([isClean, await pending, await first]).toEqual([true, DONE, DONE])
  })

  test("return before the first next never starts the flow", async () => {
    const source = endless()
    const iterator = source.flow[Symbol.asyncIterator]()
    expect([await iterator.return(), await iterator.next(), source.starts]).toEqual([DONE, DONE, 0])
  })

  test("overlapping calls of next are answered in order", async () => {
    const iterator = timed("1:a 2:b")[Symbol.asyncIterator]()
    const steps = await Promise.all([iterator.next(), iterator.next(), iterator.next(), iterator.next()])
    expect(steps.map(({ value }) => value)).toEqual(["a", "b", undefined, undefined])
  })

  test("keeps the process alive while it waits, and not once it is abandoned", async () => {
    const { code, stdout } = await runProcess(`
      for await (const _ of K.ticker(5).consumeAsFlow().take(2)) console.log("tick")
      console.log((await K.flowOf(1, 2)[Symbol.asyncIterator]().next()).value)`)
    expect({ code, stdout }).toEqual({ code: 0, stdout: "tick\ntick\n1\n" })
  })
})

describe("asFlow of an async iterable", () => {
  async function* counting(events, cleanUp = () => {}) {
    try {
      for (let n = 0; ; n++) yield (events.push(`made ${n}`), n)
    } finally {
      await hostTurn()
      cleanUp()
      events.push("closed")
    }
  }

  test("reads nothing ahead, and waits for it to close", async () => {
    const events = []
    await runBlocking(() =>
      asFlow(counting(events))
        .take(2)
        .collect(async (n) => {
          await hostTurn()
          events.push(`got ${n}`)
        }),
    )
    expect(events).toEqual(["made 0", "got 0", "made 1", "got 1", "closed"])
  })

  test("throws its failure, and a failure to close", async () => {
    const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(boom) }) }
    await expect(runBlocking(() => asFlow(broken).collect())).rejects.toBe(boom)
    await expect(runBlocking(() => asFlow(counting([], fail)).first())).rejects.toBe(boom)
  })

  test("cancellation does not wait for a stuck read, and a later failure to close is reported", async () => {
    const uncaught = collectUncaught()
    let release
    async function* stuck() {
      try {
        yield await new Promise((resolve) => (release = resolve))
      } finally {
        throw boom
      }
    }
    await cancelWhileReading(asFlow(stuck()))
    release()
    await hostTurn()
    expect(uncaught).toEqual([boom])
  })

  test.each([
    ["a failure", boom, [boom]],
    ["an abort", new DOMException("Stopped", "AbortError"), []],
  ])(
    "%s of a generator's read after the cancellation is reported as a lambda's is",
    async (_name, error, reported) => {
      const uncaught = collectUncaught()
      const { promise, reject } = Promise.withResolvers()
      async function* stuck() {
        yield await promise
      }
      await cancelWhileReading(asFlow(stuck()))
      reject(error)
      await hostTurn()
      expect(uncaught).toEqual(reported)
    },
  )
})

describe("web streams", () => {
  function streamOf(chunks, end) {
    return new ReadableStream({
      start(controller) {
        for (const chunk of chunks) controller.enqueue(chunk)
        controller.close()
      },
      cancel: end,
    })
  }

  test("asFlow reads to the end and unlocks", async () => {
    const stream = streamOf([1, 2])
    expect(await runBlocking(() => asFlow(stream).toList())).toEqual([1, 2])
    expect(stream.locked).toBe(false)
  })

  test("asFlow may stop at the last chunk of a stream that has closed", async () => {
    expect(await runBlocking(() => asFlow(streamOf([1])).first())).toBe(1)
    await expect(runBlocking(() => asFlow(streamOf([1])).collect(fail))).rejects.toBe(boom)
  })

  test("asFlow pulls only on demand, and cancels with the collector's failure", async () => {
    const events = []
    const source = {
      pull: (controller) => controller.enqueue(events.push("pull")),
      cancel: (cause) => void events.push(cause),
    }
    const stream = new ReadableStream(source, { highWaterMark: 0 })
    await expect(runBlocking(() => asFlow(stream).collect(() => hostTurn().then(fail)))).rejects.toBe(boom)
    expect([events, stream.locked]).toEqual([["pull", boom], false])
  })

  test("asFlow cancels in the middle of a read", async () => {
    const causes = []
    const stream = new ReadableStream({ cancel: (cause) => void causes.push(cause.name) })
    await cancelWhileReading(asFlow(stream))
    expect([causes, stream.locked]).toEqual([[expect.stringContaining("CancellationException")], false])
  })

  test("asFlow throws the stream's error", () =>
    expect(runBlocking(() => asFlow(new ReadableStream({ pull: fail })).collect())).rejects.toBe(boom))

  test("toReadableStream carries elements and failure", async () => {
    expect(await drain(flowOf(1, 2).toReadableStream())).toEqual([1, 2])
    await expect(drain(timed("0:a 1:!").toReadableStream())).rejects.toBe(boom)
  })

  test("toReadableStream reads nothing ahead, and its cancel stops the flow", async () => {
    const source = endless()
    const reader = source.flow.toReadableStream().getReader()
    await hostTurn()
    expect(source.starts).toBe(0)
    await reader.read()
    await hostTurn()
    await reader.cancel()
    expect([source.produced, source.stops]).toEqual([1, 1])
  })

  test("toReadableStream is cancelled in the middle of a read", async () => {
    let isClean = false
    const reader = lingering(() => (isClean = true))
      .toReadableStream()
      .getReader()
    await reader.read()
    const pending = reader.read()
    await hostTurn()
    await reader.cancel()
    expect([isClean, await pending]).toEqual([true, DONE])
  })
})

describe("Node streams", () => {
  const silent = () => new Readable({ read() {} })

  test("asFlow carries elements and failure", async () => {
    expect(await runBlocking(() => asFlow(Readable.from([1, 2])).toList())).toEqual([1, 2])
    const broken = new Readable({ read: () => broken.destroy(boom) })
    await expect(runBlocking(() => asFlow(broken).collect())).rejects.toBe(boom)
  })

  test("asFlow slows the stream, and destroys it on stopping", async () => {
    let reads = 0
    const stream = new Readable({ objectMode: true, highWaterMark: 2, read: () => stream.push(reads++) })
    await runBlocking(() => asFlow(stream).take(5).collect(hostTurn))
    expect(reads).toBeLessThan(10)
    expect(stream.destroyed).toBe(true)
  })

  test("asFlow destroys a stream in the middle of a read", async () => {
    const [uncaught, stream] = [collectUncaught(), silent()]
    await cancelWhileReading(asFlow(stream))
    expect([stream.destroyed, uncaught]).toEqual([true, []])
  })

  test("asFlow destroys a stream even if its collector was cancelled before the first read", async () => {
    const stream = silent()
    await runBlocking(({ launch }) => launch("ATOMIC", () => asFlow(stream).collect()).cancel())
    expect(stream.destroyed).toBe(true)
    // As a gRPC call does when it is cancelled next.
    expect(() => stream.emit("error", boom)).not.toThrow()
  })

  test("Readable.from carries elements and failure", async () => {
    expect(await Readable.from(flowOf("a", "b")).toArray()).toEqual(["a", "b"])
    await expect(Readable.from(timed("0:a 1:!")).toArray()).rejects.toBe(boom)
  })

  test("a pipeline slows the flow, and its failure stops it", async () => {
    const source = endless()
    const sink = new Writable({ objectMode: true, highWaterMark: 1, write() {} })
    const done = pipeline(source.flow, sink)
    await hostTurn()
    await hostTurn()
    sink.destroy(boom)
    await expect(done).rejects.toBe(boom)
    expect([source.produced, source.stops]).toEqual([1, 1])
  })

  test("destroying Readable.from stops a flow that is waiting", async () => {
    let isClean = false
    const stream = Readable.from(lingering(() => (isClean = true))).resume()
    await hostTurn()
    await new Promise((resolve) => stream.destroy().on("close", resolve))
    expect(isClean).toBe(true)
  })
})
