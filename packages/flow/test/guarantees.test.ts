import * as Schedule from "effect/Schedule"
import {
  asFlow,
  awaitCancellation,
  channelFlow,
  combine,
  CoroutineName,
  delay,
  flow,
  flowOf,
  launch,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  runBlocking,
  SharingStarted,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, fail, heapUsed, record, thrownBy } from "./support.ts"

const same = (value) => value
const never = flow(() => awaitCancellation())

/** Each operator that stands between an upstream and its collector, and how far it may run ahead. */
const operators = {
  nothing: [same, 0],
  map: [
    (source) =>
      source
        .map(same)
        .filter(() => true)
        .withIndex(),
    0,
  ],
  transform: [(source) => source.transform((value, { emit }) => emit(value)), 0],
  scan: [(source) => source.runningReduce((_, value) => value).distinctUntilChanged(), 0],
  chunked: [(source) => source.chunked(3), 2],
  lifecycle: [
    (source) =>
      source
        .onStart(() => {})
        .onEmpty(() => {})
        .onCompletion(() => {}),
    0,
  ],
  recovery: [
    (source) =>
      source
        .catch(() => {})
        .retry()
        .retryWithBackoff(Schedule.forever),
    0,
  ],
  buffer: [(source) => source.buffer(), 65],
  flowOn: [(source) => source.flowOn(CoroutineName("upstream")), 0],
  channelFlow: [(source) => channelFlow(({ send }) => source.collect(send)), 65],
  flatMapConcat: [(source) => source.flatMapConcat(flowOf), 0],
  flatMapMerge: [(source) => source.flatMapMerge(4, flowOf), 69],
  "flatMapMerge's inner flow": [(source) => flowOf(1).flatMapMerge(() => source), 65],
  "flatMapLatest's inner flow": [(source) => flowOf(1).flatMapLatest(() => source), 65],
  merge: [(source) => merge(source, never), 65],
  zip: [(source) => source.zip(endless().flow, same), 0],
  "zip's second flow": [(source) => endless().flow.zip(source, same), 1],
  combine: [(source) => combine(source, flowOf(1), same), 3],
  combineTransform: [(source) => source.combineTransform(flowOf(1), (value, _, { emit }) => emit(value)), 3],
  withLatestFrom: [(source) => source.withLatestFrom(flowOf(1), same), 0],
  timeout: [(source) => source.timeout(100), 1],
  debounce: [(source) => source.debounce(1), 1],
  debounceBy: [(source) => source.debounceBy(1, same), 1],
  chunkedTimeout: [(source) => source.chunkedTimeout(3, 100), 3],
  throttleFirst: [(source) => source.throttleFirst(1), 0],
  takeUntil: [(source) => source.takeUntil(never), 0],
  mapConcurrent: [(source) => source.mapConcurrent(4, same), 5],
  mapConcurrentUnordered: [(source) => source.mapConcurrentUnordered(4, same), 5],
  toStream: [(source) => asFlow(source.toStream()), 0],
}

/** These keep only the latest element, and so never slow the upstream. */
const dropping = {
  conflate: (source) => source.conflate(),
  sample: (source) => source.sample(3),
  mapLatest: (source) => source.mapLatest(same),
}

const everyOperator = [
  ...Object.entries(operators).map(([name, [operator]]) => [name, operator]),
  ...Object.entries(dropping),
]

describe.each(everyOperator)("through %s", (_, operator) => {
  test("take, first, failure and cancellation stop an endless upstream and run its finally", () =>
    runTest(function* (scope) {
      const source = endless(2)
      const piped = operator(source.flow)
      expect([yield* piped.take(3).count(), source.stops]).toEqual([3, 1])
      yield* piped.first()
      expect(source.stops).toBe(2)
      expect([yield* thrownBy(piped.collect(fail)), source.stops]).toEqual([boom, 3])
      const { job } = record(scope, piped, 3)
      yield* delay(20)
      yield* job.cancelAndJoin()
      expect([source.starts, source.stops]).toEqual([4, 4])
    }))
})

test.each(Object.entries(operators))(
  "a stuck collector stops the upstream through %s",
  (_, [operator, lead]) =>
    runTest(function* (scope) {
      const source = endless(2)
      record(scope, operator(source.flow), Infinity)
      yield* delay(10_000)
      expect(source.produced).toBe(1 + lead)
    }),
)

test("a stuck subscriber stops the upstream of shareIn", () =>
  runTest(function* (scope) {
    const source = endless(2)
    record(scope, source.flow.shareIn(scope.backgroundScope, SharingStarted.Lazily), Infinity)
    yield* delay(10_000)
    expect(source.produced).toBe(66)
  }))

test("one slow transform stops the upstream of mapConcurrent", () =>
  runTest(function* (scope) {
    const source = endless(2)
    record(
      scope,
      source.flow.mapConcurrent(4, (n) => n === 0 && awaitCancellation()),
    )
    yield* delay(10_000)
    expect(source.produced).toBe(5)
  }))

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
