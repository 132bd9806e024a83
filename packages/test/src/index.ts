export { TestCoroutineScheduler } from "./TestCoroutineScheduler.ts"
export {
  resetMain,
  setMain,
  StandardTestDispatcher,
  type TestDispatcher,
  UnconfinedTestDispatcher,
} from "./TestDispatcher.ts"
export { runTest, type RunTestOptions, TestScope } from "./TestScope.ts"
export { UncompletedCoroutinesError } from "./UncompletedCoroutinesError.ts"
