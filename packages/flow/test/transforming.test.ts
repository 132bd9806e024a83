import * as Effect from "effect/Effect"
import { asFlow, delay, emptyFlow, flowOf } from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, fail, slowly, thrownBy, timed, timeline } from "./support.ts"

const numbers = flowOf(1, 2, 3, 4)
const isEven = (n) => n % 2 === 0
const isSmall = (n) => n !== 3
const add = (sum, n) => sum + n
const parity = (n) => (isEven(n) ? "even" : "odd")
const mapOf = (entries) => new Map(Object.entries(entries))

/** Turns a plain lambda into each kind that an operator awaits. */
const kinds = {
  plain: (lambda) => lambda,
  suspending: (lambda) => slowly(1, lambda),
  promise:
    (lambda) =>
    (...values) =>
      Promise.resolve().then(() => lambda(...values)),
  Effect:
    (lambda) =>
    (...values) =>
      Effect.sync(() => lambda(...values)),
}

const operators = {
  map: [(as) => numbers.map(as((n) => n * 2)), [2, 4, 6, 8]],
  mapNotNull: [(as) => numbers.mapNotNull(as((n) => [0, null, undefined, ""][n - 1])), [0, ""]],
  filter: [(as) => numbers.filter(as(isEven)), [2, 4]],
  filterNot: [(as) => numbers.filterNot(as(isEven)), [1, 3]],
  onEach: [(as) => numbers.onEach(as(isEven)), [1, 2, 3, 4]],
  scan: [(as) => numbers.scan(10, as(add)), [10, 11, 13, 16, 20]],
  runningFold: [(as) => numbers.runningFold("", as(add)), ["", "1", "12", "123", "1234"]],
  runningReduce: [(as) => numbers.runningReduce(as(add)), [1, 3, 6, 10]],
  takeWhile: [(as) => numbers.takeWhile(as(isSmall)), [1, 2]],
  dropWhile: [(as) => numbers.dropWhile(as(isSmall)), [3, 4]],
  distinctUntilChanged: [(as) => numbers.distinctUntilChanged(as((last, n) => n - last < 2)), [1, 3]],
  distinctUntilChangedBy: [(as) => numbers.distinctUntilChangedBy(as(isSmall)), [1, 3, 4]],
  flatMapConcat: [(as) => numbers.take(2).flatMapConcat(as((n) => flowOf(n, -n))), [1, -1, 2, -2]],
  flatMapMerge: [(as) => numbers.flatMapMerge(as((n) => flowOf(-n))), [-1, -2, -3, -4]],
  flatMapLatest: [(as) => flowOf(1).flatMapLatest(as((n) => flowOf(n, -n))), [1, -1]],
  mapLatest: [(as) => flowOf(1).mapLatest(as((n) => -n)), [-1]],
  mapConcurrent: [(as) => numbers.mapConcurrent(2, as(isEven)), [false, true, false, true]],
  mapConcurrentUnordered: [
    (as) =>
      numbers.mapConcurrentUnordered(
        1,
        as((n) => -n),
      ),
    [-1, -2, -3, -4],
  ],
  zip: [(as) => numbers.zip(flowOf(10, 20), as(add)), [11, 22]],
  combine: [(as) => flowOf(1).combine(flowOf(10), as(add)), [11]],
  withLatestFrom: [(as) => numbers.withLatestFrom(flowOf(10), as(add)), [11, 12, 13, 14]],
  debounceBy: [(as) => numbers.debounceBy("1 hour", as(parity)), [3, 4]],
}

