import {
  BufferOverflow,
  Channel,
  ClosedSendChannelException,
  CoroutineExceptionHandler,
  launch,
  onTimeout,
  select,
  UndeliveredElementException,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test, vi } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"
import { drained } from "./support.ts"

function tracked(capacity, onBufferOverflow) {
  const lost = []
  return { lost, channel: Channel(capacity, onBufferOverflow, (element) => lost.push(element)) }
}

describe("cancellation of a caller", () => {
  const receives = {
    receive: (channel) => channel.receive(),
    receiveCatching: (channel) => channel.receiveCatching(),
    hasNext: (channel) => channel.iterator().hasNext(),
    forEach: (channel) => channel.forEach(() => expect.unreachable()),
    onReceive: (channel) => select(channel.onReceive(() => expect.unreachable())),
    onReceiveCatching: (channel) => select(channel.onReceiveCatching(() => expect.unreachable())),
  }
  test.each(Object.keys(receives))("%s gives up an element that reached it too late", (name) =>
    runTest(function* () {
      const { channel, lost } = tracked(1)
      const receiver = launch(() => receives[name](channel))
      yield* yieldNow()
      yield* channel.send(undefined)
      receiver.cancel()
      expect(lost).toEqual([])
      yield* receiver.join()
      expect([lost, drained(channel)]).toEqual([[undefined], []])
    }),
  )

  const sends = {
    send: (channel) => channel.send("x"),
    onSend: (channel) => select(channel.onSend("x", () => {})),
  }
  test.each(Object.keys(sends))("a waiting %s gives up its element at once, unless it was taken", (name) =>
    runTest(function* () {
      const { channel, lost } = tracked(0)
      const [taken, left] = [launch(() => sends[name](channel)), launch(() => sends[name](channel))]
      yield* yieldNow()
      expect(yield* channel.receive()).toBe("x")
      left.cancel()
      expect(lost).toEqual(["x"])
      yield* taken.cancelAndJoin()
      expect([lost, drained(channel)]).toEqual([["x"], []])
    }),
  )

  test("a cancelled coroutine still sends and receives if it need not wait", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel(1, (element) => log(`lost ${element}`))
      launch(function* ({ cancel }) {
        cancel()
        yield* channel.send(1)
        log(`got ${yield* channel.receive()}`)
        yield* channel.send(2)
        log((yield* thrownBy(channel.send(3))).name)
        channel.close()
        log((yield* thrownBy(channel.send(4))).name)
      })
      launch(() => log("other"))
    })
    expect(lines).toEqual([
      "0 got 1",
      "0 lost 3",
      "0 other",
      "0 JobCancellationException",
      "0 lost 4",
      "0 JobCancellationException",
    ])
  })
})

describe("the channel", () => {
  test("cancel gives up elements newest first, then resumes senders oldest first", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel(2, (element) => log(`lost ${element}`))
      channel.invokeOnClose((cause) => log(cause.message))
      for (const n of [1, 2]) channel.trySend(n)
      for (const n of [3, 4])
        launch(function* () {
          log(`${n} ${(yield* thrownBy(channel.send(n))).name}`)
        })
      yield* yieldNow()
      channel.cancel()
    })
    expect(lines.map((line) => line.slice(2))).toEqual([
      "lost 4",
      "lost 3",
      "lost 2",
      "lost 1",
      "Channel was cancelled",
      "3 CancellationException",
      "4 CancellationException",
    ])
  })

  test.each([
    [BufferOverflow.SUSPEND, ["closed send", "closed onSend"]],
    [BufferOverflow.DROP_OLDEST, ["first", "trySend", "onSend", "closed send"]],
    [BufferOverflow.DROP_LATEST, ["send", "closed send"]],
  ])("with %s, a full or closed channel gives up %j", (overflow, expected) =>
    runTest(function* () {
      const { channel, lost } = tracked(1, overflow)
      channel.trySend("first")
      channel.trySend("trySend")
      if (overflow !== BufferOverflow.SUSPEND) {
        yield* select(channel.onSend("onSend", () => {}))
        yield* channel.send("send")
      }
      channel.close()
      channel.trySend("closed trySend")
      yield* thrownBy(channel.send("closed send"))
      yield* thrownBy(select(channel.onSend("closed onSend", () => {})))
      expect(lost).toEqual(expected)
    }),
  )

  test("a losing onSend gives up its element only if the select got as far as that clause", () =>
    runTest(function* () {
      const { channel, lost } = tracked(0)
      yield* select(
        channel.onSend("before", () => {}),
        onTimeout(0, () => {}),
      )
      yield* select(
        onTimeout(0, () => {}),
        channel.onSend("after", () => {}),
      )
      yield* select(
        onTimeout(5, () => {}),
        channel.onSend("waited", () => {}),
      )
      expect(lost).toEqual(["before", "waited"])
    }))

  test.each(["tryReceive", "cancel"])(
    "%s between a select's end and its resumption gives up the loser once",
    (call) =>
      runTest(function* () {
        const { channel, lost } = tracked(0)
        const other = Channel()
        const job = launch(() =>
          select(
            channel.onSend("x", () => {}),
            other.onReceive(() => {}),
          ),
        )
        yield* yieldNow()
        yield* other.send()
        expect(channel[call]()?.isSuccess).not.toBe(true)
        yield* job.join()
        expect(lost).toEqual(["x"])
      }),
  )
})

describe("a handler that throws", () => {
  const failing = (capacity) =>
    Channel(capacity, (element) => {
      throw new Error(`cannot free ${element}`)
    })

  test("fails cancel, after every element has had its turn, and as in Kotlin skips the close handler", () =>
    runTest(function* () {
      const channel = failing(2)
      let closed = false
      channel.invokeOnClose(() => (closed = true))
      for (const n of [1, 2]) channel.trySend(n)
      const error = yield* thrownBy(channel.consume(() => {}))
      expect(error).toBeInstanceOf(UndeliveredElementException)
      expect([error.cause, ...error.suppressed].map((each) => each.message)).toEqual([
        "cannot free 2",
        "cannot free 1",
      ])
      expect(closed).toBe(false)
    }))

  test("fails the send that dropped an element, or that found the channel closed", () =>
    runTest(function* () {
      const channel = failing(Channel.CONFLATED)
      yield* channel.send(1)
      expect((yield* thrownBy(channel.send(2))).message).toBe(
        "Exception in undelivered element handler for 1",
      )
      channel.close()
      expect((yield* thrownBy(channel.send(3))).suppressed).toEqual([expect.any(ClosedSendChannelException)])
      expect(drained(channel)).toEqual([2])
    }))

  test("goes to the exception handler of a cancelled caller, or to stderr where Kotlin loses it", async () => {
    using stderr = vi.spyOn(console, "error").mockImplementation(() => {})
    const lines = await trace(function* (log) {
      const channel = failing(0)
      const handler = CoroutineExceptionHandler((_, error) => log(error.cause.message))
      const sender = launch(handler, function* () {
        yield* thrownBy(channel.send(1))
        channel.close()
        yield* channel.send(2)
      })
      yield* yieldNow()
      sender.cancel()
    })
    expect(lines).toEqual(["0 cannot free 1"])
    expect(stderr.mock.calls.map((call) => call.at(-1).cause.message)).toEqual(["cannot free 2"])
  })
})
