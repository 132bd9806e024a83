import type { Input as DurationInput } from "effect/Duration"
import type { CoroutineContextElement } from "@korou/core"
import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { VirtualScheduler } from "./internal/VirtualScheduler.ts"
import type { TestTimeSource } from "./TestTimeSource.ts"

/** The virtual clock and the task queue that test dispatchers share. Its methods survive destructuring. */
export interface TestCoroutineScheduler extends CoroutineContextElement {
  /** Virtual milliseconds since the scheduler was made. */
  readonly currentTime: number
  /** Measures spans of this scheduler's time. */
  readonly timeSource: TestTimeSource
  /** Runs the tasks that are due now, and those that they make due now. Time stands still. */
  runCurrent(): void
  /** Moves time on, running tasks on the way. Tasks due at the very end wait for `runCurrent`. `Infinity` runs all there is. */
  advanceTimeBy(time: DurationInput): void
  /** Runs tasks, moving time as needed, until only `backgroundScope`'s are left. */
  advanceUntilIdle(): void
}

/** Makes a scheduler at time zero. Also the key in `context.get(TestCoroutineScheduler)`. */
export const TestCoroutineScheduler: (() => TestCoroutineScheduler) & InstanceCheck<TestCoroutineScheduler> =
  /* @__PURE__ */ recognizing(
    function TestCoroutineScheduler(): TestCoroutineScheduler {
      return new VirtualScheduler(TestCoroutineScheduler)
    },
    (value): value is TestCoroutineScheduler => value instanceof VirtualScheduler,
  )
