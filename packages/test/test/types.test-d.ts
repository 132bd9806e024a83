import { flowOf, MutableStateFlow } from "korou"
import {
  exploreSchedules,
  runTest,
  testFlow,
  testIn,
  type TestScope,
  type Turbine,
  type TurbineEvent,
  turbineScope,
} from "korou/test"
import { expectTypeOf } from "vitest"

await runTest(function* ({ backgroundScope, testTimeSource }) {
  yield* testFlow(flowOf("a", null), function* ({ awaitItem, awaitError, awaitEvent }) {
    expectTypeOf(yield* awaitItem()).toEqualTypeOf<string | null>()
    expectTypeOf(yield* awaitError()).toBeUnknown()
    expectTypeOf(yield* awaitEvent()).toEqualTypeOf<TurbineEvent<string | null>>()
  })
  yield* testFlow(MutableStateFlow(1), { timeout: "1 second", name: "count" }, (turbine) => {
    expectTypeOf(turbine.expectMostRecentItem()).toEqualTypeOf<number>()
  })
  expectTypeOf(testIn(MutableStateFlow(1), backgroundScope)).toEqualTypeOf<Turbine<number>>()
  yield* turbineScope((scope) => testIn(flowOf(1), scope).cancelAndIgnoreRemainingEvents())
  expectTypeOf(yield* testTimeSource.measureTime(() => {})).toEqualTypeOf<number>()

  // @ts-expect-error an async block cannot be cancelled
  yield* testFlow(flowOf(1), async () => {})
  // @ts-expect-error an array is no flow
  yield* testFlow([1], () => {})
})

await exploreSchedules({ runs: 2, seed: 1 }, (scope) => {
  expectTypeOf(scope).toEqualTypeOf<TestScope>()
})
// @ts-expect-error an async block cannot be cancelled
await exploreSchedules(async () => {})
