import {
  awaitCancellation,
  BufferOverflow,
  CoroutineExceptionHandler,
  CoroutineScope,
  delay,
  flowOf,
  Job,
  launch,
  MutableSharedFlow,
  SharingCommand,
  SharingStarted,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, fail, record, thrownBy, timed, trace } from "./support.ts"

describe("MutableSharedFlow", () => {
  test("each subscriber gets what is emitted while it collects", () =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow()
      const { emit, emitAll } = shared
      yield* emit(0)
      const early = record(scope, shared)
      yield* emit(1)
      const late = record(scope, shared)
      yield* emitAll(flowOf(null, undefined))
      expect([early.values, late.values]).toStrictEqual([
        [1, null, undefined],
        [null, undefined],
      ])
    }))

  test.each([
    [{}, ["0 a", "10 b", "20 c", "30 d"]],
    [{ extraBufferCapacity: 2 }, ["0 a", "0 b", "0 c", "10 d"]],
    [{ replay: 1, extraBufferCapacity: 1 }, ["0 a", "0 b", "0 c", "10 d"]],
    [{ extraBufferCapacity: Infinity }, ["0 a", "0 b", "0 c", "0 d"]],
  ])("with %o the slowest subscriber paces the emitter", async (options, expected) => {
    const lines = await trace(function* (log, scope) {
      const shared = MutableSharedFlow(options)
      record(scope, shared)
      record(scope, shared, 10)
      for (const value of "abcd") {
        yield* shared.emit(value)
        log(value)
      }
    })
    expect(lines).toEqual(expected)
  })

  test.each([
    [BufferOverflow.SUSPEND, [true, true, false, false], [1, 2]],
    [BufferOverflow.DROP_OLDEST, [true, true, true, true], [3, 4]],
    [BufferOverflow.DROP_LATEST, [true, true, true, true], [1, 2]],
  ])("tryEmit into a full buffer with %s", (overflow, accepted, received) =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow(0, 2, overflow)
      const { values } = record(scope, shared)
      expect([1, 2, 3, 4].map((value) => shared.tryEmit(value))).toEqual(accepted)
      yield* delay(1)
      expect(values).toEqual(received)
    }),
  )

  test.each([0, 1])(
    "with a buffer of %i, an emit that is cancelled while it waits is never delivered",
    (extraBufferCapacity) =>
      runTest(function* (scope) {
        const shared = MutableSharedFlow({ extraBufferCapacity })
        const { values } = record(scope, shared, 10)
        const accepted = ["taken", "buffered"].slice(0, 1 + extraBufferCapacity)
        yield* shared.emitAll(flowOf(...accepted))
        const [first, second] = ["first", "second", "last"].map((value) => launch(() => shared.emit(value)))
        yield* delay(1)
        second.cancel()
        first.cancel()
        yield* delay(100)
        expect(values).toEqual([...accepted, "last"])
      }),
  )

  test("with no buffer, tryEmit succeeds only while nobody listens", () =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow()
      expect(shared.tryEmit(1)).toBe(true)
      record(scope, shared)
      expect(shared.tryEmit(2)).toBe(false)
    }))

  test("replay goes to new subscribers until it is reset", () =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow(2)
      yield* flowOf(1, 2, 3).collect(shared)
      shared.replayCache.push("a copy")
      const slow = record(scope, shared, 10)
      expect(shared.replayCache).toEqual([2, 3])
      shared.resetReplayCache()
      const late = record(scope, shared)
      yield* delay(50)
      expect([slow.values, late.values, shared.replayCache]).toEqual([[2, 3], [], []])
    }))

  test("subscriptionCount shows even a subscriber who leaves at once", () =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow(1)
      const counts = record(scope, shared.subscriptionCount)
      shared.tryEmit("a")
      yield* shared.first()
      expect(yield* thrownBy(shared.collect(fail))).toBe(boom)
      yield* delay(1)
      expect(counts.values).toEqual([0, 1, 0, 1, 0])
    }))

  test("onSubscription misses nothing, where onStart does", () =>
    runTest(function* (scope) {
      const shared = MutableSharedFlow({ extraBufferCapacity: 4 })
      const source = shared
        .onSubscription(({ emit }) => emit("first"))
        .onSubscription(() => shared.emit("subscribed"))
        .onStart(() => shared.emit("missed"))
      const { values } = record(scope, source)
      yield* delay(1)
      expect(values).toEqual(["first", "subscribed"])
    }))

  test("the read-only views cannot emit", () =>
    runTest(function* () {
      const shared = MutableSharedFlow(1)
      const [view, plain] = [shared.asSharedFlow(), shared.asFlow()]
      shared.tryEmit("a")
      expect([view.replayCache, yield* view.first(), yield* plain.first()]).toEqual([["a"], "a", "a"])
      expect([view.emit, view.tryEmit, plain.replayCache]).toEqual([undefined, undefined, undefined])
    }))

  test.each([
    ["the subscriber", (subscriber, emitter) => [subscriber, emitter]],
    ["the emitter", (subscriber, emitter) => [emitter, subscriber]],
  ])("is sound after both sides are cancelled in one turn, %s first", (_, order) =>
    runTest(function* (scope) {
      for (const extraBufferCapacity of [0, 1]) {
        const shared = MutableSharedFlow({ extraBufferCapacity })
        const subscriber = launch(() => shared.collect(() => awaitCancellation()))
        const emitter = launch(() => shared.emitAll(endless().flow))
        yield* delay(1)
        for (const job of order(subscriber, emitter)) job.cancel()
        yield* delay(1)
        const { values } = record(scope, shared)
        yield* shared.emitAll(timed("0:a 0:b 0:c 1:|"))
        expect([values, shared.subscriptionCount.value]).toEqual([["a", "b", "c"], 1])
      }
    }),
  )
})

