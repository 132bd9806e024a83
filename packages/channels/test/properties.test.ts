import * as fc from "fast-check"
import {
  BufferOverflow,
  CancellationException,
  Channel,
  ClosedReceiveChannelException,
  ClosedSendChannelException,
  delay,
  launch,
  Mutex,
  onTimeout,
  ReadWriteMutex,
  ReentrantMutex,
  select,
  Semaphore,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { runTest, StandardTestDispatcher, UnconfinedTestDispatcher } from "korou/test"
import { expect, test } from "vitest"
import { range } from "./support.ts"

const settings = { seed: 20_240_611, numRuns: 1500 }
const expected = [CancellationException, ClosedReceiveChannelException, ClosedSendChannelException]

/** Two to six coroutines, each a list of operations with a small number to work on. */
function programs(operations) {
  const step = fc.tuple(fc.constantFrom(...operations, "yield", "delay", "cancelJob", "cancelJob"), fc.nat(5))
  const worker = fc.record({
    unconfined: fc.boolean(),
    steps: fc.array(step, { minLength: 2, maxLength: 8 }),
  })
  return fc.array(worker, { minLength: 2, maxLength: 6 })
}

/** Runs the workers, which go on after being cancelled, and finally cancels those that are stuck. */
function* runWorkers(scope, workers, operations) {
  const jobs = []
  const all = {
    ...operations,
    yield: yieldNow,
    delay: (n) => delay(n % 3),
    *cancelJob(n) {
      jobs[n % workers.length]?.cancel()
    },
  }
  for (const { unconfined, steps } of workers) {
    const dispatcher = (unconfined ? UnconfinedTestDispatcher : StandardTestDispatcher)(scope.testScheduler)
    jobs.push(
      launch(dispatcher, function* () {
        for (const [name, n] of steps) {
          try {
            yield* all[name](n)
          } catch (error) {
            if (!expected.some((type) => error instanceof type)) throw error
          }
        }
      }),
    )
  }
  yield* delay(1000)
  const stuck = jobs.filter((job) => job.isActive).length
  for (const job of jobs) yield* job.cancelAndJoin()
  return stuck
}

test("every element is received once, given up once or kept by its sender", async () => {
  const shape = fc.constantFrom(
    [0],
    [0],
    [1],
    [2],
    [Channel.UNLIMITED],
    [Channel.CONFLATED],
    [2, BufferOverflow.DROP_OLDEST],
  )
  const operations = [
    "send",
    "send",
    "trySend",
    "onSend",
    "receive",
    "catching",
    "timed",
    "onReceive",
    "forEach",
    "end",
  ]
  const seen = new Set()
  await fc.assert(
    fc.asyncProperty(fc.tuple(shape, shape), programs(operations), (shapes, workers) =>
      runTest(function* (scope) {
        const fates = []
        const record = (fate) => (element) => {
          seen.add(fate)
          fates[element].push(fate)
        }
        const [received, kept] = [record("received"), record("kept")]
        const create = () => fates.push([]) - 1
        const channels = shapes.map(([capacity, overflow]) => Channel(capacity, overflow, record("given up")))
        const at = (n) => channels[n % 2]
        yield* runWorkers(scope, workers, {
          send: (n) => at(n).send(create()),
          *trySend(n) {
            const element = create()
            at(n)
              .trySend(element)
              .onFailure(() => kept(element))
          },
          *onSend(n) {
            const element = create()
            const drops = shapes[n % 2][0] === Channel.CONFLATED || shapes[n % 2].length > 1
            if (drops && at(n).isClosedForSend) kept(element)
            yield* select(
              at(n).onSend(element, () => {}),
              at(n + 1).onReceive(received),
              onTimeout(n, () => {}),
            )
          },
          *receive(n) {
            received(yield* at(n).receive())
          },
          *catching(n) {
            ;(yield* at(n).receiveCatching()).onSuccess(received)
          },
          timed: (n) =>
            withTimeoutOrNull(n, function* () {
              received(yield* at(n).receive())
            }),
          onReceive: (n) =>
            select(
              at(n).onReceive(received),
              at(n + 1).onReceiveCatching((result) => result.onSuccess(received)),
            ),
          forEach: (n) => at(n).forEach(received),
          *end(n) {
            at(n)[n < 3 ? "close" : "cancel"]()
          },
        })
        for (const channel of channels) channel.cancel()
        expect(fates.filter((fate) => fate.length !== 1)).toEqual([])
      }),
    ),
    settings,
  )
  expect(seen).toEqual(new Set(["received", "given up", "kept"]))
})

test("one receiver sees each sender's elements in order", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(3), programs(["send", "send", "send"]), (capacity, workers) =>
      runTest(function* (scope) {
        const channel = Channel(capacity)
        const received = []
        let last = 0
        launch(() => channel.forEach((n) => (received.push(n), delay(n % 2))))
        yield* runWorkers(scope, workers, { send: () => channel.send(++last) })
        channel.close()
        expect(received).toEqual(range(1, last).filter((n) => received.includes(n)))
      }),
    ),
    { ...settings, numRuns: 300 },
  ))

/** Each gives its room, how to enter with a weight, and whether it is wholly free. */
const locks = {
  Mutex(mutex = Mutex()) {
    return { room: 1, enter: (_, use) => mutex.withLock(() => use(1)), isFree: () => !mutex.isLocked }
  },
  Semaphore(semaphore = Semaphore(2)) {
    return {
      room: 2,
      enter: (_, use) => semaphore.withPermit(() => use(1)),
      isFree: () => semaphore.availablePermits === 2,
    }
  },
  ReadWriteMutex(mutex = ReadWriteMutex()) {
    const enter = (n, use) =>
      n % 2 === 0 ? mutex.withReadLock(() => use(1)) : mutex.withWriteLock(() => use(100))
    return { room: 100, enter, isFree: () => mutex.tryWriteLock() }
  },
  ReentrantMutex(mutex = ReentrantMutex()) {
    const enter = (n, use) =>
      mutex.withLock(() => {
        for (let child = 0; child < n % 3; child++) launch(() => mutex.withLock(() => use(1)))
        return mutex.withLock(() => use(1))
      })
    return { room: 1, enter, isFree: () => !mutex.isLocked }
  },
}

test.each(Object.keys(locks))(
  "%s admits no more than it may, and no cancelled waiter takes it away",
  (name) =>
    fc.assert(
      fc.asyncProperty(programs(["enter", "enter", "enter", "timed"]), (workers) =>
        runTest(function* (scope) {
          const { room, enter, isFree } = locks[name]()
          let inside = 0
          const using = (n) =>
            function* (weight) {
              expect((inside += weight)).toBeLessThanOrEqual(room)
              try {
                yield* n < 3 ? yieldNow() : delay(n - 2)
              } finally {
                inside -= weight
              }
            }
          const stuck = yield* runWorkers(scope, workers, {
            enter: (n) => enter(n, using(n)),
            timed: (n) => withTimeoutOrNull(n, () => enter(n, using(n))),
          })
          expect([stuck, isFree()]).toEqual([0, true])
        }),
      ),
      { ...settings, numRuns: 500 },
    ),
)