const terminals = {
  fold: [(as) => numbers.fold(10, as(add)), 20],
  reduce: [(as) => numbers.reduce(as(add)), 10],
  first: [(as) => numbers.first(as(isEven)), 2],
  firstOrNull: [(as) => numbers.firstOrNull(as((n) => n > 9)), null],
  count: [(as) => numbers.count(as(isSmall)), 3],
  any: [(as) => numbers.any(as(isEven)), true],
  all: [(as) => numbers.all(as(isSmall)), false],
  none: [(as) => numbers.none(as(isEven)), false],
  associate: [(as) => numbers.associate(as((n) => [parity(n), -n])), mapOf({ odd: -3, even: -4 })],
  associateTo: [
    (as) =>
      flowOf(1).associateTo(
        mapOf({ old: 0 }),
        as((n) => ["new", n]),
      ),
    mapOf({ old: 0, new: 1 }),
  ],
  associateBy: [(as) => numbers.associateBy(as(parity)), mapOf({ odd: 3, even: 4 })],
  associateByTo: [
    (as) => numbers.associateByTo(mapOf({ old: 0 }), as(parity), as(String)),
    mapOf({ old: 0, odd: "3", even: "4" }),
  ],
  associateWith: [(as) => flowOf("a", "bb").associateWith(as((word) => word.length)), mapOf({ a: 1, bb: 2 })],
  associateWithTo: [
    (as) =>
      flowOf("a").associateWithTo(
        mapOf({ old: 0 }),
        as((word) => word.length),
      ),
    mapOf({ old: 0, a: 1 }),
  ],
  groupBy: [(as) => numbers.groupBy(as(parity)), mapOf({ odd: [1, 3], even: [2, 4] })],
  groupByTo: [
    (as) =>
      numbers.groupByTo(
        mapOf({ odd: [0] }),
        as(parity),
        as((n) => -n),
      ),
    mapOf({ odd: [0, -1, -3], even: [-2, -4] }),
  ],
}

const calls = [
  ...Object.entries(operators).map(([name, [make, expected]]) => [name, (as) => make(as).toList(), expected]),
  ...Object.entries(terminals).map(([name, [call, expected]]) => [name, call, expected]),
]

describe.each(Object.entries(kinds))("with a %s lambda", (_, as) => {
  test.each(calls)("%s gives its result, or throws what the lambda throws", (_, call, expected) =>
    runTest(function* () {
      expect(yield* call(as)).toEqual(expected)
      expect(yield* thrownBy(call(() => as(fail)))).toBe(boom)
    }),
  )
})

test.each(Object.entries(operators))("%s keeps no state between collections", (_, [make, expected]) =>
  runTest(function* () {
    const source = make(kinds.plain)
    yield* source.collect()
    expect(yield* source.toList()).toEqual(expected)
  }),
)

function* twice(n, { emit }) {
  yield* emit(n)
  yield* emit(-n)
  return n < 2
}

const mixed = flowOf(1, "a", null, boom, undefined, 0, false)

test.each([
  ["filterNotNull", mixed.filterNotNull(), [1, "a", boom, 0, false]],
  ["filterIsInstance of a class", mixed.filterIsInstance(Error), [boom]],
  ["filterIsInstance of a primitive", mixed.filterIsInstance(Number), [1, 0]],
  ["transform", flowOf(1, 2).transform(twice), [1, -1, 2, -2]],
  ["transformWhile", numbers.transformWhile(twice), [1, -1, 2, -2]],
  [
    "withIndex",
    flowOf("a", "b")
      .withIndex()
      .map(({ index, value }) => index + value),
    ["0a", "1b"],
  ],
  ["chunked", numbers.chunked(3), [[1, 2, 3], [4]]],
  ["chunked with none left over", numbers.chunked(4), [[1, 2, 3, 4]]],
  ["take", numbers.take(2), [1, 2]],
  ["take of more than there is", numbers.take(9), [1, 2, 3, 4]],
  ["take within take", numbers.flatMapConcat(() => numbers.take(2)).take(3), [1, 2, 1]],
  ["drop", numbers.drop(3), [4]],
  ["scan of nothing", emptyFlow().scan(0, add), [0]],
  ["runningReduce from undefined", flowOf(undefined, "a").runningReduce(add), [undefined, "undefineda"]],
  [
    "distinctUntilChanged",
    flowOf(undefined, undefined, [1], [1], NaN, NaN, [1]).distinctUntilChanged(),
    [undefined, [1], NaN, [1]],
  ],
  [
    "distinctUntilChanged with equals",
    flowOf([1], [1]).distinctUntilChanged({ equals: Object.is }),
    [[1], [1]],
  ],
  [
    "pipe",
    numbers.pipe(
      (source) => source.drop(1),
      (source) => source.take(1),
    ),
    [2],
  ],
])("%s", (_, source, expected) =>
  runTest(function* () {
    expect(yield* source.toList()).toStrictEqual(expected)
  }),
)

