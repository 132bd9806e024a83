import type { Input as DurationInput } from "effect/Duration"
import {
  CancellationException,
  type ContextInput,
  CoroutineDispatcher,
  CoroutineExceptionHandler,
  CoroutineScope,
  IllegalArgumentException,
  IllegalStateException,
  EmptyCoroutineContext,
} from "@korou/core"
import { describeStuck, uncaught, watchCalls } from "@korou/core/hooks"
import {
  type AnyBlock,
  checkBlock,
  defaultEnvironment,
  type Environment,
  followSignals,
  type JobNode,
  ManualJob,
  mergeContext,
  place,
  reportUncaught,
  LaunchedCoroutine,
  role,
  SUPERVISOR_JOB,
  Scope,
} from "@korou/core/kernel"
import { badArgument, checkOptions, now, toMillis } from "@korou/core/utilities"
import { TestCoroutineScheduler } from "../TestCoroutineScheduler.ts"
import { StandardTestDispatcher } from "../TestDispatcher.ts"
import type { RunTestOptions, TestScope } from "../TestScope.ts"
import type { TestTimeSource } from "../TestTimeSource.ts"
import { UncompletedCoroutinesError } from "../UncompletedCoroutinesError.ts"
import { BackgroundElement } from "./BackgroundElement.ts"
import { TestRunner } from "./TestRunner.ts"
import { VirtualDispatcher } from "./VirtualDispatcher.ts"
import type { VirtualScheduler } from "./VirtualScheduler.ts"

const DEFAULT_TIMEOUT_MILLIS = 60_000
/** How long the coroutines of a test that has already failed get to clean up. */
const CLEANUP_MILLIS = 1000

/** The parent of `backgroundScope`'s coroutines. Even an `async` that nobody awaits fails the test. */
class BackgroundJob extends ManualJob {
  private readonly test: TestCoroutine

  constructor(test: TestCoroutine) {
    super(undefined, SUPERVISOR_JOB)
    this.test = test
  }

  override childFailed(failure: unknown): boolean {
    this.test.recordFailure(failure)
    return false
  }
}

/** The root coroutine of a test. */
export class TestCoroutine extends LaunchedCoroutine {
  readonly scheduler: VirtualScheduler
  readonly scope: TestScopeView = new TestScopeView(this)
  readonly backgroundJob: JobNode = new BackgroundJob(this)
  private readonly failures = new Set<unknown>()
  private stage: "new" | "running" | "over" = "new"

  constructor(environment: Environment, scheduler: VirtualScheduler) {
    super(role("TestScopeImpl", "thrown", { dropsResult: true }), environment, () => {})
    this.scheduler = scheduler
  }

  recordFailure(failure: unknown): void {
    if (this.stage === "over") reportUncaught(EmptyCoroutineContext, failure)
    else this.failures.add(failure)
  }

  runTest(block: AnyBlock, timeout: DurationInput = DEFAULT_TIMEOUT_MILLIS): Promise<void> {
    const millis = toMillis("runTest", "timeout", timeout)
    if (millis <= 0) throw badArgument("runTest", "timeout", "positive", timeout)
    if (this.stage !== "new")
      throw new IllegalStateException("A TestScope runs one test. Make a new TestScope() for each.")
    this.stage = "running"
    this.block = block
    return this.execute(millis)
  }

  protected override createReceiver(): unknown {
    return this.scope
  }

  private async execute(timeout: number): Promise<void> {
    const collect = (_context: unknown, failure: unknown): void => this.recordFailure(failure)
    const runner = new TestRunner(this.scheduler)
    const deadline = now() + timeout
    const own: unknown[] = []
    uncaught.tests.add(collect)
    const stopWatching = watchCalls()
    try {
      // Not a dispatch when unconfined: that would make the body's own launches wait for it to suspend.
      this.launch(this.environment.executor.isUnconfined ? "UNDISPATCHED" : "DEFAULT")
      own.push(...(await finish(runner, this, deadline, timeout)))
      if (this.isCancelled && (own.length === 0 || !(this.outcome instanceof CancellationException)))
        own.push(this.outcome)
      this.backgroundJob.cancel()
      const cleanupDeadline = Math.max(deadline, now() + CLEANUP_MILLIS)
      own.push(...(await finish(runner, this.backgroundJob, cleanupDeadline, timeout)))
      // What is still queued runs even after a failure, but a failed test does not wait long for it.
      const isDrained = await runner.drain(own.length === 0 ? cleanupDeadline : now() + CLEANUP_MILLIS)
      if (!isDrained && !own.some((error) => error instanceof UncompletedCoroutinesError)) {
        own.push(
          new UncompletedCoroutinesError(
            "The test ended, but a coroutine outside its scope keeps using its scheduler. Launch it in backgroundScope, or cancel it.",
          ),
        )
      }
    } finally {
      stopWatching()
      uncaught.tests.delete(collect)
      this.stage = "over"
    }
    const all = [...new Set([...own, ...this.failures])]
    for (const later of all.slice(1)) this.suppress(all[0], later)
    if (all.length > 0) throw all[0]
  }
}

