import type { Input as DurationInput } from "effect/Duration"
import { type CoroutineScope, EmptyCoroutineContext, type Resolved } from "@korou/core"
import { type BlockResult, checkBlock } from "@korou/core/kernel"
import {
  badArgument,
  checkCount,
  checkFunction,
  checkOptions,
  KorouException,
  nameException,
  toMillis,
} from "@korou/core/utilities"
import { cancellingRun, type Subject } from "./internal/cancellingRun.ts"
import { describeValue } from "./internal/describe.ts"
import { describeStrike, StepWatcher, strikesAt } from "./internal/StepWatcher.ts"
import { createTestCoroutine } from "./internal/TestCoroutine.ts"

const CALLER = "exploreCancellations"

/** The named arguments of `exploreCancellations`. Both functions may be plain, suspend or be `async`. */
export interface ExploreCancellationsOptions<SetUp> {
  /** Runs before each run, and is never cancelled. The block and `check` get what it returns. */
  readonly setUp?: (() => SetUp) | undefined
  /** Runs after each run, once all that the block left behind has ended, and throws if something was lost. */
  readonly check: (state: Resolved<SetUp>) => unknown
  /** Runs on the real clock, as a block that does I/O must. By default time is virtual, as in `runTest`. */
  readonly realTime?: boolean | undefined
  /** Cancels at this step only, to replay a failure. The first is 1. */
  readonly step?: number | undefined
  /** The real time that each run may take. The default is 60 seconds. */
  readonly timeout?: DurationInput | undefined
}

/** A run of `exploreCancellations` failed. The failure of the check or of the block is the `cause`. */
export class FailingCancellationError extends KorouException {
  /** Replays the run, as the option `step`. It is undefined if the run was the one that is not cancelled. */
  readonly step: number | undefined

  constructor(message: string, step: number | undefined, cause: unknown) {
    super(message, { cause })
    this.step = step
  }
}
nameException(FailingCancellationError, "FailingCancellationError")

/**
 * Runs `block` once to its end, and notes each step at which it or a child suspends. Then, for each step,
 * it runs the block again and cancels it: before the step, during it, and between its result and the
 * resume. At the same three moments, it makes each `withTimeout` around the step strike.
 *
 * After every run it waits for what was left behind and calls `check`. The first failure, of `check` or of
 * any coroutine, rejects the promise with a `FailingCancellationError` that names the step's line.
 *
 * ```ts
 * await exploreCancellations(
 *   { setUp: () => new Shop(), check: (shop) => expect(shop.reserved).toBe(shop.paid) },
 *   (shop) => shop.order("tea"),
 * )
 * ```
 */
export function exploreCancellations<SetUp = undefined>(
  options: ExploreCancellationsOptions<SetUp>,
  block: (state: Resolved<SetUp>, scope: CoroutineScope) => BlockResult,
): Promise<void> {
  checkOptions(CALLER, options, ["setUp", "check", "realTime", "step", "timeout"])
  checkBlock(CALLER, block)
  const { setUp = () => {}, check, realTime = false, step, timeout } = options
  checkFunction(CALLER, "setUp", setUp)
  checkFunction(CALLER, "check", check)
  if (typeof realTime !== "boolean") throw badArgument(CALLER, "realTime", "true or false", realTime)
  if (step !== undefined) checkCount(CALLER, "step", step, 1)
  if (timeout !== undefined && toMillis(CALLER, "timeout", timeout) <= 0)
    throw badArgument(CALLER, "timeout", "positive", timeout)
  return explore({ setUp, block, check, realTime } as Subject, step, timeout)
}

async function explore(subject: Subject, only: number | undefined, timeout?: DurationInput): Promise<void> {
  const run = (watcher: StepWatcher): Promise<void> =>
    createTestCoroutine(CALLER, EmptyCoroutineContext).runTest(() => cancellingRun(subject, watcher), timeout)

  const whole = new StepWatcher(undefined)
  await run(whole).catch((failure: unknown) => {
    const message = `It failed with no cancellation at all.\n${describeValue(failure)}`
    throw new FailingCancellationError(message, undefined, failure)
  })
  const { steps } = whole
  if (steps.length === 0)
    throw badArgument(CALLER, "block", "one that suspends, or there is nothing to cancel", subject.block)
  if (only !== undefined && only > steps.length)
    throw badArgument(CALLER, "step", `at most ${steps.length}, which is how many the block has`, only)

  for (const step of only === undefined ? steps : steps.slice(only - 1, only)) {
    for (const strike of strikesAt(step)) {
      const watcher = new StepWatcher(strike)
      await run(watcher).catch((failure: unknown) => {
        const where = describeStrike(strike, watcher.struck ?? step, steps.length)
        const replay = `Replay it with exploreCancellations({ ...options, step: ${step.number} }, block).`
        const message = `${where}\n${replay}\n${describeValue(failure)}`
        throw new FailingCancellationError(message, step.number, failure)
      })
    }
  }
}
