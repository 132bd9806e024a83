import * as fc from "fast-check"
import {
  asFlow,
  combine,
  delay,
  flow,
  launch,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  yieldNow,
} from "korou"
import { runTest, UnconfinedTestDispatcher } from "korou/test"
import { expect, test } from "vitest"
import { boom, range, record } from "./support.ts"

/** Checks `block` on virtual time for seeded inputs, on a queueing and on an unconfined dispatcher. */
function holds(inputs, block) {
  const property = fc.asyncProperty(fc.record(inputs), fc.boolean(), (input, isUnconfined) =>
    runTest(isUnconfined ? UnconfinedTestDispatcher() : [], (scope) => block(input, scope)),
  )
  return fc.assert(property, { seed: 2026, numRuns: 400 })
}

/** Times are few, so that many things fall in the same turn. */
const moment = fc.nat(6)
const maybeMoment = fc.option(moment, { freq: 2 })
const list = (item, maxLength) => fc.array(item, { maxLength, size: "max" })
const gaps = list(fc.nat(4), 12)
const concurrency = fc.integer({ min: 1, max: 4 })

function cancelAt(time, job) {
  if (time === null) return
  launch(function* () {
    yield* delay(time)
    job.cancel()
  })
}

/** Emits 0, 1, 2 and so on, each after its gap. */
function paced(gaps) {
  return asFlow([...gaps.keys()]).onEach((index) => delay(gaps[index]))
}

const sharedFlowInputs = {
  replay: fc.nat(2),
  extraBufferCapacity: fc.nat(2),
  overflow: fc.constantFrom("SUSPEND", "SUSPEND", "DROP_OLDEST", "DROP_LATEST"),
  subscribers: list(fc.record({ start: moment, pace: fc.nat(3), cancel: maybeMoment }), 4),
  emitters: list(fc.record({ start: moment, count: fc.nat(6), cancel: maybeMoment }), 4),
}

test("a SharedFlow stays sound however its subscribers and emitters are cancelled", () =>
  holds(
    sharedFlowInputs,
    function* ({ replay, extraBufferCapacity, overflow, subscribers, emitters }, scope) {
      const capacity = replay + extraBufferCapacity
      const onBufferOverflow = capacity === 0 ? "SUSPEND" : overflow
      const shared = MutableSharedFlow({ replay, extraBufferCapacity, onBufferOverflow })
      const readers = subscribers.map(({ start, pace, cancel }) => {
        const reader = { seen: [], owed: [], hasJoined: false }
        reader.job = launch(function* () {
          yield* delay(start)
          reader.hasJoined = true
          yield* shared.collect((value) => (reader.seen.push(value), pace === 0 ? undefined : delay(pace)))
        })
        cancelAt(cancel, reader.job)
        return reader
      })
      const writers = emitters.map(({ start, count, cancel }, writer) => {
        const job = launch(function* () {
          yield* delay(start)
          for (const n of range(1, count)) {
            const present = readers.filter(({ hasJoined }) => hasJoined)
            yield* shared.emit(writer * 10 + n)
            for (const { owed } of present) owed.push(writer * 10 + n)
          }
        })
        cancelAt(cancel, job)
        return job
      })
      yield* delay(1000)

      const stayers = readers.filter(({ job }) => job.isActive)
      expect(writers.filter((job) => !job.isCompleted)).toEqual([])
      expect(shared.subscriptionCount.value).toBe(stayers.length)
      for (const { seen } of readers) {
        for (const writer of emitters.keys()) {
          const own = seen.filter((value) => Math.floor(value / 10) === writer)
          expect(own).toEqual([...new Set(own)].sort((left, right) => left - right))
        }
        for (const other of readers)
          expect(seen.filter((value) => other.seen.includes(value))).toEqual(
            other.seen.filter((value) => seen.includes(value)),
          )
      }
      if (onBufferOverflow === "SUSPEND")
        for (const { seen, owed } of stayers) expect(seen).toEqual(expect.arrayContaining(owed))

      // Afterwards it works as a new one would: the replay, then room for exactly its capacity.
      for (const { job } of stayers) yield* job.cancelAndJoin()
      const { replayCache } = shared
      expect(replayCache.length).toBeLessThanOrEqual(replay)
      const { values } = record(scope, shared, 1)
      yield* delay(10)
      yield* shared.emit("first")
      yield* yieldNow()
      const filling = range(100, 99 + capacity)
      expect(filling.filter((value) => !shared.tryEmit(value))).toEqual([])
      if (onBufferOverflow === "SUSPEND") expect(shared.tryEmit("too many")).toBe(false)
      yield* delay(10)
      expect(values).toEqual([...replayCache, "first", ...filling])
    },
  ))

test("each subscriber of a state, plain or derived, ends on its value with no repeat on the way", () =>
  holds(
    { writes: list(fc.tuple(fc.nat(2), fc.nat(3)), 12), pace: fc.nat(3) },
    function* ({ writes, pace }, scope) {
      const state = MutableStateFlow(0)
      const views = [state, state.mapState((n) => n % 2)]
      const subscribers = views.map((view) => record(scope, view, pace))
      for (const [gap, value] of writes) {
        yield* delay(gap)
        state.value = value
      }
      yield* delay(10)
      subscribers.forEach(({ values }, index) => {
        expect(values.at(-1)).toBe(views[index].value)
        expect(values.filter((value, at) => value === values[at - 1])).toEqual([])
      })
    },
  ))

