import { setTimeout as sleep } from "node:timers/promises"
import * as Effect from "effect/Effect"
import {
  awaitPromise,
  Channel,
  delay,
  launch,
  NonCancellable,
  withCallback,
  withContext,
  withResource,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import { exploreCancellations, FailingCancellationError } from "korou/test"
import { describe, expect, test } from "vitest"

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error)

test("every kind of step is cancelled before, during and after", async () => {
  const runs = []
  await exploreCancellations({ setUp: () => [], check: (log) => runs.push(log.join("")) }, function* (log) {
    log.push("a")
    yield* delay(10)
    log.push("b")
    yield* yieldNow()
    log.push("c")
    yield* Effect.sleep(10)
    log.push("d")
    yield* Effect.sleep(10)
    log.push("e")
    yield* awaitPromise(Promise.resolve())
    log.push("f")
  })
  expect(runs).toEqual([
    "abcdef",
    ...["a", "ab", "abc", "abcd", "abcde"].flatMap((seen) => [seen, seen, seen]),
  ])
})

describe("a step that must be undone", () => {
  const options = { setUp: () => ({ reserved: 0 }), check: (shop) => expect(shop.reserved).toBe(0) }
  const order = (guard) =>
    function* placeOrder(shop) {
      function* undo() {
        yield* delay(5)
        shop.reserved--
      }
      shop.reserved++
      try {
        yield* delay(10)
        throw "declined"
      } catch (error) {
        yield* guard(undo)
        if (error !== "declined") throw error
      }
    }

  test("is found if a cancellation can cut the undo short, with its line and its replay", async () => {
    const block = order((undo) => undo())
    const failure = await failureOf(exploreCancellations(options, block))
    expect(failure).toBeInstanceOf(FailingCancellationError)
    expect(failure.message).toMatch(
      /^The block was cancelled before step 1 of 2, which waits in delay\(10\)\n {4}at placeOrder \(.*exploreCancellations\.test\.ts:\d+:\d+\)/,
    )
    expect(failure.message).toContain("exploreCancellations({ ...options, step: 1 }, block)")
    expect(failure.cause.actual).toBe(1)
    const replayed = await failureOf(exploreCancellations({ ...options, step: 2 }, block))
    expect([failure.step, replayed.step]).toEqual([1, 2])
    expect(replayed.message).toContain("at undo (")
  })

  test("passes under NonCancellable", () =>
    exploreCancellations(
      options,
      order((undo) => withContext(NonCancellable, undo)),
    ))
})

test("an element that is lost between its result and the resume is found", async () => {
  const transfer = (onUndeliveredElement) =>
    exploreCancellations(
      { setUp: () => ({ sent: 0, taken: 0 }), check: ({ sent, taken }) => expect(taken).toBe(sent) },
      function* (count) {
        const channel = Channel({ onUndeliveredElement: () => onUndeliveredElement(count) })
        launch(() => void (channel.trySend(1).isSuccess && count.sent++))
        yield* channel.receive()
        count.taken++
      },
    )
  expect((await failureOf(transfer(() => {}))).message).toContain(
    "between the result and the resume of step 1",
  )
  await transfer((count) => count.taken++)
})

describe("a timeout around a nested transaction, on the real clock", () => {
  /** One connection, which runs its statements in turn. */
  function connect() {
    let last = Promise.resolve()
    const send = (statement) => (last = last.then(() => sleep(1)).then(statement))
    const db = {
      rows: [],
      insert: (row) => send(() => db.rows.push(row)),
      async transaction(work) {
        const savepoint = await send(() => db.rows.length)
        try {
          return await work()
        } catch (error) {
          await send(() => db.rows.splice(savepoint))
          throw error
        }
      },
    }
    return db
  }
  const explore = (options) =>
    exploreCancellations(
      {
        setUp: connect,
        check: (db) => expect(db.rows.includes("sale")).toBe(db.isSold === true),
        realTime: true,
      },
      function* (db) {
        yield* withCallback(
          (run) => db.transaction(run),
          function* () {
            const gift = () => awaitPromise(() => db.insert("gift"))
            yield* withTimeoutOrNull("1 minute", () =>
              withCallback((run) => db.transaction(run), options, gift),
            )
            yield* awaitPromise(() => db.insert("sale"))
          },
        )
        db.isSold = true
      },
    )

  test("loses a row if the caller does not wait", async () => {
    const { message } = await failureOf(explore({ waitOnCancellation: false }))
    expect(message).toMatch(
      /^The innermost timeout struck during step \d of \d, which waits for the library to call back/,
    )
  })

  test("loses none by default", () => explore({}))
})

test("the check comes after a late release, and after a write that nobody waits for any more", () =>
  exploreCancellations(
    { setUp: () => ({ open: 0 }), check: (pool) => expect(pool.open).toBe(0), realTime: true },
    function* (pool) {
      yield* awaitPromise(() => (pool.open++, sleep(5).then(() => pool.open--)))
      yield* withResource(
        () => (pool.open++, sleep(5)),
        () => sleep(5).then(() => pool.open--),
        () => delay(1),
      )
    },
  ))

test("a failure of the block or of its cleanup fails the run", async () => {
  const failure = new Error("broken")
  const check = () => {}
  const always = await failureOf(exploreCancellations({ check }, () => Effect.fail(failure)))
  expect([always.step, always.cause]).toEqual([undefined, failure])
  const inCleanup = exploreCancellations({ check }, function* () {
    try {
      yield* delay(1)
    } catch {
      throw failure
    }
  })
  expect(await failureOf(inCleanup)).toMatchObject({ step: 1, cause: failure })
})

test("bad arguments are refused", async () => {
  const check = () => {}
  expect(() => exploreCancellations({}, check)).toThrow("check must be a function")
  expect(() => exploreCancellations({ check }, async () => {})).toThrow("must not be an async function")
  expect(() => exploreCancellations({ check, step: 0 }, check)).toThrow("step must be a whole number")
  await expect(exploreCancellations({ check }, check)).rejects.toThrow("block must be one that suspends")
  await expect(exploreCancellations({ check, step: 2 }, yieldNow)).rejects.toThrow("step must be at most 1")
})