describe("shareIn", () => {
  test("Eagerly runs the upstream once, with or without subscribers", () =>
    runTest(function* (scope) {
      const source = endless(10)
      const shared = source.flow.shareIn(scope.backgroundScope, SharingStarted.Eagerly, { replay: 2 })
      yield* delay(35)
      const subscribers = [record(scope, shared), record(scope, shared)]
      yield* delay(10)
      expect([source.starts, ...subscribers.map(({ values }) => values)]).toEqual([1, [1, 2, 3], [1, 2, 3]])
    }))

  test("Lazily starts with the first subscriber and never stops", () =>
    runTest(function* (scope) {
      const source = endless(10)
      const shared = source.flow.shareIn(scope.backgroundScope, SharingStarted.Lazily)
      yield* delay(100)
      expect([source.starts, yield* shared.first()]).toEqual([0, 0])
      yield* delay(105)
      expect([source.produced, source.stops]).toEqual([11, 0])
    }))

  test.each([
    ["by position", SharingStarted.WhileSubscribed(20, 30)],
    ["by name", SharingStarted.WhileSubscribed({ stopTimeout: "20 millis", replayExpiration: 30 })],
    ["as durations", SharingStarted.WhileSubscribed({ milliseconds: 20 }, { milliseconds: 30 })],
  ])("WhileSubscribed stops, forgets and restarts, with times %s", (_, started) =>
    runTest(function* (scope) {
      const source = endless(100)
      const shared = source.flow.shareIn(scope.backgroundScope, started, 1)
      yield* shared.first()
      const states = []
      for (const millis of [19, 2, 28, 2]) {
        yield* delay(millis)
        states.push(`${source.stops} [${shared.replayCache}]`)
      }
      expect(states).toEqual(["0 [0]", "1 [0]", "1 [0]", "1 []"])
      expect([yield* shared.first(), source.starts]).toEqual([1, 2])
    }),
  )

  test("a strategy of your own is obeyed", () =>
    runTest(function* (scope) {
      const source = endless(10)
      const quorum = {
        command: (count) => count.map((n) => (n >= 2 ? SharingCommand.START : SharingCommand.STOP)),
      }
      const shared = source.flow.shareIn(scope.backgroundScope, quorum)
      const { values } = record(scope, shared)
      yield* delay(100)
      expect(source.starts).toBe(0)
      yield* shared.take(2).collect()
      yield* delay(100)
      expect([values, source.stops]).toEqual([[0, 1], 1])
    }))

  test("a conflate before it becomes its buffer", () =>
    runTest(function* (scope) {
      const shared = timed("1:a 2:b 3:c").conflate().shareIn(scope.backgroundScope, SharingStarted.Lazily)
      const [slow, fast] = [record(scope, shared, 10), record(scope, shared)]
      yield* delay(50)
      expect([slow.values, fast.values]).toEqual([
        ["a", "c"],
        ["a", "b", "c"],
      ])
    }))

  test("the upstream's failure goes to the scope and not to subscribers", () =>
    runTest(function* (scope) {
      const failures = []
      const handler = CoroutineExceptionHandler((_, failure) => void failures.push(failure))
      const sharing = CoroutineScope([scope.coroutineContext, Job(), handler])
      const { values, job } = record(scope, timed("1:a 2:!").shareIn(sharing, SharingStarted.Lazily))
      yield* delay(10)
      expect([values, failures, job.isActive]).toEqual([["a"], [boom], true])
    }))
})
