import {
  awaitCancellation,
  CoroutineExceptionHandler,
  delay,
  Job,
  launch,
  Mutex,
  NonCancellable,
  ReadWriteMutex,
  ReentrantMutex,
  Semaphore,
  withContext,
  withTimeout,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"

const work = (log, name, millis = 10) =>
  function* () {
    log(name)
    yield* delay(millis)
  }

describe.each([
  ["Mutex", Mutex, "withLock"],
  ["Semaphore", () => Semaphore(1), "withPermit"],
  ["ReadWriteMutex", ReadWriteMutex, "withWriteLock"],
  ["ReentrantMutex", ReentrantMutex, "withLock"],
])("%s", (_, create, method) => {
  test("is fair: a holder that comes straight back goes last", async () => {
    const lines = await trace((log) => {
      const lock = create()
      launch(function* () {
        yield* lock[method](work(log, "a"))
        yield* lock[method](work(log, "a again"))
      })
      for (const name of "bc") launch(() => lock[method](work(log, name)))
    })
    expect(lines).toEqual(["0 a", "10 b", "20 c", "30 a again"])
  })

  test("is released by a failure or a cancellation, and returns the action's result", () =>
    runTest(function* () {
      const lock = create()
      const failure = new Error("broke")
      expect(
        yield* thrownBy(
          lock[method](() => {
            throw failure
          }),
        ),
      ).toBe(failure)
      yield* thrownBy(withTimeout(1, () => lock[method](awaitCancellation)))
      expect(yield* lock[method](() => Promise.resolve("free"))).toBe("free")
    }))

  test("passes over waiters cancelled before and after it was granted to them", async () => {
    const lines = await trace(function* (log) {
      const lock = create()
      const [early, late] = ["early", "late", "patient"].map((name) =>
        launch(() => lock[method](() => log(name))),
      )
      yield* lock[method](function* () {
        yield* delay(1)
        early.cancel()
      })
      late.cancel()
    })
    expect(lines).toEqual(["1 patient"])
  })

  test("refuses an action that is no function", () => {
    expect(() => create()[method](delay(1))).toThrow(`${method}: action must be a function`)
  })
})

describe("Mutex", () => {
  test("checks owners", () =>
    runTest(function* () {
      const mutex = Mutex()
      expect(() => mutex.unlock()).toThrow("This mutex is not locked")
      yield* mutex.withLock("a", function* () {
        expect([mutex.holdsLock("a"), mutex.holdsLock("b"), mutex.tryLock("b"), mutex.tryLock()]).toEqual([
          true,
          false,
          false,
          false,
        ])
        expect(() => mutex.tryLock("a")).toThrow("already locked by the specified owner: a")
        expect((yield* thrownBy(mutex.lock("a"))).message).toContain("already locked")
        expect(() => mutex.unlock("b")).toThrow("This mutex is locked by a, but b is expected")
      })
      expect([mutex.isLocked, mutex.holdsLock("a")]).toEqual([false, false])
    }))

  test("belongs to the next waiter from the moment it is unlocked", () =>
    runTest(function* () {
      const mutex = Mutex({ locked: true })
      launch(() => mutex.lock("next"))
      yield* yieldNow()
      mutex.unlock()
      expect([mutex.tryLock(), mutex.holdsLock("next")]).toEqual([false, true])
    }))

  test("a cancelled coroutine takes a free lock, and throws after a dispatch at a held one", async () => {
    const lines = await trace((log) => {
      const mutex = Mutex()
      launch(function* ({ cancel }) {
        cancel("stop")
        yield* mutex.lock()
        log("locked")
        log((yield* thrownBy(mutex.lock())).message)
      })
      launch(() => log("other"))
    })
    expect(lines).toEqual(["0 locked", "0 other", "0 stop"])
  })

  test("a cancelled waiter reports a lock that someone else has unlocked for it", async () => {
    const lines = await trace(function* (log) {
      const mutex = Mutex(true)
      const waiter = launch(
        CoroutineExceptionHandler((_, error) => log(error.cause.message)),
        () => mutex.lock(),
      )
      yield* yieldNow()
      mutex.unlock()
      mutex.unlock()
      waiter.cancel()
    })
    expect(lines).toEqual(["0 This mutex is not locked"])
  })
})

describe("Semaphore", () => {
  test("admits as many as it has permits", async () => {
    const lines = await trace((log) => {
      const semaphore = Semaphore(2)
      for (const name of "abcde") launch(() => semaphore.withPermit(work(log, name)))
    })
    expect(lines).toEqual(["0 a", "0 b", "10 c", "10 d", "20 e"])
  })

  test("counts its permits", () => {
    const semaphore = Semaphore({ permits: 2, acquiredPermits: 1 })
    expect([semaphore.tryAcquire(), semaphore.tryAcquire(), semaphore.availablePermits]).toEqual([
      true,
      false,
      0,
    ])
    semaphore.release()
    semaphore.release()
    expect(() => semaphore.release()).toThrow("cannot be greater than 2")
    expect(semaphore.availablePermits).toBe(2)
  })

  test.each([
    [[0], "permits must be a whole number of at least 1, but got 0"],
    [[1.5], "permits"],
    [[], "permits"],
    [[2 ** 60], "permits must be below"],
    [[2, 3], "acquiredPermits must be at most permits (2), but got 3"],
    [[2, -1], "acquiredPermits"],
  ])("refuses %j", (parameters, message) => {
    expect(() => Semaphore(...parameters)).toThrow(message)
  })
})

describe("ReadWriteMutex", () => {
  test("readers share, and a waiting writer holds back later readers", async () => {
    const lines = await trace((log) => {
      const mutex = ReadWriteMutex()
      for (const name of ["r1", "r2", "w", "r3", "r4"]) {
        launch(() => mutex[name === "w" ? "withWriteLock" : "withReadLock"](work(log, name)))
      }
    })
    expect(lines).toEqual(["0 r1", "0 r2", "10 w", "20 r3", "20 r4"])
  })

  test("a cancelled writer lets in the readers behind it", () =>
    runTest(function* () {
      const mutex = ReadWriteMutex()
      yield* mutex.readLock()
      const writer = launch(() => mutex.writeLock())
      launch(() => mutex.readLock())
      yield* yieldNow()
      expect([mutex.readers, mutex.tryReadLock()]).toEqual([1, false])
      writer.cancel()
      expect(mutex.readers).toBe(2)
    }))

  test("each side can unlock only itself", () => {
    const mutex = ReadWriteMutex()
    expect([mutex.tryWriteLock(), mutex.tryReadLock(), mutex.isWriteLocked, mutex.readers]).toEqual([
      true,
      false,
      true,
      0,
    ])
    expect(() => mutex.readUnlock()).toThrow("not locked for reading")
    mutex.writeUnlock()
    expect([mutex.tryReadLock(), mutex.tryWriteLock()]).toEqual([true, false])
    expect(() => mutex.writeUnlock()).toThrow("not locked for writing")
  })
})

describe("ReentrantMutex", () => {
  test("can be taken again through scope functions, in cleanup too", async () => {
    const lines = await trace(function* (log) {
      const mutex = ReentrantMutex()
      yield* thrownBy(
        withTimeout(5, () =>
          mutex.withLock(function* () {
            try {
              yield* mutex.withLock(() => mutex.withLock(work(log, "nested")))
            } finally {
              yield* withContext(NonCancellable, () => mutex.withLock(() => log("cleanup")))
            }
          }),
        ),
      )
      log(mutex.isLocked)
    })
    expect(lines).toEqual(["0 nested", "5 cleanup", "5 false"])
  })

  test("children of the holder get in one at a time, and outsiders wait for them all", async () => {
    const lines = await trace((log) => {
      const mutex = ReentrantMutex()
      launch(() =>
        mutex.withLock(() => {
          for (const name of "ab") launch(() => mutex.withLock(work(log, name)))
        }),
      )
      launch(() => mutex.withLock(work(log, "outsider")))
    })
    expect(lines).toEqual(["0 a", "10 b", "20 outsider"])
  })

  test("a coroutine that outlives the action keeps the lock while inside, and queues like anyone afterwards", async () => {
    const lines = await trace(function* (log) {
      const mutex = ReentrantMutex()
      let escapee
      yield* mutex.withLock(function* () {
        escapee = launch(Job(), function* () {
          yield* mutex.withLock(work(log, "escapee"))
          yield* mutex.withLock(work(log, "escapee again"))
        })
        yield* delay(1)
      })
      yield* mutex.withLock(work(log, "outsider"))
      yield* escapee.join()
    })
    expect(lines).toEqual(["0 escapee", "10 outsider", "20 escapee again"])
  })

  test("holding one does not open another", async () => {
    const lines = await trace((log) => {
      const [a, b] = [ReentrantMutex(), ReentrantMutex()]
      launch(() => b.withLock(work(log, "b")))
      launch(() => a.withLock(() => b.withLock(() => a.withLock(work(log, "both")))))
    })
    expect(lines).toEqual(["0 b", "10 both"])
  })
})
