import {
  Channel,
  Dispatchers,
  Job,
  launch,
  Mutex,
  onTimeout,
  runBlocking,
  select,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { heapUsed } from "@korou/core/test-support"
import { range } from "./support.ts"

const MILLION = 1_000_000
/** Two bytes a round. The smallest waiter takes over forty. */
const MOST_GROWTH = 2 * MILLION

function* growthOver(rounds, round) {
  for (let index = 0; index < 1000; index++) yield* round()
  const before = heapUsed()
  for (let index = 0; index < rounds; index++) yield* round()
  return heapUsed() - before
}

const nothing = () => {}

test("a million selects leave nothing on an idle channel, job or timer", () =>
  runBlocking(function* () {
    const [idle, full, busy, job] = [Channel(), Channel(), Channel(), Job()]
    const sender = launch(function* () {
      for (;;) yield* busy.send(1)
    })
    const growth = yield* growthOver(MILLION, () =>
      select(
        idle.onReceive(nothing),
        full.onSend(1, nothing),
        job.onJoin(nothing),
        onTimeout("1 hour", nothing),
        busy.onReceive(nothing),
      ),
    )
    sender.cancel()
    expect(growth).toBeLessThan(MOST_GROWTH)
    expect([idle.trySend(1).isSuccess, full.isEmpty, job.complete()]).toEqual([false, true, true])
  }))

test("a million timed-out receives leave nothing on the channel", { timeout: 600_000 }, () =>
  runTest({ timeout: "10 minutes" }, function* () {
    const idle = Channel()
    const receive = () => idle.receive()
    expect(yield* growthOver(MILLION, () => withTimeoutOrNull(1, receive))).toBeLessThan(MOST_GROWTH)
    expect(idle.trySend(1).isSuccess).toBe(false)
  }),
)

test("a long buffer keeps its order, and gives its memory back once drained", () => {
  const channel = Channel(Channel.UNLIMITED)
  const before = heapUsed()
  for (let n = 0; n < MILLION; n++) channel.trySend(n)
  let inOrder = 0
  while (channel.tryReceive().getOrNull() === inOrder) inOrder++
  expect(heapUsed() - before).toBeLessThan(MOST_GROWTH)
  expect([inOrder, channel.isEmpty]).toEqual([MILLION, true])
})

test("a hundred thousand waiters can be cancelled from the middle outwards", () =>
  runBlocking(function* () {
    const channel = Channel()
    const senders = range(0, 100_000).map((n) => launch(() => channel.send(n)))
    yield* yieldNow()
    for (let step = 0; step < 50_000; step++) {
      senders[50_000 + step].cancel()
      senders[50_000 - step].cancel()
    }
    channel.close()
    expect(yield* channel.toList()).toEqual([0, 100_000])
  }))

test("a long line of unconfined waiters does not overflow the stack", () =>
  runBlocking(function* () {
    const mutex = Mutex(true)
    let count = 0
    for (let n = 0; n < 50_000; n++) launch(Dispatchers.Unconfined, () => mutex.withLock(() => count++))
    mutex.unlock()
    expect(count).toBe(50_000)
  }))
