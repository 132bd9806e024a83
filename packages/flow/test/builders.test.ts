import * as Effect from "effect/Effect"
import {
  AbstractFlow,
  asFlow,
  awaitCancellation,
  callbackFlow,
  Channel,
  channelFlow,
  CoroutineName,
  coroutineScope,
  currentCoroutineContext,
  delay,
  emptyFlow,
  flow,
  flowOf,
  launch,
  withContext,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, fail, record, slowly, thrownBy, timed, timeline, trace } from "./support.ts"

describe("flow", () => {
  test("runs afresh for each collector, and not before", () =>
    runTest(function* () {
      let runs = 0
      const source = flow(({ emit }) => emit(++runs))
      expect(runs).toBe(0)
      expect([yield* source.toList(), yield* source.toList()]).toEqual([[1], [2]])
    }))

  test("waits in emit for the collector", async () =>
    expect(await timeline(timed("0:a 1:b"), 10)).toBe("0:a 11:b 21:|"))

  test("passes on null, undefined, promises and Effects as they are", () =>
    runTest(function* () {
      const elements = [null, undefined, Promise.resolve(1), Effect.succeed(2), []]
      const source = flow(function* ({ emit }) {
        for (const element of elements) yield* emit(element)
      })
      for (const each of [source, source.buffer(), source.onEach(() => delay(1)), source.debounce(() => 0)]) {
        const collected = yield* each.toList()
        expect(collected.map((value) => elements.indexOf(value))).toEqual([0, 1, 2, 3, 4])
      }
    }))

  test("emit notices cancellation, which flowOf does only with cancellable", () =>
    runTest(function* () {
      function* seenBeforeStopping(source) {
        const seen = []
        yield* launch((scope) =>
          source.collect((value) => {
            if (seen.push(value) === 2) scope.cancel()
          }),
        ).join()
        return seen
      }
      expect(yield* seenBeforeStopping(endless().flow)).toEqual([0, 1])
      expect(yield* seenBeforeStopping(flowOf(0, 1, 2))).toEqual([0, 1, 2])
      expect(yield* seenBeforeStopping(flowOf(0, 1, 2).cancellable())).toEqual([0, 1])
    }))

  test("emitAll takes a flow, or a channel that it then cancels", () =>
    runTest(function* () {
      const channel = Channel(4)
      for (const value of [2, 3, 4]) channel.trySend(value)
      const source = flow(function* ({ emitAll }) {
        yield* emitAll(flowOf(1))
        yield* emitAll(channel)
      })
      expect(yield* source.take(3).toList()).toEqual([1, 2, 3])
      expect(channel.isClosedForReceive).toBe(true)
    }))

  test("AbstractFlow makes a class a flow", async () => {
    class Countdown extends AbstractFlow {
      from = 2;
      *collectSafely({ emit }) {
        for (let n = this.from; n > 0; n--) yield* emit(n)
      }
    }
    expect(await timeline(new Countdown().map((n) => n * 2))).toBe("0:4 0:2 0:|")
  })

  test("emptyFlow completes at once", async () => expect(await timeline(emptyFlow())).toBe("0:|"))
})

describe("the rules of flow", () => {
  test("emitting after emit has thrown names the catch operator", () =>
    runTest(function* () {
      const source = flow(function* ({ emit }) {
        try {
          yield* emit(1)
        } catch {
          yield* emit(2)
        }
      })
      for (const action of [fail, slowly(1, fail)]) {
        const error = yield* thrownBy(source.collect(action))
        expect(String(error)).toMatch(/^IllegalStateException: Flow exception transparency.*`catch` operator/)
        expect(error.message).toContain("threw Error: boom")
      }
    }))

  test("emitting in another context names flowOn", () =>
    runTest(function* () {
      const source = flow(({ emit }) => withContext(CoroutineName("other"), () => emit(1)))
      expect(String(yield* thrownBy(source.collect()))).toMatch(/^IllegalStateException.*use `flowOn`/)
    }))

  test("emitting from another coroutine names channelFlow", () =>
    runTest(function* () {
      const source = flow(({ emit }) => coroutineScope(() => void launch(() => emit(1))))
      expect(String(yield* thrownBy(source.collect()))).toMatch(/^IllegalStateException.*use `channelFlow`/)
    }))

  test("emitting from a nested scope is allowed", async () =>
    expect(await timeline(flow(({ emit }) => coroutineScope(() => emit("a"))))).toBe("0:a 0:|"))

  test("flowOn changes the context of the upstream alone, and the nearest wins", () =>
    runTest(CoroutineName("collector"), function* () {
      const name = () => currentCoroutineContext().get(CoroutineName).name
      const names = yield* flow(({ emit }) => emit([name()]))
        .flowOn(CoroutineName("near"))
        .flowOn(CoroutineName("overridden"))
        .map((seen) => [...seen, name()])
        .flowOn(CoroutineName("far"))
        .map((seen) => [...seen, name()])
        .single()
      expect(names).toEqual(["near", "far", "collector"])
    }))
})

