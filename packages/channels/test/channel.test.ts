import {
  awaitCancellation,
  BufferOverflow,
  CancellationException,
  Channel,
  ClosedReceiveChannelException,
  ClosedSendChannelException,
  delay,
  Dispatchers,
  IllegalStateException,
  launch,
  NoSuchElementException,
  runBlocking,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"
import { drained, range } from "./support.ts"

describe("order of events", () => {
  test("a late consumer of a full buffer takes the waiting sender's element before it resumes", async () => {
    const lines = []
    await runTest(function* () {
      const channel = Channel(10)
      launch(function* () {
        for (const n of range(0, 15)) {
          yield* channel.send(n)
          lines.push(`sent ${n}`)
        }
        channel.close()
        lines.push("producer done")
      })
      yield* delay(100)
      yield* channel.forEach((n) => lines.push(`received ${n}`))
      lines.push("consumer done")
    })
    const each = (verb, from, to) => range(from, to).map((n) => `${verb} ${n}`)
    expect(lines).toEqual([
      ...each("sent", 0, 9),
      ...each("received", 0, 10),
      ...each("sent", 10, 15),
      "producer done",
      ...each("received", 11, 15),
      "consumer done",
    ])
  })

  test("in a rendezvous, whoever comes second goes on first", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel()
      launch(function* () {
        for (const n of [1, 2, 3]) {
          yield* channel.send(n)
          log(`sent ${n}`)
        }
      })
      for (let count = 0; count < 3; count++) log(`got ${yield* channel.receive()}`)
    })
    expect(lines).toEqual(["0 sent 1", "0 got 1", "0 got 2", "0 sent 2", "0 sent 3", "0 got 3"])
  })

  test("waiting receivers are served in order", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel()
      for (const name of "abc") launch(() => channel.forEach((n) => log(name + n)))
      yield* yieldNow()
      for (const n of [1, 2, 3]) yield* channel.send(n)
      channel.close()
    })
    expect(lines).toEqual(["0 a1", "0 b2", "0 c3"])
  })

  test("an unconfined sender that is resumed by a receive finds the buffer in order", () =>
    runTest(function* () {
      const channel = Channel(1)
      launch(Dispatchers.Unconfined, function* () {
        for (const n of range(1, 5)) yield* channel.send(n)
        channel.close()
      })
      expect(yield* channel.toList()).toEqual(range(1, 5))
    }))

  const loops = {
    forEach: (channel, action) => channel.forEach(action),
    consumeEach: (channel, action) => channel.consumeEach(action),
    *iterator(channel, action) {
      const it = channel.iterator()
      while (yield* it.hasNext()) action(it.next())
    },
    *receive(channel, action) {
      for (;;) action(yield* channel.receive())
    },
  }
  test.each(Object.keys(loops))(
    "a %s loop is cancelled before the children that it launched",
    async (loop) => {
      const lines = await trace(function* (log) {
        const channel = Channel()
        function* logEnd(name, call) {
          yield* thrownBy(call)
          log(name)
        }
        const job = launch(function* () {
          launch(() => logEnd("earlier child", awaitCancellation()))
          const spawn = () => launch(() => logEnd("later child", awaitCancellation()))
          yield* logEnd("loop", loops[loop](channel, spawn))
        })
        yield* delay(1)
        yield* channel.send("go")
        yield* delay(1)
        job.cancel()
      })
      expect(lines).toEqual(["2 earlier child", "2 loop", "2 later child"])
    },
  )
})