/** Runs until `job` completes. If it cannot, cancels it and returns the one error that says why. */
async function finish(runner: TestRunner, job: JobNode, deadline: number, timeout: number): Promise<Error[]> {
  const result = await runner.runUntilCompleted(job, deadline)
  if (result === "completed") return []
  const reason =
    result === "stuck"
      ? "can never finish: nothing is left that could resume it"
      : `did not finish within ${timeout} ms of real time`
  const advice =
    job.state === "Completing"
      ? "\nThe test body has ended. Launch coroutines that never end in backgroundScope, or cancel them."
      : ""
  const error = new UncompletedCoroutinesError(`The test ${reason}.\n${describeStuck(job)}${advice}`)
  if (!job.isCancelled) {
    job.cancel("The test timed out")
    await runner.runUntilCompleted(job, now() + CLEANUP_MILLIS)
  }
  return [error]
}

/** `TestScope`. */
export class TestScopeView extends Scope implements TestScope {
  private readonly test: TestCoroutine
  private background: CoroutineScope | undefined = undefined

  constructor(test: TestCoroutine) {
    super(test)
    this.test = test
  }

  get testScheduler(): VirtualScheduler {
    return this.test.scheduler
  }

  get backgroundScope(): CoroutineScope {
    return (this.background ??= CoroutineScope([
      this.coroutineContext,
      new BackgroundElement(),
      this.test.backgroundJob,
    ]))
  }

  get currentTime(): number {
    return this.testScheduler.currentTime
  }

  get testTimeSource(): TestTimeSource {
    return this.testScheduler.timeSource
  }

  readonly runCurrent = (): void => this.testScheduler.runCurrent()
  readonly advanceTimeBy = (time: DurationInput): void => this.testScheduler.advanceTimeBy(time)
  readonly advanceUntilIdle = (): void => this.testScheduler.advanceUntilIdle()

  readonly runTest = (first: unknown, second?: unknown): Promise<void> => {
    const block = second ?? first
    const options = (second === undefined ? {} : first) as RunTestOptions
    checkOptions("runTest", options, ["timeout"])
    checkBlock("runTest", block)
    return this.test.runTest(block, options.timeout)
  }
}

/** Makes a test's root coroutine, adding to `input` what virtual time and failure reporting need. */
export function createTestCoroutine(caller: string, input: ContextInput): TestCoroutine {
  const context = EmptyCoroutineContext.plus(mergeContext(caller, [], input))
  if (context.get(CoroutineExceptionHandler) !== null) {
    throw new IllegalArgumentException(
      `${caller}: context must not have a CoroutineExceptionHandler. Pass it to launch instead.`,
    )
  }
  const scheduler = context.get(TestCoroutineScheduler)
  const dispatcher = context.get(CoroutineDispatcher) ?? StandardTestDispatcher(scheduler)
  if (
    !(dispatcher instanceof VirtualDispatcher) ||
    (scheduler ?? dispatcher.scheduler) !== dispatcher.scheduler
  ) {
    throw badArgument(
      caller,
      "the context's dispatcher",
      "a StandardTestDispatcher or UnconfinedTestDispatcher on the test's scheduler",
      String(dispatcher),
    )
  }
  const handler = CoroutineExceptionHandler((_context, failure) => test.recordFailure(failure))
  const { environment, parent, signals } = place(caller, defaultEnvironment, undefined, [
    context,
    dispatcher,
    dispatcher.scheduler,
    handler,
  ])
  const test: TestCoroutine = new TestCoroutine(environment, dispatcher.scheduler).attach(parent, true)
  followSignals(test, signals)
  return test
}
