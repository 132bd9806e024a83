import {
  awaitCancellation,
  delay,
  flow,
  flowOf,
  launch,
  MutableSharedFlow,
  MutableStateFlow,
  runBlocking,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { operators, same } from "./operators.ts"
import { fail, heapUsed } from "./support.ts"

describe("constant memory and stack", { timeout: 600_000 }, () => {
  const MOST_GROWTH = 2_000_000

  /** Counts to `count`, and notes how much the heap grew between early on and the last element. */
  function measured(count) {
    const probe = { growth: NaN }
    probe.flow = flow(function* ({ emit }) {
      let before
      for (let n = 0; n < count; n++) {
        if (n === 1000) before = heapUsed()
        yield* emit(n)
      }
      probe.growth = heapUsed() - before
    })
    return probe
  }

  const suspending = function* (value) {
    yield* yieldNow()
    return value
  }

  // Whatever is kept for an element takes eight bytes or more, so the smaller counts show a leak too.
  test.each([
    ["map and filter", 10_000_000, operators.map[0]],
    ["transform and buffer", 10_000_000, (source) => operators.transform[0](source).buffer()],
    ["a suspending map", 1_000_000, (source) => source.map(suspending)],
    ...["recovery", "flowOn", "flatMapConcat", "zip", "takeUntil"].map((name) => [
      name,
      1_000_000,
      operators[name][0],
    ]),
    ...["flatMapMerge", "combine", "mapConcurrent", "mapConcurrentUnordered"].map((name) => [
      name,
      300_000,
      operators[name][0],
    ]),
  ])("%s passes %i elements", async (_, count, operator) => {
    const source = measured(count)
    expect(await runBlocking(() => operator(source.flow).count())).toBe(count)
    expect(source.growth).toBeLessThan(MOST_GROWTH)
  })

  test.each([
    ["debounceBy, with a new key each time", (source) => source.onEach(() => delay(1)).debounceBy(5, same)],
    ["debounceBy, with one key", (source) => source.debounceBy("1 hour", () => 0)],
    ["debounce", (source) => source.debounce("1 hour")],
    ["chunkedTimeout", (source) => source.chunkedTimeout(2, "1 hour")],
  ])("%s keeps nothing of what has passed", async (_, operator) => {
    const source = measured(300_000)
    await runTest({ timeout: "10 minutes" }, () => operator(source.flow).collect())
    expect(source.growth).toBeLessThan(MOST_GROWTH)
  })

  test.each([
    ["a StateFlow", () => MutableStateFlow(-1)],
    ["a SharedFlow that drops", () => MutableSharedFlow(1, 8, "DROP_OLDEST")],
  ])("%s keeps nothing for a stuck subscriber", async (_, make) => {
    const [source, hot] = [measured(1_000_000), make()]
    await runBlocking(function* () {
      const subscriber = launch("UNDISPATCHED", () => hot.collect(() => awaitCancellation()))
      yield* source.flow.collect(hot)
      subscriber.cancel()
    })
    expect(source.growth).toBeLessThan(MOST_GROWTH)
  })

  test("retry goes round a hundred thousand times", async () => {
    const source = flowOf(1).onCompletion((cause) => cause === null && fail())
    expect(await runBlocking(() => source.retry().take(100_000).count())).toBe(100_000)
  })
})