describe("capacity", () => {
  test.each([
    [Channel.RENDEZVOUS, BufferOverflow.SUSPEND, []],
    [3, BufferOverflow.SUSPEND, [1, 2, 3]],
    [Channel.BUFFERED, BufferOverflow.SUSPEND, range(1, 64)],
    [Channel.UNLIMITED, BufferOverflow.SUSPEND, range(1, 100)],
    [Infinity, BufferOverflow.DROP_OLDEST, range(1, 100)],
    [Channel.CONFLATED, BufferOverflow.SUSPEND, [100]],
    [2, BufferOverflow.DROP_OLDEST, [99, 100]],
    [2, BufferOverflow.DROP_LATEST, [1, 2]],
    [Channel.RENDEZVOUS, BufferOverflow.DROP_LATEST, [1]],
    [Channel.BUFFERED, BufferOverflow.DROP_OLDEST, [100]],
  ])("%d with %s", (capacity, onBufferOverflow, kept) => {
    for (const channel of [Channel(capacity, onBufferOverflow), Channel({ capacity, onBufferOverflow })]) {
      for (const n of range(1, 100)) channel.trySend(n)
      expect(drained(channel)).toEqual(kept)
    }
  })

  test("null, undefined and promises are ordinary elements", () =>
    runTest(function* () {
      const elements = [null, undefined, false, new Promise(() => {}), delay(1)]
      const channel = Channel()
      launch(function* () {
        for (const element of elements) yield* channel.send(element)
        channel.close()
      })
      const received = yield* channel.toList()
      expect(received.map((element) => elements.indexOf(element))).toEqual(range(0, 4))
      // The call came through unrun: running it for the second time would throw.
      yield* received.at(-1)
    }))
})

describe("closing", () => {
  test("close leaves the buffer and the waiting senders to be received", () =>
    runTest(function* () {
      const channel = Channel(1)
      for (const n of [1, 2, 3]) launch(() => channel.send(n))
      yield* yieldNow()
      expect([channel.close(), channel.close()]).toEqual([true, false])
      expect([channel.isClosedForSend, channel.isClosedForReceive]).toEqual([true, false])
      expect(yield* thrownBy(channel.send(4))).toBeInstanceOf(ClosedSendChannelException)
      for (const n of [1, 2, 3]) expect(yield* channel.receive()).toBe(n)
      const end = yield* thrownBy(channel.receive())
      expect(end).toBeInstanceOf(ClosedReceiveChannelException)
      expect(end).toBeInstanceOf(NoSuchElementException)
      expect([channel.isClosedForReceive, channel.isEmpty]).toEqual([true, false])
    }))

  test("the cause is thrown on both sides, after the buffer", () =>
    runTest(function* () {
      const cause = new Error("source broke")
      const channel = Channel(1)
      channel.trySend(1)
      channel.close(cause)
      expect(yield* thrownBy(channel.send(2))).toBe(cause)
      expect(yield* channel.receive()).toBe(1)
      for (const call of [channel.receive(), channel.forEach(() => {}), channel.iterator().hasNext()]) {
        expect(yield* thrownBy(call)).toBe(cause)
      }
      expect((yield* channel.receiveCatching()).exceptionOrNull()).toBe(cause)
    }))

  test("close resumes receivers oldest first, then calls its handler", async () => {
    const lines = await trace(function* (log) {
      const channel = Channel()
      launch(Dispatchers.Unconfined, function* () {
        log((yield* thrownBy(channel.receive())).name)
        channel.invokeOnClose((cause) => log(`handler ${cause}`))
      })
      launch(Dispatchers.Unconfined, function* () {
        log(String(yield* channel.receiveCatching()))
      })
      channel.close()
    })
    expect(lines).toEqual(["0 ClosedReceiveChannelException", "0 Closed(null)", "0 handler null"])
  })

  test("a close handler runs once, at once if it is late, and is the only one", () => {
    const causes = []
    const channel = Channel()
    channel.cancel("enough")
    channel.invokeOnClose((cause) => causes.push(cause))
    channel.cancel()
    expect(causes).toEqual([new CancellationException("enough")])
    expect(() => channel.invokeOnClose(() => {})).toThrow("already registered and successfully invoked")
    const open = Channel()
    open.invokeOnClose(() => {})
    expect(() => open.invokeOnClose(() => {})).toThrow("already registered")
  })

  test("cancel after close drops the elements but keeps the first cause", () =>
    runTest(function* () {
      const channel = Channel(1)
      channel.trySend(1)
      channel.close()
      channel.cancel()
      expect(yield* thrownBy(channel.receive())).toBeInstanceOf(ClosedReceiveChannelException)
    }))

  test("a waiting sender makes a rendezvous channel non-empty", () =>
    runTest(function* () {
      const channel = Channel()
      const sender = launch(() => channel.send(1))
      expect(channel.isEmpty).toBe(true)
      yield* yieldNow()
      expect(channel.isEmpty).toBe(false)
      sender.cancel()
      expect(channel.isEmpty).toBe(true)
    }))
})

