import {
  Channel,
  Deferred,
  CompletableDeferred,
  Flow,
  flowOf,
  GlobalScope,
  Job,
  MutableSharedFlow,
  MutableStateFlow,
  Mutex,
  SharedFlow,
  SharingStarted,
  StateFlow,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"

const types = { Flow, SharedFlow, StateFlow, MutableSharedFlow, MutableStateFlow }
const [shared, state] = [MutableSharedFlow(), MutableStateFlow(0)]

test.each([
  ["a cold flow", flowOf(), "Flow"],
  ["a mutable shared flow", shared, "Flow SharedFlow MutableSharedFlow"],
  ["a mutable state", state, "Flow SharedFlow StateFlow MutableSharedFlow MutableStateFlow"],
  ["asSharedFlow", state.asSharedFlow(), "Flow SharedFlow"],
  ["asStateFlow", state.asStateFlow(), "Flow SharedFlow StateFlow"],
  ["asFlow", state.asFlow(), "Flow"],
  ["mapState", state.mapState(String), "Flow SharedFlow StateFlow"],
  ["subscriptionCount", shared.subscriptionCount, "Flow SharedFlow StateFlow"],
  ["shareIn", flowOf().shareIn(GlobalScope, SharingStarted.Eagerly), "Flow SharedFlow"],
  ["a channel", Channel(), ""],
  ["a lookalike", { value: 1, collect() {} }, ""],
  ["null", null, ""],
])("instanceof and filterIsInstance agree on %s", (_, value, expected) =>
  runTest(function* () {
    const names = Object.keys(types)
    expect(names.filter((name) => value instanceof types[name]).join(" ")).toBe(expected)
    for (const type of Object.values(types))
      expect(yield* flowOf(value).filterIsInstance(type).count()).toBe(Number(value instanceof type))
  }),
)

test("filterIsInstance takes the types of the other packages", () =>
  runTest(function* () {
    const values = [Job(), CompletableDeferred(), Channel(), Mutex(), "text"]
    const kept = []
    for (const type of [Job, Deferred, Channel, Mutex])
      kept.push(
        yield* flowOf(...values)
          .filterIsInstance(type)
          .map((value) => values.indexOf(value))
          .toList(),
      )
    expect(kept).toEqual([[0, 1], [1], [2], [3]])
  }))
