import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"
import { type Awaitable, CancellationException, type Suspend } from "@korou/core"
import { awaitReturned, checkBlock, currentFrame } from "@korou/core/kernel"
import { badArgument, checkCount, checkFunction, checkOptions, isOptionsObject } from "@korou/core/utilities"
import type { Flow } from "../Flow.ts"
import type { BlockResult, FlowCollector } from "../FlowCollector.ts"
import { Collector } from "../cold/Collector.ts"
import { type FlowBase, makeFlow } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { WatchingSink } from "../sink/WatchingSink.ts"
import { NONE, type Sink } from "../sink/Sink.ts"
import { suppressing } from "../support/failures.ts"
import { isSpentSource } from "../support/oneShot.ts"

type FailureTest = (cause: unknown) => Awaitable<boolean>

/** Operators for failures of the upstream. What the collector throws, and its cancellation, pass through them. */
export interface ErrorOperators<T> {
  /**
   * Runs `action` in place of the upstream's failure. It may emit, or throw.
   *
   * ```ts
   * const numbers = flowOf("1", "oops", "3").map((text) => BigInt(text))
   * yield* numbers.catch((_error, { emit }) => emit(0n)).collect(console.log)
   * // Prints: 1n, 0n
   * ```
   */
  catch<R = never>(action: (cause: unknown, collector: FlowCollector<T | R>) => BlockResult): Flow<T | R>
  /**
   * Collects the upstream again after a failure that matches, at most `retries` times: for ever by default.
   *
   * ```ts
   * let tries = 0
   * const flaky = asFlow(() => check(++tries === 3, "offline"))
   * yield* flaky.retry(5).collect(() => console.log("try", tries, "worked"))
   * // Prints: try 3 worked
   * ```
   */
  retry(retries?: number | { readonly retries?: number | undefined }, predicate?: FailureTest): Flow<T>
  retry(predicate: FailureTest): Flow<T>
  /**
   * Collects the upstream again while `predicate` returns true. `attempt` counts from zero.
   *
   * ```ts
   * let tries = 0
   * yield* asFlow(() => check(++tries === 3, "offline"))
   *   .retryWhen((_error, attempt) => {
   *     console.log("attempt", attempt, "failed")
   *     return attempt < 5
   *   })
   *   .collect(() => console.log("connected"))
   * // Prints: attempt 0 failed, attempt 1 failed, connected
   * ```
   */
  retryWhen<R = never>(
    predicate: (cause: unknown, attempt: number, collector: FlowCollector<T | R>) => Awaitable<boolean>,
  ): Flow<T | R>
  /**
   * Retries failures that match, waiting as an Effect `Schedule` says. When the schedule ends, the
   * last failure is thrown. Each collection starts the schedule afresh.
   *
   * ```ts
   * let tries = 0
   * const flaky = asFlow(() => check(++tries === 3, "offline"))
   * yield* flaky
   *   .retryWithBackoff(Schedule.exponential("100 millis")) // waits 100 ms, then 200 ms
   *   .collect(() => console.log("try", tries, "worked"))
   * // Prints: try 3 worked
   * ```
   */
  retryWithBackoff(
    schedule: Schedule.Schedule<unknown, never, unknown, unknown>,
    predicate?: FailureTest,
  ): Flow<T>
}

/** Collects `upstream`, and returns its own failure or `NONE`. Anything else is thrown. */
function* attempt<T>(upstream: FlowBase<T>, sink: Sink<T>): Suspend<unknown> {
  const watched = new WatchingSink(sink)
  try {
    yield* upstream.collectInto(watched)
    return NONE
  } catch (error) {
    const frame = currentFrame("collect")
    if (Object.is(error, watched.failure) || frame.isOwnCancellation(error)) throw error
    if (watched.failure === NONE) return error
    // The collector has failed, so it must get nothing more, whatever the upstream made of that.
    throw error instanceof CancellationException
      ? suppressing(watched.failure, error)
      : suppressing(error, watched.failure)
  }
}

function* recover<T>(
  sink: Sink<T>,
  upstream: FlowBase<T>,
  action: (cause: unknown, collector: FlowCollector<T>) => unknown,
): Suspend<void> {
  const cause = yield* attempt(upstream, sink)
  if (cause !== NONE) yield* awaitReturned(action(cause, new Collector(sink)))
}

type RetryTest<T> = (cause: unknown, attempt: number, collector: FlowCollector<T>) => Awaitable<boolean>

function* retryWhile<T>(sink: Sink<T>, upstream: FlowBase<T>, predicate: RetryTest<T>): Suspend<void> {
  const collector = new Collector(sink)
  for (let count = 0; ; count++) {
    const cause = yield* attempt(upstream, sink)
    if (cause === NONE) return
    if (isSpentSource(cause) || !(yield* awaitReturned(predicate(cause, count, collector)))) throw cause
  }
}

type AnySchedule = Schedule.Schedule<unknown, unknown, unknown>

function* retryOnSchedule<T>(
  sink: Sink<T>,
  upstream: FlowBase<T>,
  schedule: AnySchedule,
  predicate: FailureTest,
): Suspend<void> {
  let sleepAfter: ((cause: unknown) => Pull.Pull<unknown, unknown, unknown>) | undefined
  for (let cause = yield* attempt(upstream, sink); cause !== NONE; cause = yield* attempt(upstream, sink)) {
    if (isSpentSource(cause) || !(yield* awaitReturned(predicate(cause)))) throw cause
    sleepAfter ??= yield* Schedule.toStepWithSleep(schedule)
    if (!(yield* Pull.catchDone(Effect.as(sleepAfter(cause), true), () => Effect.succeed(false)))) throw cause
  }
}

const always: FailureTest = () => true

/** Implements `ErrorOperators`. */
export const errorOperators = <T>(): Methods<ErrorOperators<T>, T> => ({
  catch<R>(action: (cause: unknown, collector: FlowCollector<T | R>) => BlockResult) {
    checkBlock("catch", action)
    return makeFlow<T | R>((sink) => recover<T | R>(sink, this, action))
  },

  retry(
    first?: number | { retries?: number | undefined } | FailureTest,
    second: FailureTest = always,
  ): Flow<T> {
    const [limit, predicate] = typeof first === "function" ? [undefined, first] : [first, second]
    const options = isOptionsObject(limit) ? limit : { retries: limit }
    checkOptions("retry", options, ["retries"])
    const { retries = Infinity } = options
    if (retries !== Infinity) checkCount("retry", "retries", retries, 1)
    checkFunction("retry", "predicate", predicate)
    return this.retryWhen((cause, count) => count < retries && predicate(cause))
  },

  retryWhen(predicate) {
    checkFunction("retryWhen", "predicate", predicate)
    return makeFlow((sink) => retryWhile(sink, this, predicate))
  },

  retryWithBackoff(schedule, predicate = always) {
    if (!Schedule.isSchedule(schedule))
      throw badArgument(
        "retryWithBackoff",
        "schedule",
        'an Effect Schedule, such as Schedule.exponential("100 millis")',
        schedule,
      )
    checkFunction("retryWithBackoff", "predicate", predicate)
    return makeFlow((sink) => retryOnSchedule(sink, this, schedule as AnySchedule, predicate))
  },
})
