import { CoroutineDispatcher, Dispatchers } from "@korou/core"
import { mainOverride } from "@korou/core/hooks"
import {
  badArgument,
  checkOptions,
  type InstanceCheck,
  isOptionsObject,
  recognizing,
} from "@korou/core/utilities"
import { VirtualDispatcher } from "./internal/VirtualDispatcher.ts"
import { VirtualScheduler } from "./internal/VirtualScheduler.ts"
import { TestCoroutineScheduler } from "./TestCoroutineScheduler.ts"

/** A dispatcher whose delays and timeouts run on a scheduler's virtual time. */
export interface TestDispatcher extends CoroutineDispatcher {
  readonly scheduler: TestCoroutineScheduler
}

/** For `value instanceof TestDispatcher`. */
export const TestDispatcher: InstanceCheck<TestDispatcher> = /* @__PURE__ */ recognizing(
  {},
  (value): value is TestDispatcher => value instanceof VirtualDispatcher,
)

type SchedulerOrOptions =
  | TestCoroutineScheduler
  | { readonly scheduler?: TestCoroutineScheduler; readonly name?: string }
  | null

/**
 * Queues every coroutine on `scheduler`, so that nothing runs until the test suspends or advances
 * time. Without a scheduler it takes that of the test dispatcher set as Main, or makes one.
 */
export function StandardTestDispatcher(scheduler?: SchedulerOrOptions, name?: string): TestDispatcher {
  return testDispatcher("StandardTestDispatcher", false, scheduler, name)
}

/** Like `StandardTestDispatcher`, but coroutines start and resume at once, as on `Dispatchers.Unconfined`. */
export function UnconfinedTestDispatcher(scheduler?: SchedulerOrOptions, name?: string): TestDispatcher {
  return testDispatcher("UnconfinedTestDispatcher", true, scheduler, name)
}

/** Makes `Dispatchers.Main` use `dispatcher`. Later test dispatchers and `runTest` share its scheduler. */
export function setMain(dispatcher: CoroutineDispatcher): void {
  const isMain = dispatcher === Dispatchers.Main || dispatcher === Dispatchers.Main.immediate
  if (!(dispatcher instanceof CoroutineDispatcher) || isMain) {
    throw badArgument(
      "setMain",
      "dispatcher",
      "a dispatcher other than Main (resetMain() restores Main)",
      dispatcher,
    )
  }
  mainOverride.dispatcher = dispatcher
}

/** Undoes `setMain`. */
export function resetMain(): void {
  mainOverride.dispatcher = undefined
}

function testDispatcher(
  caller: string,
  unconfined: boolean,
  first: SchedulerOrOptions | undefined,
  second: string | undefined,
): TestDispatcher {
  if (isOptionsObject(first)) checkOptions(caller, first, ["scheduler", "name"])
  const { scheduler: given, name } = (
    isOptionsObject(first) ? first : { scheduler: first, name: second }
  ) as { scheduler?: unknown; name?: string }
  const main = mainOverride.dispatcher
  const scheduler = given ?? (main instanceof VirtualDispatcher ? main.scheduler : TestCoroutineScheduler())
  if (!(scheduler instanceof VirtualScheduler))
    throw badArgument(caller, "scheduler", "a TestCoroutineScheduler", scheduler)
  return new VirtualDispatcher(scheduler, unconfined, name ?? caller)
}
