import { coroutineScope, delay, launch, MainScope, Mutex, withTimeoutOrNull, yieldNow } from "korou"
import {
  exploreSchedules,
  FailingScheduleError,
  resetMain,
  runTest,
  setMain,
  StandardTestDispatcher,
} from "korou/test"
import { expect, onTestFinished, test } from "vitest"

/** Two deposits that overlap only if the second gets `lag` steps ahead of its usual place. */
const deposits = (lag, guard = (action) => action()) =>
  function* () {
    let balance = 0
    function* deposit() {
      const seen = balance
      yield* yieldNow()
      balance = seen + 1
    }
    yield* coroutineScope(() => {
      launch(() => guard(deposit))
      launch(function* () {
        for (let step = 0; step < lag; step++) yield* yieldNow()
        yield* guard(deposit)
      })
    })
    expect(balance).toBe(2)
  }

async function ordersOf(options, scopeOf = (scope) => scope) {
  const orders = []
  await exploreSchedules(options, function* (scope) {
    let order = ""
    for (const name of "abc") scopeOf(scope).launch(() => (order += name))
    scope.advanceUntilIdle()
    orders.push(order)
  })
  return orders
}

test.each([1, 15])(
  "finds a lost update that the default order hides by %i steps, and replays it",
  async (lag) => {
    await runTest(deposits(lag))
    const failure = await exploreSchedules({ runs: 500 }, deposits(lag)).catch((error) => error)
    expect(failure).toBeInstanceOf(FailingScheduleError)
    expect(failure.message).toContain(`exploreSchedules({ seed: ${failure.seed}, runs: 1 }, block)`)
    expect(failure.cause).toMatchObject({ actual: 1, expected: 2 })
    await expect(exploreSchedules({ seed: failure.seed, runs: 1 }, deposits(lag))).rejects.toMatchObject({
      seed: failure.seed,
    })
  },
)

test("passes once the update is locked", () => {
  const mutex = Mutex()
  const locked = deposits(1, (action) => mutex.withLock(action))
  return exploreSchedules({ runs: 300 }, locked)
})

test("starts in the default order, reaches every other, and repeats for a seed", async () => {
  const orders = await ordersOf({})
  expect([orders.length, orders[0], new Set(orders).size]).toEqual([100, "abc", 6])
  expect(await ordersOf({ seed: 40, runs: 20 })).toEqual(orders.slice(40, 60))
})

test("says when the default order fails too", async () => {
  await expect(exploreSchedules(deposits(0))).rejects.toThrow("Run 1 of 100 failed, in the default order.")
})

test("keeps time in order, drops cancelled timers, and leaves background work behind", async () => {
  const outcomes = new Set()
  await exploreSchedules(function* (scope) {
    const times = []
    scope.backgroundScope.launch(function* () {
      for (;;) yield* delay(10)
    })
    for (const time of [30, 10, 20, 10]) {
      launch(function* () {
        yield* delay(time)
        times.push(scope.currentTime)
      })
    }
    outcomes.add(yield* withTimeoutOrNull(10, () => delay(10)))
    scope.advanceUntilIdle()
    expect([times, scope.currentTime]).toEqual([[10, 10, 20, 30], 30])
  })
  expect(outcomes).toEqual(new Set([null, undefined]))
})

test("starves no coroutine, so a spin-wait ends", () =>
  exploreSchedules(function* () {
    const job = launch(() => {})
    let spins = 0
    while (!job.isCompleted && spins++ < 10_000) yield* yieldNow()
    expect(job.isCompleted).toBe(true)
  }))

test("reorders a Main that was replaced, and restores its order", async () => {
  setMain(StandardTestDispatcher())
  onTestFinished(resetMain)
  expect(new Set(await ordersOf({}, MainScope)).size).toBe(6)
  const order = []
  await runTest(() => {
    for (let index = 0; index < 10; index++) launch(() => order.push(index))
  })
  expect(order).toEqual([...Array(10).keys()])
})

test.each([
  [{ runs: 0 }, /runs must be a whole number/],
  [{ seed: 0.5 }, /seed must be a safe integer/],
  [{ timeout: -1 }, /timeout must be positive/],
  [{ run: 1 }, /unknown option "run"/],
])("refuses %o", (options, message) => {
  expect(() => exploreSchedules(options, () => {})).toThrow(message)
})
