import {
  asFlow,
  awaitCancellation,
  BufferOverflow,
  Channel,
  channelFlow,
  combine,
  combineTransform,
  CoroutineName,
  DEFAULT_CONCURRENCY,
  delay,
  emptyFlow,
  flowOf,
  merge,
  NonCancellable,
  withContext,
  withTimeout,
} from "korou"
import { runTest, StandardTestDispatcher } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, range, record, slowly, thrownBy, timed, timeline, trace } from "./support.ts"

const join = (...values) => values.join("")
const burst = timed("0:a 1:b 2:c 3:d 4:e")

describe("buffer", () => {
  test.each([
    ["overlaps the two sides", timed("10:a 20:b").buffer(), "10:a 20:b 30:|"],
    ["conflate keeps the latest", burst.conflate(), "0:a 10:e 20:|"],
    ["CONFLATED is conflate", burst.buffer(Channel.CONFLATED), "0:a 10:e 20:|"],
    ["DROP_OLDEST", burst.buffer(2, BufferOverflow.DROP_OLDEST), "0:a 10:d 20:e 30:|"],
    ["DROP_LATEST", burst.buffer({ capacity: 2, onBufferOverflow: "DROP_LATEST" }), "0:a 10:b 20:c 30:|"],
    ["a failure cancels the collector's work", timed("0:a 1:b 2:!").buffer(), "0:a 2:!"],
  ])("%s", async (_, source, expected) => expect(await timeline(source, 10)).toBe(expected))

  // Besides the buffer, the collector holds one element and the upstream waits with another.
  test.each([
    ["the default", (source) => source.buffer(), 64],
    ["none", (source) => source.buffer(0), 0],
    ["two sizes", (source) => source.buffer(2).buffer(3), 5],
    ["a size and the default", (source) => source.buffer(2).buffer(), 2],
    ["sizes around flowOn", (source) => source.buffer(2).flowOn(CoroutineName("x")).buffer(1), 3],
    ["channelFlow and a size", (source) => channelFlow(({ send }) => source.collect(send)).buffer(1), 1],
    ["another dispatcher", (source, scope) => source.flowOn(StandardTestDispatcher(scope.testScheduler)), 64],
    [
      "another dispatcher and a size",
      (source, scope) => source.flowOn(StandardTestDispatcher(scope.testScheduler)).buffer(3),
      3,
    ],
  ])("one channel serves %s", (_, operator, capacity) =>
    runTest(function* (scope) {
      const source = endless()
      record(scope, operator(source.flow, scope), Infinity)
      yield* delay(1)
      expect(source.produced).toBe(capacity + 2)
    }),
  )
})

describe("flattening", () => {
  const outer = timed("0:a 15:b")
  const inner = (name) => timed(`10:${name}1 20:${name}2`)

  test.each([
    ["flatMapConcat", outer.flatMapConcat(inner), "10:a1 20:a2 45:b1 55:b2 55:|"],
    ["flattenConcat", outer.map(inner).flattenConcat(), "10:a1 20:a2 45:b1 55:b2 55:|"],
    ["flatMapMerge", outer.flatMapMerge(inner), "10:a1 20:a2 25:b1 35:b2 35:|"],
    ["flattenMerge", outer.map(inner).flattenMerge(), "10:a1 20:a2 25:b1 35:b2 35:|"],
    [
      "flatMapMerge with a limit",
      flowOf("10:a", "15:b", "10:c").flatMapMerge(2, timed),
      "10:a 15:b 20:c 20:|",
    ],
    [
      "flattenMerge of one at a time",
      flowOf("10:a", "5:b").map(timed).flattenMerge({ concurrency: 1 }),
      "10:a 15:b 15:|",
    ],
    ["flatMapMerge with a failure", flowOf("5:a 50:b", "10:!").flatMapMerge(timed), "5:a 10:!"],
    ["flatMapLatest", outer.flatMapLatest(inner), "10:a1 25:b1 35:b2 35:|"],
    [
      "transformLatest",
      outer.transformLatest((name, { emitAll }) => emitAll(inner(name))),
      "10:a1 25:b1 35:b2 35:|",
    ],
    ["mapLatest", timed("0:a 5:b 20:c").mapLatest(slowly(10)), "15:b 30:c 30:|"],
    ["merge", merge(timed("5:a 20:c"), timed("10:b")), "5:a 10:b 20:c 20:|"],
    ["merge of an iterable", merge(new Set([timed("5:b"), timed("1:a")])), "1:a 5:b 5:|"],
    ["merge of nothing", merge(), "0:|"],
    ["merge with a failure", merge(timed("5:a 20:c"), timed("10:!")), "5:a 10:!"],
  ])("%s", async (_, source, expected) => expect(await timeline(source)).toBe(expected))

  test("flatMapMerge collects 16 flows at a time by default", () =>
    runTest(function* (scope) {
      const inner = endless(Infinity)
      record(
        scope,
        asFlow(range(1, 40)).flatMapMerge(() => inner.flow),
      )
      yield* delay(1)
      expect([inner.starts, DEFAULT_CONCURRENCY]).toEqual([16, 16])
    }))

  test("mapLatest waits for the cleanup of the transform before", async () => {
    const source = timed("0:a 5:b").mapLatest(function* (value) {
      try {
        return yield* slowly(10)(value)
      } finally {
        yield* withContext(NonCancellable, () => delay(100))
      }
    })
    expect(await timeline(source)).toBe("215:b 215:|")
  })
})

