import {
  actor,
  Channel,
  CompletableDeferred,
  GlobalScope,
  Job,
  launch,
  Mutex,
  onTimeout,
  ReadWriteMutex,
  ReentrantMutex,
  runBlocking,
  select,
  selectUnbiased,
  Semaphore,
  whileSelect,
  yieldNow,
} from "korou"
import { describe, expect, test } from "vitest"

const nothing = () => {}

function writeLocked() {
  const mutex = ReadWriteMutex()
  mutex.tryWriteLock()
  return mutex
}

function heldReentrant() {
  const mutex = ReentrantMutex()
  GlobalScope.launch("UNDISPATCHED", () => mutex.withLock(() => Job().join()))
  return mutex
}

const idleActor = () => actor(Job(), () => Job().join())

/** How to make a long-lived object that keeps its callers waiting, and a wait on it. */
const waits = {
  send: [Channel, (it) => it.send(1)],
  receive: [Channel, (it) => it.receive()],
  receiveCatching: [Channel, (it) => it.receiveCatching()],
  hasNext: [Channel, (it) => it.iterator().hasNext()],
  forEach: [Channel, (it) => it.forEach(nothing)],
  receiveAsFlow: [Channel, (it) => it.receiveAsFlow().collect(nothing)],
  "an actor's send": [idleActor, (it) => it.send(1)],
  lock: [() => Mutex(true), (it) => it.lock()],
  withLock: [() => Mutex(true), (it) => it.withLock(nothing)],
  acquire: [() => Semaphore(1, 1), (it) => it.acquire()],
  withPermit: [() => Semaphore(1, 1), (it) => it.withPermit(nothing)],
  readLock: [writeLocked, (it) => it.readLock()],
  withWriteLock: [writeLocked, (it) => it.withWriteLock(nothing)],
  "a reentrant withLock": [heldReentrant, (it) => it.withLock(nothing)],
}

const clauses = {
  onSend: [Channel, (it) => it.onSend(1, nothing)],
  onReceive: [Channel, (it) => it.onReceive(nothing)],
  onReceiveCatching: [Channel, (it) => it.onReceiveCatching(nothing)],
  onJoin: [Job, (it) => it.onJoin(nothing)],
  onAwait: [CompletableDeferred, (it) => it.onAwait(nothing)],
  onTimeout: [() => "1 hour", (it) => onTimeout(it, nothing)],
}

/** Every waiter holds its coroutine, so that can be collected only if `make`'s object has let go of it. */
async function isKept(make, wait, end) {
  let subject
  let waiter
  await runBlocking(function* () {
    subject = make()
    const job = launch(() => wait(subject))
    waiter = new WeakRef(job)
    yield* yieldNow()
    expect(job.isActive).toBe(true)
    end(job, subject)
    yield* job.join()
  })
  await new Promise((resolve) => setImmediate(resolve))
  globalThis.gc()
  expect(subject).toBeDefined()
  return waiter.deref() !== undefined
}

const cancel = (job) => job.cancel()

test.each(Object.entries(waits))("a cancelled wait in %s leaves nothing behind", async (_, [make, wait]) => {
  expect(await isKept(make, wait, cancel)).toBe(false)
})

describe.each(Object.entries(clauses))("%s leaves nothing behind", (_, [make, clause]) => {
  test("when its select is cancelled", async () => {
    expect(await isKept(make, (it) => whileSelect(clause(it)), cancel)).toBe(false)
  })

  test("when another clause wins later", async () => {
    const rival = Channel()
    const wait = (it) => selectUnbiased(clause(it), rival.onReceive(nothing))
    expect(await isKept(make, wait, () => rival.trySend(1))).toBe(false)
  })

  test.each([
    ["wins at once", () => onTimeout(0, nothing)],
    ["is refused", (repeated) => repeated],
  ])("when a later clause %s", async (_, rivalOf) => {
    function* wait(it) {
      const repeated = Channel().onReceive(nothing)
      try {
        yield* select(clause(it), repeated, rivalOf(repeated))
      } catch (error) {
        expect(error.message).toMatch("on the same object")
      }
      yield* Job().join()
    }
    // As in Kotlin, a select that is refused leaves its offer in the channel.
    const isOffered = clause === clauses.onSend[1] && rivalOf.length === 1
    expect(await isKept(make, wait, cancel)).toBe(isOffered)
  })
})

test.each([
  ["receive", (it) => it.trySend(1)],
  ["send", (it) => it.tryReceive()],
  ["withLock", (it) => it.unlock()],
  ["withPermit", (it) => it.release()],
  ["withWriteLock", (it) => it.writeUnlock()],
])("a wait in %s that is served leaves nothing behind", async (name, serve) => {
  expect(await isKept(...waits[name], (_, it) => serve(it))).toBe(false)
})

test("a holder that is cancelled leaves nothing behind", async () => {
  expect(
    await isKept(
      () => Semaphore(2),
      (it) => it.withPermit(() => Job().join()),
      cancel,
    ),
  ).toBe(false)
})

test("a `for await` that is stopped leaves no receiver", async () => {
  const channel = Channel()
  const iterator = channel[Symbol.asyncIterator]()
  const next = iterator.next()
  await iterator.return()
  expect([(await next).done, channel.trySend(1).isSuccess]).toEqual([true, false])
})
