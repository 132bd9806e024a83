import { collectUncaught } from "@korou/core/test-support"
import { combineStates, delay, MutableSharedFlow, MutableStateFlow } from "korou"
import { describe, expect, test } from "vitest"

const STATES = {
  "a mutable state": (source) => source,
  "a read-only view": (source) => source.asStateFlow(),
  mapState: (source) => source.mapState((value) => value),
  combineStates: (source) => combineStates(source, MutableStateFlow(0), (a, b) => a + b),
}

describe.each(Object.entries(STATES))("%s", (_name, stateOf) => {
  test("tells a listener of its value at once, and of each change until it leaves", () => {
    const source = MutableStateFlow(1)
    const seen = []
    const unsubscribe = stateOf(source).subscribe((value) => seen.push(value))
    expect(seen).toEqual([1])
    for (const value of [2, 2, 3]) source.set(value)
    expect(seen).toEqual([1, 2, 3])
    expect(source.subscriptionCount.value).toBe(1)
    unsubscribe()
    source.set(4)
    expect(seen).toEqual([1, 2, 3])
    expect(source.subscriptionCount.value).toBe(0)
  })

  test("works behind a proxy", () => {
    const state = new Proxy(stateOf(MutableStateFlow(1)), {})
    expect([state.value, state.replayCache]).toEqual([1, [1]])
  })
})

test("a listener may subscribe to another state, which answers at once", () => {
  const seen = []
  MutableStateFlow("outer").subscribe((outer) => {
    MutableStateFlow("inner").subscribe((inner) => seen.push(inner))()
    seen.push(outer)
  })()
  expect(seen).toEqual(["inner", "outer"])
})

test("a subscription count is a store, and a shared flow is none", () => {
  const shared = MutableSharedFlow()
  const seen = []
  shared.subscriptionCount.subscribe((count) => seen.push(count))()
  expect(seen).toEqual([0])
  expect(["subscribe" in shared, "subscribe" in shared.asSharedFlow()]).toEqual([false, false])
})

test("a listener that throws or suspends is reported, and unsubscribed", () => {
  const failures = collectUncaught()
  const state = MutableStateFlow(1)
  state.subscribe(() => {
    throw new Error("broken")
  })
  state.subscribe(() => delay(1))
  expect(failures.map(String)).toEqual(["Error: broken", expect.stringContaining("cannot suspend")])
  expect(state.subscriptionCount.value).toBe(0)
  expect(() => state.subscribe({ next() {} })).toThrow("subscribe: listener must be a function")
})
