import {
  actor,
  awaitCancellation,
  Channel,
  CoroutineExceptionHandler,
  CoroutineName,
  CoroutineScope,
  coroutineScope,
  CoroutineStart,
  delay,
  Job,
  launch,
  produce,
  runBlocking,
  select,
  supervisorScope,
  ticker,
  TickerMode,
  yieldNow,
} from "korou"
import { runTest, StandardTestDispatcher } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"
import { drained } from "./support.ts"

const failure = new Error("broke")

describe("produce", () => {
  test("closes its channel only after its children", () =>
    runTest(function* () {
      const channel = produce(function* ({ send, launch }) {
        launch(function* () {
          yield* delay(10)
          yield* send("child")
        })
        yield* send("body")
      })
      expect(yield* channel.toList()).toEqual(["body", "child"])
    }))

  test("takes its arguments by position or by name, and works on a destructured scope", () =>
    runTest(function* ({ produce: inScope }) {
      const name = CoroutineName("source")
      const block = ({ trySend, coroutineContext }) => {
        for (const n of [1, 2, 3]) trySend(`${coroutineContext.get(CoroutineName)?.name} ${n}`)
      }
      const channels = [
        produce(name, block),
        produce(1, block),
        produce(name, 2, block),
        inScope({ context: name, capacity: Channel.CONFLATED }, block),
      ]
      expect(drained(produce(name, 1, CoroutineStart.UNDISPATCHED, block))).toEqual(["source 1"])
      yield* yieldNow()
      expect(channels.map(drained)).toEqual([[], ["undefined 1"], ["source 1", "source 2"], ["source 3"]])
    }))

  test("a failure fails the scope and closes the channel, after its buffer", () =>
    runTest(function* () {
      let channel
      const scope = coroutineScope(() => {
        channel = produce(1, function* ({ send }) {
          yield* send(1)
          throw failure
        })
      })
      expect(yield* thrownBy(scope)).toBe(failure)
      channel.cancel()
      expect(yield* channel.receive()).toBe(1)
      expect(yield* thrownBy(channel.receive())).toBe(failure)
    }))

  test("a failure that no parent takes is reported only if the channel cannot carry it", async () => {
    const lines = await trace((log) =>
      supervisorScope(function* () {
        const handler = CoroutineExceptionHandler((_, error) => log(`handler: ${error.message}`))
        produce(handler, () => {
          throw new Error("carried")
        })
        produce(handler, ({ close }) => {
          close()
          throw new Error("too late")
        })
      }),
    )
    expect(lines).toEqual(["0 handler: too late"])
  })

  test("even a thrown undefined reaches the consumer", () =>
    runTest(() =>
      supervisorScope(function* () {
        expect(
          yield* thrownBy(
            produce(() => {
              throw undefined
            }).toList(),
          ),
        ).toBe(undefined)
      }),
    ))

  test("cancelling the channel cancels the producer", async () => {
    const lines = await trace(function* (log) {
      const channel = produce({ onCompletion: (cause) => log(cause.message) }, function* () {
        yield* thrownBy(awaitCancellation())
        log("cleanup")
      })
      yield* delay(1)
      channel.cancel()
    })
    expect(lines).toEqual(["1 cleanup", "1 ProducerCoroutine was cancelled"])
  })

  test("a lazy producer starts at the first receive", async () => {
    const lines = await trace(function* (log) {
      const channel = produce({ start: CoroutineStart.LAZY }, ({ send }) => {
        log("started")
        return send(1)
      })
      yield* delay(5)
      log(yield* select(channel.onReceive((n) => n)))
    })
    expect(lines).toEqual(["5 started", "5 1"])
  })

  test.each(["close", "cancel"])("awaitClose runs its block after %s", async (end) => {
    const lines = await trace(function* (log) {
      produce(function* (scope) {
        launch(function* () {
          yield* delay(5)
          scope[end]()
        })
        yield* scope.awaitClose(() => log("released"))
        log("returned")
      })
    })
    expect(lines).toEqual(end === "close" ? ["5 released", "5 returned"] : ["5 released"])
  })

  test("awaitClose belongs to the producer's own block", () =>
    runTest(function* () {
      const errors = produce(function* ({ awaitClose, send }) {
        yield* send(yield* thrownBy(coroutineScope(() => awaitClose())))
      })
      expect((yield* errors.receive()).message).toContain("only be invoked from the producer context")
    }))

  test("bad arguments are refused at the call, and leave no child behind", () =>
    runTest(({ coroutineContext }) => {
      expect(() => produce(-5, () => {})).toThrow("produce: capacity must be")
      expect(() => produce({ size: 1 }, () => {})).toThrow('unknown option "size"')
      expect(() => produce({ start: "SOON" }, () => {})).toThrow("produce: start must be")
      expect(() => actor(async () => {})).toThrow("actor: block must not be an async function")
      expect(coroutineContext.job.children).toEqual([])
    }))
})

