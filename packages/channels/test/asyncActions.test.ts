import {
  CancellationException,
  launch,
  Mutex,
  ReadWriteMutex,
  ReentrantMutex,
  runBlocking,
  Semaphore,
  yieldNow,
} from "korou"
import { describe, expect, test } from "vitest"

const same = (run) => [run, run]

/** Each gives two calls that exclude each other. */
const guards = {
  withLock: (mutex = Mutex()) => same((action) => mutex.withLock(action)),
  "withLock with an owner": (mutex = Mutex()) => same((action) => mutex.withLock({}, action)),
  withPermit: (semaphore = Semaphore(1)) => same((action) => semaphore.withPermit(action)),
  "a reentrant withLock": (mutex = ReentrantMutex()) => same((action) => mutex.withLock(action)),
  withWriteLock: (mutex = ReadWriteMutex()) => [
    (it) => mutex.withWriteLock(it),
    (it) => mutex.withReadLock(it),
  ],
  withReadLock: (mutex = ReadWriteMutex()) => [
    (it) => mutex.withReadLock(it),
    (it) => mutex.withWriteLock(it),
  ],
}

describe.each(Object.entries(guards))("%s, cancelled in an async action,", (_, make) => {
  const failure = new Error("write failed")

  test.each([
    ["resolves", (gate) => gate.resolve(), expect.any(CancellationException)],
    ["rejects", (gate) => gate.reject(failure), failure],
  ])("lets the next one in only once the promise %s", (_, settle, expected) =>
    runBlocking(function* () {
      const [first, second] = make()
      const gate = Promise.withResolvers()
      const log = []
      let thrown
      const holder = launch(function* () {
        try {
          yield* first(() => gate.promise.finally(() => log.push("first ends")))
        } catch (error) {
          thrown = error
        }
      })
      const next = launch(() => second(() => log.push("second begins")))
      yield* yieldNow()
      holder.cancel()
      for (let turn = 0; turn < 5; turn++) yield* yieldNow()
      expect([log, holder.isCompleted]).toEqual([[], false])
      settle(gate)
      yield* next.join()
      yield* holder.join()
      expect([log, thrown]).toEqual([["first ends", "second begins"], expected])
    }),
  )
})