describe("asFlow", () => {
  test.each([
    ["an array", () => ["a", "b"]],
    ["a set", () => new Set("ab")],
    ["a string", () => "ab"],
    ["a flow", () => flowOf("a", "b")],
    ["a bare iterator", (inner = "ab"[Symbol.iterator]()) => ({ next: () => inner.next() })],
  ])("reads %s", async (_, make) => expect(await timeline(asFlow(make()))).toBe("0:a 0:b 0:|"))

  test("emits the result of a function, plain or suspending", async () => {
    expect(await timeline(asFlow(() => "a"))).toBe("0:a 0:|")
    expect(await timeline(asFlow(slowly(5, () => "a")))).toBe("5:a 5:|")
    expect(await timeline(asFlow(() => Effect.fail(boom)))).toBe("0:!")
  })

  test("closes an iterator when its collector is cancelled", () =>
    runTest(function* (scope) {
      let isClosed = false
      function* numbers() {
        try {
          for (;;) yield 1
        } finally {
          isClosed = true
        }
      }
      yield* record(scope, asFlow(numbers()), 10).job.cancelAndJoin()
      expect(isClosed).toBe(true)
    }))

  test("reads a channel in step with its sender, and leaves it open", () =>
    runTest(function* (scope) {
      const channel = Channel()
      const { values, job } = record(scope, asFlow(channel))
      yield* channel.send("a")
      scope.runCurrent()
      expect(values).toEqual(["a"])
      yield* job.cancelAndJoin()
      expect(channel.isClosedForSend).toBe(false)
    }))
})

describe("channelFlow and callbackFlow", () => {
  test("channelFlow emits from its children and ends with the last", async () => {
    const source = channelFlow(({ send }) => {
      launch(() => timed("20:slow").collect(send))
      launch(() => timed("10:fast").collect(send))
    })
    expect(await timeline(source)).toBe("10:fast 20:slow 20:|")
  })

  test("a child's failure fails the flow", async () =>
    expect(await timeline(channelFlow(() => void launch(slowly(5, fail))))).toBe("5:!"))

  test("the collector waits for the cleanup of a producer that it stops", async () => {
    const lines = await trace(function* (log) {
      const source = channelFlow(function* ({ send }) {
        try {
          yield* send("a")
          yield* awaitCancellation()
        } finally {
          log("cleanup")
        }
      })
      log(yield* source.first())
    })
    expect(lines).toEqual(["0 cleanup", "0 a"])
  })

  test.each([
    ["the collector stops", (source) => source.take(1), () => {}, "0:a 0:|"],
    ["the channel closes", (source) => source, (close) => close(), "0:a 0:|"],
    ["the channel fails", (source) => source, (close) => close(boom), "0:a 0:!"],
  ])("callbackFlow unregisters when %s", async (_, limit, end, expected) => {
    let unregistered = 0
    const source = callbackFlow(function* ({ trySend, close, awaitClose }) {
      trySend("a")
      end(close)
      yield* awaitClose(() => void unregistered++)
    })
    expect([await timeline(limit(source)), unregistered]).toEqual([expected, 1])
  })

  test("callbackFlow without awaitClose says so", () =>
    runTest(function* () {
      expect((yield* thrownBy(callbackFlow(() => {}).collect())).message).toContain("awaitClose")
    }))
})

describe("to and from channels", () => {
  test("consumeAsFlow cancels the channel, and is collected once", () =>
    runTest(function* () {
      const channel = Channel(2)
      yield* flowOf(1, 2).collect((value) => channel.send(value))
      const source = channel.consumeAsFlow()
      expect([yield* source.first(), channel.isClosedForReceive]).toEqual([1, true])
      expect((yield* thrownBy(source.collect())).message).toContain("just once")
    }))

  test("receiveAsFlow gives each element to one collector", () =>
    runTest(function* (scope) {
      const channel = Channel()
      const source = channel.receiveAsFlow()
      const [left, right] = [record(scope, source), record(scope, source.take(1))]
      yield* timed("1:a 2:b 3:c 4:d 5:|").collect((value) => channel.send(value))
      expect([left.values, right.values, channel.isClosedForSend]).toEqual([["a", "c", "d"], ["b"], false])
    }))

  test("produceIn takes the buffer before it, and stops with its channel", () =>
    runTest(function* (scope) {
      const source = endless()
      const channel = source.flow.buffer(2).produceIn(scope)
      yield* delay(1)
      expect([source.produced, yield* channel.receive()]).toEqual([3, 0])
      channel.cancel()
      yield* delay(1)
      expect(source.stops).toBe(1)
    }))
})
