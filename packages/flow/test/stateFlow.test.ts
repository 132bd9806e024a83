import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import * as Option from "effect/Option"
import {
  combineStates,
  CoroutineExceptionHandler,
  CoroutineScope,
  delay,
  emptyFlow,
  flow,
  Job,
  MutableStateFlow,
  SharingStarted,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { boom, endless, fail, record, thrownBy, timed } from "./support.ts"

describe("MutableStateFlow", () => {
  test("a slow subscriber skips to the latest, and gets no value twice in a row", () =>
    runTest(function* (scope) {
      const state = MutableStateFlow("a")
      const [fast, slow] = [record(scope, state), record(scope, state, 10)]
      yield* timed("1:b 2:b 3:c 12:d 13:c 40:|").collect(state)
      expect([fast.values.join(""), slow.values.join("")]).toEqual(["abcdc", "ac"])
    }))

  test("the ways to set it", () => {
    const state = MutableStateFlow(1)
    state.update((n) => n + 1)
    expect([state.getAndUpdate((n) => n * 2), state.updateAndGet((n) => n + 1)]).toEqual([2, 5])
    expect([state.compareAndSet(4, 0), state.value, state.compareAndSet(5, 6), state.value]).toEqual([
      false,
      5,
      true,
      6,
    ])
    expect([state.tryEmit(7), state.replayCache]).toEqual([true, [7]])
    expect(() => state.update(fail)).toThrow(boom)
    expect(() => state.resetReplayCache()).toThrow("not supported")
    expect(state.value).toBe(7)
  })

  test("update runs again if its lambda changed the value", () => {
    const state = MutableStateFlow(1)
    state.update((n) => {
      if (n === 1) state.value = 10
      return n + 1
    })
    expect(state.value).toBe(11)
  })

  test("asStateFlow follows it and cannot be set", () => {
    const state = MutableStateFlow(1)
    const view = state.asStateFlow()
    state.value = 2
    expect(() => (view.value = 3)).toThrow(TypeError)
    expect([view.value, view.update, state.value]).toEqual([2, undefined, 2])
  })

  test("onSubscription emits ahead of the value, and leaves it a state", () =>
    runTest(function* () {
      const state = MutableStateFlow("value").onSubscription(({ emit }) => emit("hello"))
      expect([state.value, yield* state.take(2).toList()]).toEqual(["value", ["hello", "value"]])
    }))

  test("conflate and distinctUntilChanged have nothing to add", () => {
    const state = MutableStateFlow(1)
    expect(state.conflate()).toBe(state)
    expect(state.distinctUntilChanged()).toBe(state)
  })
})

describe("equality", () => {
  class Id {
    constructor(id) {
      this.id = id
    }
  }
  class EqualId extends Id {
    [Equal.symbol](other) {
      return other.id === this.id
    }
    [Hash.symbol]() {
      return 0
    }
  }
  const ring = (value, node = { value }) => Object.assign(node, { next: node })
  const chain = (last) => Array.from({ length: 100_000 }).reduce((next) => ({ next }), last)
  const isChange = (first, second, options) => {
    const state = MutableStateFlow(first, options)
    state.value = second
    return !Object.is(state.value, first)
  }

  test.each([
    [
      "nested data",
      false,
      () => [
        { a: [1, { b: NaN }], c: null },
        { c: null, a: [1, { b: NaN }] },
      ],
    ],
    ["a nested difference", true, () => [{ a: [1, { b: 1 }] }, { a: [1, { b: 2 }] }]],
    ["a key more", true, () => [{}, { a: undefined }]],
    ["another key", true, () => [{ a: undefined }, { b: undefined }]],
    ["a longer array", true, () => [[], [undefined]]],
    ["an array and an object", true, () => [{}, []]],
    ["null and undefined", true, () => [null, undefined]],
    ["instances", true, () => [new Id(1), new Id(1)]],
    ["maps", true, () => [new Map(), new Map()]],
    [
      "equal values of Equal",
      false,
      () => [
        [new EqualId(1), Option.some(1)],
        [new EqualId(1), Option.some(1)],
      ],
    ],
    ["unequal values of Equal", true, () => [Option.some(1), Option.some(2)]],
    ["equal cycles", false, () => [ring(1), ring(1)]],
    ["unequal cycles", true, () => [ring(1), ring(2)]],
    ["very deep data", true, () => [chain(1), chain(2)]],
  ])("%s: a change is %s", (_, expected, make) => expect(isChange(...make())).toBe(expected))

  test("the answer does not go stale after a mutation", () => {
    const [first, second] = [new EqualId(1), new EqualId(1)]
    expect(isChange(first, second)).toBe(false)
    second.id = 2
    expect(isChange(first, second)).toBe(true)
  })

  test("the equals option replaces it", () => {
    expect(isChange([1], [1], { equals: Object.is })).toBe(true)
    expect(isChange(new Id(1), new Id(1), { equals: (left, right) => left.id === right.id })).toBe(false)
  })
})

describe("stateIn", () => {
  test("holds the initial value, then the latest, then the initial again once it has expired", () =>
    runTest(function* (scope) {
      const state = timed("10:a").stateIn(scope.backgroundScope, SharingStarted.WhileSubscribed(0, 5), null)
      expect([yield* state.take(2).toList(), state.value]).toEqual([[null, "a"], "a"])
      yield* delay(6)
      expect(state.value).toBe(null)
    }))

  test("the suspending form waits for the first element", () =>
    runTest(function* (scope) {
      const state = yield* timed("10:a 20:b").stateIn(scope)
      expect([scope.currentTime, state.value]).toEqual([10, "a"])
      yield* delay(11)
      expect(state.value).toBe("b")
    }))

  test("the suspending form throws if none comes", () =>
    runTest(function* (scope) {
      expect((yield* thrownBy(emptyFlow().stateIn(scope))).name).toBe("NoSuchElementException")
      const sharing = CoroutineScope([scope.coroutineContext, Job(), CoroutineExceptionHandler(() => {})])
      expect(yield* thrownBy(timed("1:!").stateIn(sharing))).toBe(boom)
    }))

  test("stateInDelayed keeps the upstream for five seconds", () =>
    runTest(function* (scope) {
      const source = endless(1000)
      const state = source.flow.stateInDelayed(-1, scope.backgroundScope)
      expect(yield* state.take(2).toList()).toEqual([-1, 0])
      yield* delay(4999)
      expect(yield* state.first()).toBe(4)
      yield* delay(4999)
      expect([source.starts, source.stops]).toEqual([1, 0])
      yield* delay(2)
      expect(source.stops).toBe(1)
    }))
})

describe("derived states", () => {
  test("the value is current with no scope or subscriber, and computed once for each change", () => {
    const [price, quantity] = [MutableStateFlow(2), MutableStateFlow(3)]
    let computed = 0
    const total = combineStates(price, quantity, (each, count) => (computed++, each * count))
    const label = total.mapState((sum) => `$${sum}`)
    expect(computed).toBe(0)
    expect([label.value, label.value, computed]).toEqual(["$6", "$6", 1])
    quantity.value = 5
    expect([label.replayCache, computed, price.subscriptionCount.value]).toEqual([["$10"], 2, 0])
  })

  describe.each([
    ["mapState", (state, derive, options) => state.mapState(derive, options)],
    [
      "combineStates",
      (state, derive, options) =>
        combineStates([state, MutableStateFlow(0)], ([value]) => derive(value), options),
    ],
  ])("%s", (_, derived) => {
    test("emits only changes, and subscribes only while it is collected", () =>
      runTest(function* (scope) {
        const word = MutableStateFlow("a")
        const { values, job } = record(
          scope,
          derived(word, ({ length }) => ({ length })),
        )
        yield* timed("1:b 2:cc 3:dd 4:e 5:|").collect(word)
        expect([values.map(({ length }) => length), word.subscriptionCount.value]).toEqual([[1, 2, 1], 1])
        yield* job.cancelAndJoin()
        expect(word.subscriptionCount.value).toBe(0)
      }))

    test("keeps the old value while the new one equals it", () => {
      const word = MutableStateFlow("a")
      const same = derived(word, String, {
        equals: (left, right) => left.toLowerCase() === right.toLowerCase(),
      })
      expect([same.value, ((word.value = "A"), same.value), ((word.value = "B"), same.value)]).toEqual([
        "a",
        "a",
        "B",
      ])
    })

    test("starts an upstream that waits for subscribers", () =>
      runTest(function* (scope) {
        const state = timed("5:a").stateInDelayed("", scope.backgroundScope)
        expect(
          yield* derived(state, (word) => word.length)
            .take(2)
            .toList(),
        ).toEqual([0, 1])
      }))

    test("a failing transform fails the reader, and recovers", () =>
      runTest(function* () {
        const count = MutableStateFlow(0)
        const checked = derived(count, (n) => (n === 0 ? fail() : n))
        expect(() => checked.value).toThrow(boom)
        expect(yield* thrownBy(checked.collect())).toBe(boom)
        count.value = 1
        expect([checked.value, count.subscriptionCount.value]).toEqual([1, 0])
      }))

    test("works under onSubscription and inside flow", () =>
      runTest(function* () {
        const count = MutableStateFlow(1)
        const greeted = derived(count, (n) => -n).onSubscription(function* ({ emit }) {
          yield* emit("hello")
          count.value = 2
        })
        expect(
          yield* flow(({ emitAll }) => emitAll(greeted))
            .take(2)
            .toList(),
        ).toEqual(["hello", -2])
      }))
  })

  test("two paths from one state never show a mixed pair", () =>
    runTest(function* (scope) {
      const word = MutableStateFlow("a")
      const upper = word.mapState((text) => text.toUpperCase())
      const { values } = record(
        scope,
        combineStates(word, upper, (left, right) => left + right),
      )
      yield* timed("1:b 2:c 3:|").collect(word)
      expect(values).toEqual(["aA", "bB", "cC"])
    }))
})
