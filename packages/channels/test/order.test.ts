// The accidents of Kotlin's order that src/order reproduces. Each expectation is what Kotlin prints.
import { awaitCancellation, Channel, delay, Dispatchers, launch, Mutex, produce } from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"

/** A coroutine receives once, launches a child and makes the `second` wait. Who hears first of a cancellation? */
async function orderOfCleanup(second) {
  const log = []
  function* noting(name, wait) {
    try {
      yield* wait()
    } finally {
      log.push(name)
    }
  }
  await runTest(function* () {
    const channel = Channel()
    const job = launch(function* () {
      yield* channel.receive()
      launch(() => noting("child", awaitCancellation))
      yield* noting("parent", () => second(channel))
    })
    yield* delay(1)
    yield* channel.send(1)
    yield* delay(1)
    yield* job.cancelAndJoin()
  })
  return log
}

describe("firstQueuedSince: a block's later waits for a channel or a lock take the place of its first", () => {
  test.each([
    ["receive", (channel) => channel.receive()],
    ["send", (channel) => channel.send(2)],
    ["lock", () => Mutex(true).lock()],
  ])("%s is cancelled before a child that was launched in between", async (_, wait) => {
    expect(await orderOfCleanup(wait)).toEqual(["parent", "child"])
  })
})

describe("CallingFunction: what is a function of its own in Kotlin has a place of its own", () => {
  test.each([
    ["toList", (channel) => channel.toList()],
    ["receiveCatching", (channel) => channel.receiveCatching()],
  ])("%s is cancelled after that child", async (_, wait) => {
    expect(await orderOfCleanup(wait)).toEqual(["child", "parent"])
  })
})

describe("ObservedCoroutine: what an unconfined receiver sees of the producer that closes its channel", () => {
  test.each([
    ["completed, if it never had two observers", 0, true],
    ["still completing, if it had", 2, false],
  ])("%s", (_, listeners, isCompleted) =>
    runTest(function* () {
      let producer
      let seen
      const channel = produce(function* ({ coroutineContext }) {
        producer = coroutineContext.job
        for (let count = 0; count < listeners; count++) producer.invokeOnCompletion(() => {})
      })
      yield* launch(Dispatchers.Unconfined, function* () {
        yield* channel.receiveCatching()
        seen = producer.isCompleted
      }).join()
      expect(seen).toBe(isCompleted)
    }),
  )
})
