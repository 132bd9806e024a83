import {
  async,
  awaitCancellation,
  awaitPromise,
  Channel,
  ClosedReceiveChannelException,
  CompletableDeferred,
  CoroutineStart,
  delay,
  Dispatchers,
  launch,
  NonCancellable,
  onTimeout,
  race,
  select,
  selectUnbiased,
  whileSelect,
  withContext,
  withTimeout,
  yieldNow,
} from "korou"
import { runTest, UnconfinedTestDispatcher } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"
import { drained, range } from "./support.ts"

const itself = (value) => value
const failure = new Error("broke")

describe("select", () => {
  test("of two ready clauses only the first takes effect", () =>
    runTest(function* () {
      const [a, b] = [Channel(1), Channel(1)]
      b.trySend("b")
      expect(yield* select(false, a.onSend("a", itself), null, b.onReceive(itself), undefined)).toBe(a)
      expect([drained(a), drained(b)]).toEqual([["a"], ["b"]])
    }))

  test("a decided select takes nothing more before it runs", () =>
    runTest(function* () {
      const [a, b] = [Channel(), Channel()]
      const result = async(() => select(a.onReceive(itself), b.onReceive(itself)))
      yield* yieldNow()
      expect([b.trySend("b").isSuccess, a.trySend("a").isSuccess]).toEqual([true, false])
      expect(yield* result.await()).toBe("b")
    }))

  test("a sender that the winning clause resumes cannot win with an earlier clause", () =>
    runTest(function* () {
      const [a, b] = [Channel(), Channel()]
      launch(Dispatchers.Unconfined, function* () {
        yield* b.send("b")
        yield* a.send("a")
      })
      expect(yield* select(a.onReceive(itself), b.onReceive(itself))).toBe("b")
      expect(drained(a)).toEqual(["a"])
    }))

  test("two selects meet over a rendezvous", () =>
    runTest(function* () {
      const channel = Channel()
      const sender = async(() => select(channel.onSend(1, () => "sent")))
      expect([yield* select(channel.onReceive(itself)), yield* sender.await()]).toEqual([1, "sent"])
    }))

  test("the winner's block may suspend, catch and be cancelled", async () => {
    const lines = await trace(function* (log) {
      log(
        yield* select(
          onTimeout(10, function* () {
            yield* delay(5)
            return "slow block"
          }),
          onTimeout(12, () => "second"),
        ),
      )
      const job = launch(function* () {
        log(yield* select(onTimeout(0, () => thrownBy(awaitCancellation()))))
      })
      yield* delay(1)
      job.cancel("stop")
    })
    expect(lines).toEqual(["15 slow block", "16 CancellationException: stop"])
  })

  test("onJoin and onAwait start a lazy job, and onAwait throws its failure", async () => {
    const lines = await trace(function* (log) {
      const lazy = async(CoroutineStart.LAZY, function* () {
        yield* delay(5)
        return "value"
      })
      log(
        yield* select(
          lazy.onAwait(itself),
          onTimeout("1 second", () => "late"),
        ),
      )
      const failed = CompletableDeferred()
      launch(() => failed.completeExceptionally(failure))
      log((yield* thrownBy(select(failed.onAwait(itself)))).message)
      log(yield* select(failed.onJoin(() => "joined")))
    })
    expect(lines).toEqual(["5 value", "5 broke", "5 joined"])
  })

  test("a lazy job that a clause starts can win with an earlier clause", () =>
    runTest(function* () {
      const channel = Channel()
      const job = launch(Dispatchers.Unconfined, CoroutineStart.LAZY, () => channel.send("early"))
      expect(
        yield* select(
          channel.onReceive(itself),
          job.onJoin(() => "joined"),
        ),
      ).toBe("early")
    }))

  test("closing wins: onReceive throws, and onReceiveCatching gets a result", () =>
    runTest(function* () {
      const channel = Channel()
      launch(() => channel.close())
      expect(yield* thrownBy(select(channel.onReceive(itself)))).toBeInstanceOf(ClosedReceiveChannelException)
      expect(yield* select(channel.onReceiveCatching((result) => result.isClosed))).toBe(true)
    }))

  test("in a cancelled coroutine it takes a ready clause, and otherwise throws at once", async () => {
    const lines = await trace(function* (log) {
      launch(function* ({ cancel }) {
        cancel("stop")
        log(yield* select(onTimeout(0, () => "ready")))
        log((yield* thrownBy(select(onTimeout(1, itself)))).message)
      })
      launch(() => log("other"))
    })
    expect(lines).toEqual(["0 ready", "0 stop", "0 other"])
  })

  test("one clause serves several selects at once", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel()
      const clauses = [channel.onReceive(itself), onTimeout(10, () => "timeout")]
      for (const name of "abc") {
        launch(function* () {
          log(`${name} ${yield* select(...clauses)}`)
        })
        yield* delay(1)
      }
      yield* channel.send("element")
    })
    expect(lines).toEqual(["3 a element", "11 b timeout", "12 c timeout"])
  })

  test.each([1, 40])(
    "the same object twice among %d others is refused, and nothing stays registered",
    (count) =>
      runTest(function* () {
        const channels = range(1, count).map(() => Channel())
        const call = select(...channels.map((each) => each.onReceive(itself)), channels[0].onSend(1, itself))
        expect((yield* thrownBy(call)).message).toContain("Cannot use select clauses on the same object")
        expect(channels[0].trySend(1).isSuccess).toBe(false)
      }),
  )

  test("bad arguments are refused at the call", () => {
    expect(() => select(Channel().receive())).toThrow("select: each argument must be a clause")
    expect(() => select([onTimeout(1, itself)])).toThrow("spread an array")
    expect(() => onTimeout("soon", itself)).toThrow("onTimeout: timeout must be")
    expect(() => Channel().onReceive()).toThrow("onReceive: block must be a function")
  })

  test("selectUnbiased picks every ready clause about equally", () =>
    runTest(function* () {
      const wins = [0, 0, 0]
      const clauses = wins.map((_, index) => onTimeout(0, () => wins[index]++))
      for (let round = 0; round < 30_000; round++) yield* selectUnbiased(...clauses)
      // Twelve standard deviations.
      for (const count of wins) expect(Math.abs(count - 10_000)).toBeLessThan(1000)
    }))

  test("whileSelect repeats its clauses, or asks for them each round", () =>
    runTest(function* (scope) {
      const channel = Channel(3)
      let next = 0
      yield* whileSelect(() => [channel.onSend(next, () => ++next < 3)])
      const received = []
      yield* whileSelect(
        channel.onReceive((n) => received.push(n) > 0),
        onTimeout(7, () => false),
      )
      expect([received, scope.currentTime]).toEqual([[0, 1, 2], 7])
      expect((yield* thrownBy(whileSelect(onTimeout(0, () => {})))).message).toContain(
        "true to go on or false to stop",
      )
    }))
})

