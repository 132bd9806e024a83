import type { Input as DurationInput } from "effect/Duration"
import { type Block, type ContextInput, type CoroutineScope, EmptyCoroutineContext } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { checkOptions, type InstanceCheck, isOptionsObject, recognizing } from "@korou/core/utilities"
import { createTestCoroutine, TestScopeView } from "./internal/TestCoroutine.ts"
import type { TestCoroutineScheduler } from "./TestCoroutineScheduler.ts"
import type { TestTimeSource } from "./TestTimeSource.ts"

/** The scope of a test on virtual time. Its methods survive destructuring; `currentTime` is a snapshot if destructured. */
export interface TestScope extends CoroutineScope {
  readonly testScheduler: TestCoroutineScheduler
  /** For coroutines that never end by themselves. They are cancelled when the test ends; their failures fail it. */
  readonly backgroundScope: CoroutineScope
  /** Virtual milliseconds since the scheduler was made. */
  readonly currentTime: number
  /** Measures spans of virtual time. */
  readonly testTimeSource: TestTimeSource
  /** Runs the tasks that are due now. Time stands still. */
  runCurrent(): void
  /** Moves time on, running tasks on the way. Tasks due at the very end wait for `runCurrent`. `Infinity` runs all there is. */
  advanceTimeBy(time: DurationInput): void
  /** Runs tasks, moving time as needed, until only `backgroundScope`'s are left. */
  advanceUntilIdle(): void
  /** `runTest` in this scope. It can be called once. */
  runTest(block: Block<TestScope>): Promise<void>
  runTest(options: Pick<RunTestOptions, "timeout">, block: Block<TestScope>): Promise<void>
}

/** The named arguments of `runTest`. */
export interface RunTestOptions {
  /** Added to the test's context. A dispatcher in it must be a test dispatcher. */
  readonly context?: ContextInput | undefined
  /** The real time that the test may take. The default is 60 seconds. */
  readonly timeout?: DurationInput | undefined
}

function createTestScope(context: ContextInput = EmptyCoroutineContext): TestScope {
  return createTestCoroutine("TestScope", context).scope
}

/** Makes a test's scope ahead of the test, to hand to the code under test. */
export const TestScope: typeof createTestScope & InstanceCheck<TestScope> = /* @__PURE__ */ recognizing(
  createTestScope,
  (value): value is TestScope => value instanceof TestScopeView,
)

/**
 * Runs `block` on virtual time: delays, timeouts and `Effect.sleep` take no real time. The promise
 * rejects if the block or any coroutine fails, and with the stuck coroutines if it cannot finish.
 *
 * ```ts
 * test("waits a minute", () =>
 *   runTest(function* (scope) {
 *     yield* delay("1 minute")
 *     expect(scope.currentTime).toBe(60_000)
 *   }))
 * ```
 */
export function runTest(block: Block<TestScope>): Promise<void>
export function runTest(
  contextOrOptions: ContextInput | RunTestOptions,
  block: Block<TestScope>,
): Promise<void>
export function runTest(first: unknown, second?: Block<TestScope>): Promise<void> {
  const block = second ?? first
  checkBlock("runTest", block)
  const leading = second === undefined ? {} : first
  const options: RunTestOptions = isOptionsObject(leading) ? leading : { context: leading as ContextInput }
  checkOptions("runTest", options, ["context", "timeout"])
  return createTestCoroutine("runTest", options.context ?? EmptyCoroutineContext).runTest(
    block,
    options.timeout,
  )
}