describe("joining", () => {
  const [letters, digits] = [timed("0:a 10:b 30:c"), timed("5:1 20:2")]
  const both = function* (letter, digit, { emit }) {
    yield* emit(letter)
    yield* emit(digit)
  }

  test.each([
    ["zip ends with the second flow", letters.zip(digits, join), "5:a1 20:b2 20:|"],
    ["zip ends with the first flow", timed("0:a").zip(digits, join), "5:a1 5:|"],
    ["zip fails with either", letters.zip(timed("5:1 8:!"), join), "5:a1 8:!"],
    ["combine", letters.combine(digits, join), "5:a1 10:b1 20:b2 30:c2 30:|"],
    ["combine of three", combine(letters, digits, timed("25:x"), join), "25:b2x 30:c2x 30:|"],
    [
      "combine of an array",
      combine([letters, digits], (values) => values),
      "5:a,1 10:b,1 20:b,2 30:c,2 30:|",
    ],
    ["combine with an empty flow", combine(letters, emptyFlow(), join), "30:|"],
    ["combine of nothing", combine([], join), "0:|"],
    ["combine fails with any", combine(letters, timed("5:1 8:!"), join), "5:a1 8:!"],
    ["combineTransform", timed("0:a").combineTransform(digits, both), "5:a 5:1 20:a 20:2 20:|"],
    [
      "combineTransform of an array",
      combineTransform([flowOf("a"), digits], (values, { emit }) => emit(values)),
      "5:a,1 20:a,2 20:|",
    ],
    ["withLatestFrom", letters.withLatestFrom(digits, join), "10:b1 30:c2 30:|"],
    [
      "withLatestFrom does not wait for the other",
      letters.withLatestFrom(timed("0:1 99:2"), join),
      "0:a1 10:b1 30:c1 30:|",
    ],
    ["withLatestFrom fails with the other", letters.withLatestFrom(timed("0:1 5:!"), join), "0:a1 5:!"],
  ])("%s", async (_, source, expected) => expect(await timeline(source)).toBe(expected))

  test("combine gives each call an array of its own", () =>
    runTest(function* () {
      const arrays = yield* combine([timed("0:a 5:b")], (values) => values).toList()
      expect(arrays).toEqual([["a"], ["b"]])
    }))
})

describe("mapConcurrent", () => {
  const durations = flowOf(30, 10, 15, 1)
  const work = (millis) => slowly(millis)(millis)

  test("keeps the order, and a finished result holds its place in the limit", async () =>
    expect(await timeline(durations.mapConcurrent(2, work))).toBe("30:30 30:10 45:15 45:1 45:|"))

  test("the unordered form emits as results come", async () =>
    expect(await timeline(durations.mapConcurrentUnordered(2, work))).toBe("10:10 25:15 26:1 30:30 30:|"))

  test("Infinity is no limit", async () =>
    expect(await timeline(durations.mapConcurrent(Infinity, work))).toBe("30:30 30:10 30:15 30:1 30:|"))

  describe.each(["mapConcurrent", "mapConcurrentUnordered"])("%s", (name) => {
    test("one failure cancels the rest and waits for their cleanup", async () => {
      const lines = await trace(function* (log) {
        const source = flowOf("a", "b", "never")[name](2, function* (value) {
          if (value === "b") throw boom
          try {
            yield* awaitCancellation()
          } finally {
            yield* withContext(NonCancellable, () => delay(5))
            log(`${value} cleaned up`)
          }
        })
        log((yield* thrownBy(source.collect())).message)
      })
      expect(lines).toEqual(["5 a cleaned up", "5 boom"])
    })

    test("a transform's timeout is thrown, so that its element does not vanish", async () => {
      const source = durations[name](2, (millis) => withTimeout(20, () => work(millis)))
      expect(await timeline(source)).toMatch(/ ?20:TimeoutCancellationException$/)
    })

    test("a transform that outlasts the collector is waited for", async () => {
      const source = flowOf(1, 20)[name](2, (millis) => withContext(NonCancellable, () => work(millis)))
      expect(await timeline(source.take(1))).toBe("1:1 20:|")
    })
  })
})