describe("results", () => {
  const cause = new Error("broke")
  const resultAfter = (prepare) => {
    const channel = Channel(1)
    prepare(channel)
    return channel.tryReceive()
  }
  test.each([
    ["Value(7)", (channel) => channel.trySend(7), ["success 7"], 7],
    ["Value(Failed)", () => {}, ["failure null"], "else null"],
    ["Closed(null)", (channel) => channel.close(), ["failure null", "closed null"], "else null"],
    [
      "Closed(Error: broke)",
      (channel) => channel.close(cause),
      [`failure ${cause}`, `closed ${cause}`],
      `else ${cause}`,
    ],
  ])("%s", (text, prepare, expectedCalls, orElse) => {
    const calls = []
    const record = (name) => (argument) => calls.push(`${name} ${argument}`)
    const result = resultAfter(prepare)
      .onSuccess(record("success"))
      .onFailure(record("failure"))
      .onClosed(record("closed"))
    expect([String(result), calls]).toEqual([text, expectedCalls])
    expect(result.getOrElse((exception) => `else ${exception}`)).toBe(orElse)
    expect(result.getOrNull()).toBe(result.isSuccess ? 7 : null)
  })

  test("getOrThrow throws the cause, or says why there is no value", () => {
    expect(() => resultAfter((channel) => channel.close(cause)).getOrThrow()).toThrow(cause)
    expect(() => resultAfter((channel) => channel.close()).getOrThrow()).toThrow("closed without a cause")
    expect(() => resultAfter(() => {}).getOrThrow()).toThrow("non-closed channel")
  })

  test("trySend, offer and poll on open, full and closed channels", () => {
    const channel = Channel(1)
    expect([channel.poll(), channel.offer(1), channel.offer(2), channel.poll()]).toEqual([
      null,
      true,
      false,
      1,
    ])
    channel.close()
    expect(channel.trySend(3).exceptionOrNull()).toBeInstanceOf(ClosedSendChannelException)
    expect(() => channel.offer(3)).toThrow(ClosedSendChannelException)
    expect(channel.poll()).toBe(null)
    const failed = Channel()
    failed.close(cause)
    expect(() => failed.poll()).toThrow(cause)
  })
})

describe("mistakes", () => {
  test.each([
    [() => Channel(-3), "capacity must be a whole number"],
    [() => Channel(1.5), "but got 1.5"],
    [() => Channel(NaN), "capacity"],
    [() => Channel("2"), 'but got "2"'],
    [() => Channel(null), "capacity"],
    [() => Channel(1, "DROP"), "onBufferOverflow must be"],
    [() => Channel(Channel.CONFLATED, BufferOverflow.DROP_LATEST), "Channel.CONFLATED"],
    [() => Channel({ size: 2 }), 'unknown option "size"'],
    [() => Channel(1, function* () {}), "onUndeliveredElement must be a plain function"],
    [() => Channel().invokeOnClose(function* () {}), "handler must be a plain function"],
    [
      () =>
        Channel()
          .tryReceive()
          .onSuccess(function* () {}),
      "action must be a plain function",
    ],
    [() => Channel().forEach(), "forEach: action must be a function"],
    [() => Channel().consumeTo({}), "collection must be an array or a Set"],
    [() => Channel().cancel(new Error("x")), "a CancellationException or a message"],
    [() => [...Channel(1).send(1)], "outside a coroutine"],
  ])("%#: %s", (call, message) => {
    expect(call).toThrow(message)
  })

  test("a call runs once, whether or not it had to wait", () =>
    runBlocking(function* () {
      const channel = Channel(2)
      for (const call of [channel.send(1), channel.receive()]) {
        yield* call
        const error = yield* thrownBy(call)
        expect(error).toBeInstanceOf(IllegalStateException)
        expect(error.message).toContain("has already run")
      }
      expect(() => [...channel.receive()]).toThrow("iterated like a collection")
      channel.trySend(2)
      expect(drained(channel)).toEqual([2])
    }))
})
