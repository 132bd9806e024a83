import { async, awaitAll, CoroutineScope, delay, launch, SupervisorJob, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { importRecipe, thrownBy } from "./page.ts"

const { periodically } = await importRecipe("A periodic job")
const { singleFlight } = await importRecipe("A single-flight cache")
const { rateLimit } = await importRecipe("A rate limit")

test("a periodic job survives a timeout and a failure, never overlaps, and stops when cancelled", () =>
  runTest(function* (scope) {
    const log = []
    const onFailure = (error) => log.push(`${scope.currentTime} ${error.name}`)
    const durations = [10, 1000, undefined, 120, 1000]
    const job = launch(() =>
      periodically({ period: 100, timeout: 150, onFailure }, function* () {
        log.push(`${scope.currentTime} run`)
        const duration = durations.shift()
        if (duration === undefined) throw new RangeError()
        yield* delay(duration)
      }),
    )
    yield* delay(500)
    yield* job.cancelAndJoin()
    expect(log).toEqual([
      "0 run",
      "100 run",
      "250 TimeoutCancellationException",
      "250 run",
      "250 RangeError",
      "350 run",
      "470 run",
    ])
  }))

test("a single-flight cache shares a load, outlives a caller, expires, and keeps no failure", () =>
  runTest(function* (scope) {
    const owner = CoroutineScope([scope.coroutineContext, SupervisorJob()])
    let loads = 0
    const get = singleFlight(owner, 1000, function* (key) {
      const load = ++loads
      yield* delay(100)
      if (load === 4) throw new Error("down")
      return `${key}${load}`
    })
    const callers = [() => withTimeoutOrNull(10, () => get("a")), () => get("a"), () => get("b")]
    expect(yield* awaitAll(callers.map((caller) => async(caller)))).toEqual([null, "a1", "b2"])
    yield* delay(999)
    expect(yield* get("a")).toBe("a1")
    yield* delay(2)
    expect(yield* get("a")).toBe("a3")
    const failures = yield* awaitAll([1, 2].map(() => async(() => thrownBy(get("c")))))
    expect([failures.map(String), yield* get("c")]).toEqual([["Error: down", "Error: down"], "c5"])
    owner.cancel()
  }))

test("a rate limit holds in every window, keeps order, and charges nothing to one who leaves", () =>
  runTest(function* (scope) {
    const awaitTurn = rateLimit(scope.backgroundScope, 2, 1000)
    const arrivals = { a: 0, b: 900, impatient: 901, c: 902, d: 1001, e: 1002 }
    const log = []
    const callers = Object.entries(arrivals).map(([name, time]) =>
      async(function* () {
        yield* delay(time)
        const passed = yield* withTimeoutOrNull(name === "impatient" ? 10 : 10_000, awaitTurn)
        if (passed !== null) log.push(`${scope.currentTime} ${name}`)
      }),
    )
    yield* awaitAll(callers)
    expect(log).toEqual(["0 a", "900 b", "1000 c", "1900 d", "2000 e"])
  }))