const limited = {
  mapConcurrent: (source, limit, work) => source.mapConcurrent(limit, work),
  mapConcurrentUnordered: (source, limit, work) => source.mapConcurrentUnordered(limit, work),
  flatMapMerge: (source, limit, work) => source.flatMapMerge(limit, (value) => asFlow(() => work(value))),
}

const limitedInputs = {
  tasks: list(fc.record({ gap: fc.nat(2), cost: fc.nat(5) }), 12),
  limit: concurrency,
  pace: fc.nat(2),
  end: fc.constantFrom("completion", "completion", "take", "cancellation", "failure"),
  at: fc.nat(8),
}

test.each(Object.keys(limited))("%s keeps its limit, loses nothing and leaves nothing running", (name) =>
  holds(limitedInputs, function* ({ tasks, limit, pace, end, at }) {
    const seen = []
    let [running, mostRunning, hasThrown, caught] = [0, 0, false, undefined]
    function* work(index) {
      mostRunning = Math.max(mostRunning, ++running)
      try {
        yield* delay(tasks[index].cost)
        if (end !== "failure" || index !== at) return index
        hasThrown = true
        throw boom
      } finally {
        running--
      }
    }
    const mapped = limited[name](paced(tasks.map(({ gap }) => gap)), limit, work)
    const job = launch(function* () {
      try {
        yield* (end === "take" ? mapped.take(at + 1) : mapped).collect(
          (value) => (seen.push(value), delay(pace)),
        )
      } catch (error) {
        caught = error
      }
    })
    cancelAt(end === "cancellation" ? at : null, job)
    yield* job.join()

    expect(mostRunning).toBeLessThanOrEqual(limit)
    expect([running, new Set(seen).size]).toEqual([0, seen.length])
    if (name === "mapConcurrent") expect(seen).toEqual(range(0, seen.length - 1))
    if (hasThrown) expect(caught).toBe(boom)
    else if (!job.isCancelled)
      expect([caught, seen.length]).toEqual([
        undefined,
        Math.min(tasks.length, end === "take" ? at + 1 : Infinity),
      ])
  }),
)

test("merge keeps each source's order, zip pairs by position, and combine ends on the last of each", () =>
  holds({ left: gaps, right: gaps, pace: fc.nat(2) }, function* ({ left, right, pace }) {
    const collected = (source) => source.onEach(() => delay(pace)).toList()
    const pair = (first, second) => [first, second]
    const merged = yield* collected(merge(paced(left), paced(right).map(String)))
    expect(merged.filter(Number.isInteger)).toEqual([...left.keys()])
    expect(merged.filter((value) => !Number.isInteger(value))).toEqual([...right.keys()].map(String))
    const shorter = Math.min(left.length, right.length)
    expect(yield* collected(paced(left).zip(paced(right), pair))).toEqual(
      range(0, shorter - 1).map((n) => [n, n]),
    )
    const combined = yield* collected(combine(paced(left), paced(right), pair))
    expect(combined.at(-1)).toEqual(shorter === 0 ? undefined : [left.length - 1, right.length - 1])
  }))

test("chunkedTimeout passes every element once, in chunks of a fit size and age", () =>
  holds({ gaps, size: concurrency, timeout: concurrency }, function* ({ gaps, size, timeout }, scope) {
    const chunks = yield* paced(gaps)
      .map((index) => ({ index, time: scope.currentTime }))
      .chunkedTimeout(size, timeout)
      .onEach((chunk) => expect(scope.currentTime - chunk[0].time).toBeLessThanOrEqual(timeout))
      .toList()
    expect(chunks.flat().map(({ index }) => index)).toEqual([...gaps.keys()])
    expect(chunks.filter(({ length }) => length > size)).toEqual([])
  }))

test("debounceBy emits exactly the elements that their key leaves alone for the timeout", () =>
  holds(
    { steps: list(fc.tuple(fc.nat(3), fc.nat(2)), 14), quiet: fc.nat(4) },
    function* ({ steps, quiet }, scope) {
      // Elements come at even times and the timeout is odd, so there is no tie to break.
      const timeout = 2 * quiet + 1
      let end = 0
      const events = steps.map(([gap, key], index) => ({ index, key, time: (end += 2 * gap) }))
      const source = flow(function* ({ emit }) {
        for (const event of events) {
          yield* delay(event.time - scope.currentTime)
          yield* emit(event)
        }
      })
      const expected = events
        .filter(
          ({ index, key, time }) =>
            !events.slice(index + 1).some((later) => later.key === key && later.time < time + timeout),
        )
        .map(({ index, time }) => [index, Math.min(time + timeout, end)])
      const debounced = source.debounceBy(timeout, ({ key }) => key)
      expect(yield* debounced.map(({ index }) => [index, scope.currentTime]).toList()).toEqual(expected)
    },
  ))
