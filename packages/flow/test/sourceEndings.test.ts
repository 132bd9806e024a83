import { createInterface } from "node:readline"
import { Duplex, PassThrough, Readable } from "node:stream"
import * as Schedule from "effect/Schedule"
import { asFlow, awaitCancellation, flow, IllegalStateException, runBlocking, withTimeoutOrNull } from "korou"
import { leftBehind } from "@korou/core/kernel"
import { describe, expect, test } from "vitest"
import { boom, collectUncaught, fail, hostTurn } from "./support.ts"

const SPENT = /can be read only once.*emitAll\(asFlow\(open\(\)\)\)/
const toList = (source) => runBlocking(() => source.toList())
const first = (source) => runBlocking(() => source.first())

function* rows(fails) {
  yield 1
  if (fails) throw boom
  yield 2
}

async function* asyncRows(fails) {
  yield* rows(fails)
}

describe.each([
  ["a generator", rows],
  ["an iterator helper", (fails) => rows(fails).map((row) => row)],
  ["an async generator", asyncRows],
  [
    "an iterable that has one iterator",
    (fails, only = asyncRows(fails)) => ({ [Symbol.asyncIterator]: () => only }),
  ],
  ["a web stream", (fails) => ReadableStream.from(rows(fails))],
  ["a Node stream", (fails) => Readable.from(rows(fails))],
])("%s", (_, open) => {
  test("is not retried once it has failed, and the error carries that failure", async () => {
    for (const retry of [(source) => source.retry(), (source) => source.retryWithBackoff(Schedule.forever)]) {
      const failure = await toList(retry(asFlow(open(true)))).catch((error) => error)
      expect(failure).toBeInstanceOf(IllegalStateException)
      expect([failure.message, failure.cause]).toEqual([expect.stringMatching(SPENT), boom])
    }
  })

  test("throws after an early stop or a collector's failure, through any flow of it", async () => {
    const source = open(false)
    await first(asFlow(source))
    await expect(toList(asFlow(source))).rejects.toThrow(SPENT)
    await expect(toList(asFlow(source))).rejects.toThrow(SPENT)
    await expect(toList(asFlow(open(false)).onEach(fail).retry(3))).rejects.toThrow(SPENT)
  })

  test("is empty once it has been read to its end", async () => {
    const source = asFlow(open(false))
    expect([await toList(source), await toList(source)]).toEqual([[1, 2], []])
  })

  test("is retried when it is opened as the error says", async () => {
    let attempts = 0
    const source = flow(({ emitAll }) => emitAll(asFlow(open(++attempts === 1))))
    expect((await toList(source.retry(1))).slice(-2)).toEqual([1, 2])
  })
})

describe("a source that can go on", () => {
  test("an iterator with no return is continued", async () => {
    const source = asFlow([1, 2].values())
    expect([await first(source), await first(source), await toList(source)]).toEqual([1, 2, []])
  })

  test("an iterable starts afresh, even if it is empty by then", async () => {
    const set = new Set([1])
    const source = asFlow({ [Symbol.asyncIterator]: () => ReadableStream.from(set).values() })
    await first(source)
    set.clear()
    expect(await toList(source)).toEqual([])
  })

  test("an iterator that survives its failure is retried", async () => {
    const answers = [() => ({ value: 1 }), fail, () => ({ value: 2 })]
    const pages = { next: () => answers.shift()?.() ?? { done: true }, [Symbol.asyncIterator]: () => pages }
    expect([await toList(asFlow(pages).retry(1)), await toList(asFlow(pages))]).toEqual([[1, 2], []])
  })
})

test("a collector throws if another closes the generator under it", async () => {
  const source = asFlow(asyncRows(false))
  await expect(toList(source.onEach(() => source.first()))).rejects.toThrow(SPENT)
})

describe("a branch of tee()", () => {
  const numbers = (cancel) => new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel })

  test("can be peeked at before the other is read", async () => {
    const response = new Response("tea".repeat(3))
    const copy = response.clone().body
    await first(asFlow(copy))
    expect([copy.locked, await response.text()]).toEqual([false, "teateatea"])
  })

  test("is ended by a timeout, and its cancel has an owner that reports a failure", async () => {
    const uncaught = collectUncaught()
    const [slow, other] = numbers(fail).tee()
    const before = new Set(leftBehind)
    expect(
      await runBlocking(() => withTimeoutOrNull(20, () => asFlow(slow).collect(() => awaitCancellation()))),
    ).toBe(null)
    const [owner] = leftBehind.difference(before)
    expect(owner.label).toContain("the closing of asFlow's source")
    await other.cancel().catch(() => {})
    await hostTurn()
    expect([owner.isCompleted, uncaught]).toEqual([true, [boom]])
  })

  test("another stream's cancel is still awaited, and its failure thrown", () =>
    expect(first(asFlow(numbers(() => Promise.resolve().then(fail))))).rejects.toBe(boom))
})

describe("what for await does too, and the manual's way round it", () => {
  test("a duplex can be written to after its end, if its iterator is told not to destroy it", async () => {
    const written = []
    const write = (chunk, _, done) => done(void written.push(chunk))
    const duplex = new Duplex({ objectMode: true, read: () => duplex.push(null), write })
    await toList(asFlow(duplex.iterator({ destroyOnReturn: false })))
    duplex.end("status")
    expect(written).toEqual(["status"])
  })

  test("onCompletion closes a readline interface", async () => {
    const input = new PassThrough()
    const lines = createInterface({ input })
    const typed = asFlow(lines).onStart(() => void setImmediate(() => input.write("a\nb\n")))
    expect(await first(typed.onCompletion(() => lines.close()))).toBe("a")
    expect(input.listenerCount("data")).toBe(0)
  })
})
