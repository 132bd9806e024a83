import * as Effect from "effect/Effect"
import {
  CancellationException,
  Channel,
  ClosedReceiveChannelException,
  delay,
  launch,
  runBlocking,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { runProcess, thrownBy } from "@korou/core/test-support"
import { drained } from "./support.ts"

function holding(...elements) {
  const channel = Channel(Channel.UNLIMITED)
  for (const element of elements) channel.trySend(element)
  return channel
}

describe("loops", () => {
  test("forEach awaits a suspending call, a promise and an Effect", () =>
    runBlocking(function* () {
      const lines = []
      const channel = holding(
        function* () {
          yield* delay(1)
          lines.push("call")
        },
        () => Promise.resolve().then(() => lines.push("promise")),
        () => Effect.sync(() => lines.push("effect")),
        () => lines.push("plain"),
      )
      channel.close()
      yield* channel.forEach((task) => task())
      expect(lines).toEqual(["call", "promise", "effect", "plain"])
    }))

  test("a failure leaves the channel to others after forEach, and cancels it after consumeEach", () =>
    runTest(function* () {
      const failure = new Error("bad element")
      const fail = () => {
        throw failure
      }
      const channel = holding(1, 2, 3, 4)
      expect(yield* thrownBy(channel.forEach(fail))).toBe(failure)
      expect(yield* channel.receive()).toBe(2)
      expect(yield* thrownBy(channel.consumeEach(fail))).toBe(failure)
      const end = yield* thrownBy(channel.receive())
      expect(end).toBeInstanceOf(CancellationException)
      expect([end.message, end.cause]).toEqual(["Channel was consumed, consumer had failed", failure])
    }))

  test("consume returns its block's result and cancels the channel", () =>
    runTest(function* () {
      const channel = holding(1, 2)
      expect(yield* channel.consume((it) => it.receive())).toBe(1)
      expect(channel.isClosedForReceive).toBe(true)
    }))

  test("a cancelled consumer cancels the channel with its own cause", () =>
    runTest(function* () {
      const channel = Channel()
      const consumer = launch(() => channel.toList())
      yield* yieldNow()
      consumer.cancel("bored")
      yield* consumer.join()
      expect(channel.trySend(1).exceptionOrNull().message).toBe("bored")
    }))

  test.each([
    [[0], [0, 1, 1]],
    [new Set([0]), new Set([0, 1])],
  ])("consumeTo adds to %o", (collection, expected) =>
    runTest(function* () {
      const channel = holding(1, 1)
      channel.close()
      expect(yield* channel.consumeTo(collection)).toBe(collection)
      expect(collection).toEqual(expected)
    }),
  )

  test("an iterator takes one element per next, however often hasNext is asked", () =>
    runTest(function* () {
      const channel = holding(false, 2)
      const it = channel.iterator()
      expect(() => it.next()).toThrow("`hasNext()` has not been invoked")
      expect([yield* it.hasNext(), yield* it.hasNext(), it.next()]).toEqual([true, true, false])
      expect(drained(channel)).toEqual([2])
      launch(() => channel.close())
      expect([yield* it.hasNext(), yield* it.hasNext()]).toEqual([false, false])
      expect(() => it.next()).toThrow(ClosedReceiveChannelException)
    }))
})

describe("for await", () => {
  test("reads what a coroutine sends, then throws the close cause", async () => {
    const channel = Channel()
    const sender = runBlocking(function* () {
      for (const n of [1, 2, 3]) yield* channel.send(n)
      yield* delay(1)
      channel.close(new Error("broke"))
    })
    const received = []
    const read = async () => {
      for await (const n of channel) received.push(n)
    }
    await expect(read()).rejects.toThrow("broke")
    expect(received).toEqual([1, 2, 3])
    await sender
  })

  test("break leaves the rest in the channel", async () => {
    const channel = holding(1, 2, 3)
    for await (const n of channel) if (n === 1) break
    channel.close()
    expect(await Array.fromAsync(channel)).toEqual([2, 3])
  })

  test("return withdraws a pending next, so that it takes no element", async () => {
    const channel = Channel(1)
    const it = channel[Symbol.asyncIterator]()
    const pending = it.next()
    await it.return()
    channel.trySend(1)
    expect([await pending, await it.next()].map((step) => step.done)).toEqual([true, true])
    expect(drained(channel)).toEqual([1])
  })

  test("keeps the process alive for a ticker only while it reads", async () => {
    const source = "let n = 0; for await (const _ of K.ticker(5)) if (++n === 3) break; console.log(n)"
    expect(await runProcess(source)).toEqual({ code: 0, stdout: "3\n", stderr: "" })
  })
})