describe("actor", () => {
  test("handles its mail in order and ends when it is closed", async () => {
    const lines = await trace(function* (log, scope) {
      const mailbox = scope.actor(2, ({ forEach }) =>
        forEach(function* (n) {
          yield* delay(10)
          log(n)
        }),
      )
      for (const n of [1, 2, 3]) yield* mailbox.send(n)
      mailbox.close()
    })
    expect(lines).toEqual(["10 1", "20 2", "30 3"])
  })

  test("its mailbox is cancelled when it returns", () =>
    runTest(function* () {
      const mailbox = actor(({ receive }) => receive())
      yield* mailbox.send(1)
      expect((yield* thrownBy(mailbox.send(2))).message).toBe("Channel was cancelled")
    }))

  test("its mailbox is cancelled as soon as its parent is", () =>
    runTest(function* ({ coroutineContext }) {
      const lost = []
      const scope = CoroutineScope([coroutineContext, Job()])
      const mailbox = scope.actor(
        { capacity: 1, onUndeliveredElement: (n) => lost.push(n) },
        awaitCancellation,
      )
      yield* mailbox.send(1)
      scope.cancel()
      expect([mailbox.isClosedForSend, lost]).toEqual([true, [1]])
    }))

  test("a failure goes to the handler, and senders see it as a cause", async () => {
    const lines = await trace((log) =>
      supervisorScope(function* () {
        const mailbox = actor(
          CoroutineExceptionHandler((_, error) => log(error.message)),
          () => {
            throw failure
          },
        )
        const error = yield* thrownBy(mailbox.send(1))
        log(`${error.message}: ${error.cause.message}`)
      }),
    )
    expect(lines).toEqual(["0 broke", "0 ActorCoroutine was cancelled: broke"])
  })

  test.each([
    ["send", (mailbox) => mailbox.send(1)],
    ["trySend", (mailbox) => mailbox.trySend(1)],
    ["onSend", (mailbox) => select(mailbox.onSend(1, () => {}))],
    ["close", (mailbox) => mailbox.close()],
  ])("a lazy one is started by %s", async (_, use) => {
    const lines = await trace(function* (log) {
      const mailbox = actor({ capacity: 1, start: CoroutineStart.LAZY }, () => log("started"))
      yield* delay(5)
      launch(() => use(mailbox))
    })
    expect(lines).toEqual(["5 started"])
  })
})

describe("ticker", () => {
  test.each([
    [TickerMode.FIXED_PERIOD, [10, 260, 310, 410]],
    [TickerMode.FIXED_DELAY, [10, 260, 360, 460]],
  ])("%s with a receiver that is late once", (mode, expected) =>
    runTest(function* (scope) {
      const context = StandardTestDispatcher(scope.testScheduler)
      const ticks = ticker({ delayMillis: 100, initialDelayMillis: 10, context, mode })
      const times = []
      for (const pause of [0, 250, 0, 0]) {
        yield* delay(pause)
        yield* ticks.receive()
        times.push(scope.currentTime)
      }
      ticks.cancel()
      expect(times).toEqual(expected)
    }),
  )

  test("never ticks early in real time", () =>
    runBlocking(function* () {
      const start = performance.now()
      yield* ticker("10 millis").consume(function* (ticks) {
        for (const count of [1, 2, 3]) {
          yield* ticks.receive()
          expect(performance.now() - start).toBeGreaterThanOrEqual(count * 10)
        }
      })
    }))

  test("refuses bad arguments", () => {
    expect(() => ticker(-1)).toThrow("ticker: delayMillis must be zero or more")
    expect(() => ticker(1, -1)).toThrow("initialDelayMillis")
    expect(() => ticker({ delayMillis: 1, mode: "FAST" })).toThrow("ticker: mode must be")
    expect(() => ticker({ delayMillis: 1, period: 1 })).toThrow('unknown option "period"')
  })
})
