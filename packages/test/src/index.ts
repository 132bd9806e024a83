import "@korou/debug/fromEnvironment"

export {
  exploreCancellations,
  type ExploreCancellationsOptions,
  FailingCancellationError,
} from "./exploreCancellations.ts"
export { type ExploreOptions, exploreSchedules, FailingScheduleError } from "./exploreSchedules.ts"
export { TestCoroutineScheduler } from "./TestCoroutineScheduler.ts"
export {
  resetMain,
  setMain,
  StandardTestDispatcher,
  TestDispatcher,
  UnconfinedTestDispatcher,
} from "./TestDispatcher.ts"
export { testFlow, testIn, type TurbineOptions, turbineScope } from "./testFlow.ts"
export { runTest, type RunTestOptions, TestScope } from "./TestScope.ts"
export type { TestTimeSource, TimeMark } from "./TestTimeSource.ts"
export { type Turbine, TurbineAssertionError, type TurbineEvent } from "./Turbine.ts"
export { UncompletedCoroutinesError } from "./UncompletedCoroutinesError.ts"
