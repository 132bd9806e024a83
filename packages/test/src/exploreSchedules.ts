import type { Input as DurationInput } from "effect/Duration"
import { type Block, EmptyCoroutineContext } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import {
  badArgument,
  checkCount,
  checkOptions,
  KorouException,
  nameException,
  toMillis,
} from "@korou/core/utilities"
import { describeValue } from "./internal/describe.ts"
import { Shuffle } from "./internal/Shuffle.ts"
import { createTestCoroutine } from "./internal/TestCoroutine.ts"
import type { TestScope } from "./TestScope.ts"

const DEFAULT_RUNS = 100
const DEFAULT_ORDER = 0

/** The named arguments of `exploreSchedules`. */
export interface ExploreOptions {
  /** How many orders to try. The default is 100. */
  readonly runs?: number | undefined
  /** The first run's seed; each later run adds one. The default is 0, which is the order of `runTest`. */
  readonly seed?: number | undefined
  /** The real time that each run may take. The default is 60 seconds. */
  readonly timeout?: DurationInput | undefined
}

/** A run of `exploreSchedules` failed. The test's own failure is the `cause`. */
export class FailingScheduleError extends KorouException {
  /** Replays the run: `exploreSchedules({ seed, runs: 1 }, block)`. */
  readonly seed: number

  constructor(message: string, seed: number, cause: unknown) {
    super(message, { cause })
    this.seed = seed
  }
}
nameException(FailingScheduleError, "FailingScheduleError")

/**
 * Runs `block` as `runTest` does, again and again. Whenever several coroutines are ready at the same
 * virtual instant, a seed picks which goes first. The first run that fails rejects the promise with
 * a `FailingScheduleError`. Make all the test's state inside the block.
 *
 * ```ts
 * await exploreSchedules({ runs: 200 }, function* () {
 *   const account = new Account()
 *   yield* joinAll(launch(() => account.deposit(5)), launch(() => account.addInterest(1)))
 *   expect(account.balance).toBe(6)
 * })
 * ```
 */
export function exploreSchedules(block: Block<TestScope>): Promise<void>
export function exploreSchedules(options: ExploreOptions, block: Block<TestScope>): Promise<void>
export function exploreSchedules(first: unknown, second?: Block<TestScope>): Promise<void> {
  const caller = "exploreSchedules"
  const block = second ?? (first as Block<TestScope>)
  checkBlock(caller, block)
  const options = (second === undefined ? {} : first) as ExploreOptions
  checkOptions(caller, options, ["runs", "seed", "timeout"])
  const { runs = DEFAULT_RUNS, seed = DEFAULT_ORDER, timeout } = options
  checkCount(caller, "runs", runs, 1)
  if (!Number.isSafeInteger(seed) || !Number.isSafeInteger(seed + runs))
    throw badArgument(caller, "seed", "a safe integer", seed)
  if (timeout !== undefined && toMillis(caller, "timeout", timeout) <= 0)
    throw badArgument(caller, "timeout", "positive", timeout)
  return explore(block, seed, runs, timeout)
}

async function explore(
  block: Block<TestScope>,
  firstSeed: number,
  runs: number,
  timeout: DurationInput | undefined,
): Promise<void> {
  for (let run = 1, seed = firstSeed; run <= runs; run++, seed++) {
    const test = createTestCoroutine("exploreSchedules", EmptyCoroutineContext)
    test.scheduler.shuffle = seed === DEFAULT_ORDER ? undefined : new Shuffle(seed)
    try {
      await test.runTest(block, timeout)
    } catch (failure) {
      const order = seed === DEFAULT_ORDER ? ", in the default order" : ""
      const replay = `exploreSchedules({ seed: ${seed}, runs: 1 }, block)`
      const message = `Run ${run} of ${runs} failed${order}. Replay it with ${replay}.\n${describeValue(failure)}`
      throw new FailingScheduleError(message, seed, failure)
    } finally {
      // After `setMain`, the scheduler outlives the run.
      test.scheduler.shuffle = undefined
    }
  }
}
