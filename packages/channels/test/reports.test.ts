import {
  actor,
  awaitCancellation,
  Channel,
  CoroutineName,
  delay,
  launch,
  Mutex,
  onTimeout,
  produce,
  ReadWriteMutex,
  select,
  Semaphore,
  withTimeout,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { describeStuck } from "@korou/core/hooks"

/** The stuck-coroutine report for these named blocks, without ids. */
async function reportOn(blocks) {
  let report
  await runTest(function* ({ coroutineContext }) {
    for (const [name, block] of Object.entries(blocks)) launch(CoroutineName(name), block)
    yield* delay(10)
    report = describeStuck(coroutineContext.job).replaceAll(/#\d+/g, "")
    coroutineContext.cancelChildren()
  })
  return report
}

test("two mutexes taken in opposite orders show as a cycle", async () => {
  const [a, b] = [Mutex(), Mutex()]
  const take = (first, second) =>
    function* () {
      yield* withTimeout(5, () => first.lock())
      yield* delay(1)
      yield* second.lock()
    }
  const report = await reportOn({ left: take(a, b), right: take(b, a) })
  expect(report).toContain("left (Active) waits to lock mutex, held by right")
  expect(report).toContain("Wait cycle: left -> right -> left")
})

test("semaphores and read-write mutexes name their holders", async () => {
  const [semaphore, mutex] = [Semaphore(2), ReadWriteMutex()]
  const hold = () => semaphore.withPermit(() => mutex.withReadLock(awaitCancellation))
  const report = await reportOn({ a: hold, b: hold, c: hold, d: () => mutex.writeLock() })
  expect(report).toContain("c (Active) waits for a permit of semaphore, held by a, b")
  expect(report).toContain("d (Active) waits to lock mutex for writing, held by a, b")
})

test("channel waits name the channel and its producer or actor", async () => {
  const report = await reportOn({
    reader: () => produce(CoroutineName("source"), ({ awaitClose }) => awaitClose()).receive(),
    writer: () => actor(CoroutineName("sink"), awaitCancellation).send(1),
    chooser: () =>
      select(
        Channel().onSend(1, () => {}),
        onTimeout(50, () => {}),
      ),
  })
  expect(report).toContain("reader (Active) waits to receive from channel of source")
  expect(report).toContain("source (Active) waits for channel to be closed")
  expect(report).toContain("writer (Active) waits to send to channel of sink")
  expect(report).toContain("chooser (Active) waits in select, to send to channel or for onTimeout(50)")
})