describe("race", () => {
  const after = (millis, finish) =>
    function* () {
      yield* delay(millis)
      return finish()
    }
  const fail = () => {
    throw failure
  }

  test("returns the first result once the losers have cleaned up", async () => {
    const lines = await trace(function* (log) {
      function* loser() {
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(5))
          log("cleaned up")
        }
      }
      log(
        yield* race(
          loser,
          after(10, () => "winner"),
          after(10, () => log("tied")),
        ),
      )
    })
    expect(lines).toEqual(["15 cleaned up", "15 winner"])
  })

  test("the first to finish wins even by failing or timing out", () =>
    runTest(function* () {
      expect(yield* thrownBy(race(after(2, itself), after(1, fail)))).toBe(failure)
      const timedOut = yield* thrownBy(race(after(2, itself), () => withTimeout(1, awaitCancellation)))
      expect(timedOut.name).toBe("TimeoutCancellationException")
    }))

  test("a loser's failure in cleanup is thrown", () =>
    runTest(function* () {
      function* loser() {
        try {
          yield* awaitCancellation()
        } finally {
          fail()
        }
      }
      expect(yield* thrownBy(race(loser, after(1, itself)))).toBe(failure)
    }))

  test("cancelling the caller cancels every block", () =>
    runTest(function* () {
      const signals = []
      const request = () => awaitPromise((signal) => new Promise(() => signals.push(signal)))
      const job = launch(() => race(request, request))
      while (signals.length < 2) yield* yieldNow()
      yield* job.cancelAndJoin()
      expect(signals.map((signal) => signal.aborted)).toEqual([true, true])
    }))

  test("a block that wins at once ends the race under an unconfined dispatcher", () =>
    runTest(UnconfinedTestDispatcher(), function* () {
      expect(yield* race(() => 1, awaitCancellation)).toBe(1)
    }))

  test("bad arguments are refused at the call", () => {
    expect(() => race()).toThrow("race: blocks must not be empty")
    expect(() => race(delay(1))).toThrow("race: block must be a function")
    expect(() => race(async () => {})).toThrow("must not be an async function")
  })
})