test("chunked gives no partial chunk when the upstream fails", async () =>
  expect(await timeline(timed("1:a 2:b 3:c 4:!").chunked(2))).toBe("2:a,b 4:!"))

describe("terminal operators", () => {
  const [none, one] = [emptyFlow(), flowOf(undefined)]

  test.each([
    ["first", undefined, 1, "NoSuchElementException"],
    ["firstOrNull", undefined, 1, null],
    ["last", undefined, 4, "NoSuchElementException"],
    ["lastOrNull", undefined, 4, null],
    ["single", undefined, "IllegalArgumentException", "NoSuchElementException"],
    ["singleOrNull", undefined, null, null],
    ["count", 1, 4, 0],
  ])("%s of one, many and no elements", (name, ...expected) =>
    runTest(function* () {
      const outcomes = []
      for (const source of [one, numbers, none]) {
        try {
          outcomes.push(yield* source[name]())
        } catch (error) {
          outcomes.push(error.name)
        }
      }
      expect(outcomes).toStrictEqual(expected)
    }),
  )

  test("an empty flow", () =>
    runTest(function* () {
      expect([yield* none.any(fail), yield* none.all(fail), yield* none.none(fail)]).toEqual([
        false,
        true,
        true,
      ])
      expect(yield* none.fold("initial", fail)).toBe("initial")
      expect((yield* thrownBy(none.reduce(fail))).name).toBe("NoSuchElementException")
    }))

  test("toList, toSet and toCollection fill what they are given", () =>
    runTest(function* () {
      const [list, set, source] = [[0], new Set([0]), asFlow([1, 2, 1])]
      expect(yield* source.toList(list)).toBe(list)
      expect(yield* source.toSet(set)).toBe(set)
      expect([list, [...set], [...(yield* source.toSet())]]).toEqual([
        [0, 1, 2, 1],
        [0, 1, 2],
        [1, 2],
      ])
      expect(yield* source.toCollection([])).toEqual([1, 2, 1])
    }))

  test("collectIndexed counts from zero, and collect takes an object with emit", () =>
    runTest(function* () {
      const seen = []
      yield* flowOf("a", "b").collectIndexed((index, value) => seen.push(index + value))
      yield* flowOf("c").collect({ emit: slowly(1, (value) => seen.push(value)) })
      expect(seen).toEqual(["0a", "1b", "c"])
    }))

  test("collectLatest finishes only the actions that have time", () =>
    runTest(function* (scope) {
      const finished = []
      yield* timed("0:a 5:b 20:c").collectLatest(slowly(10, (value) => finished.push(value)))
      expect([finished, scope.currentTime]).toEqual([["b", "c"], 30])
    }))

  test("launchIn collects until its job is cancelled", () =>
    runTest(function* (scope) {
      const seen = []
      const job = timed("1:a 9:b")
        .onEach((value) => seen.push(value))
        .launchIn(scope)
      yield* delay(5)
      yield* job.cancelAndJoin()
      yield* delay(10)
      expect(seen).toEqual(["a"])
    }))
})

test("the same distinct operator twice in a row counts once, as in Kotlin", () => {
  const initial = (word) => word[0]
  const byInitial = flowOf("ant").distinctUntilChangedBy(initial)
  expect(byInitial.distinctUntilChangedBy(initial)).toBe(byInitial)
  expect(byInitial.distinctUntilChangedBy((word) => word[0])).not.toBe(byInitial)
  expect(byInitial.distinctUntilChanged()).not.toBe(byInitial)
  const byIdentity = byInitial.distinctUntilChanged(Object.is)
  expect(byIdentity.distinctUntilChanged(Object.is)).toBe(byIdentity)
})
