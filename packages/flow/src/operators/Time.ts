import type { Input as DurationInput } from "effect/Duration"
import { Channel, type ChannelResult, onTimeout, select } from "@korou/channels"
import { delay, type Suspend, TimeoutCancellationException } from "@korou/core"
import type { Coroutine } from "@korou/core/kernel"
import { toMillis } from "@korou/core/utilities"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { asChannelFlow, buffered } from "../concurrent/BufferedFlow.ts"
import { NO_BUFFERING } from "../concurrent/buffering.ts"
import { produceChild } from "../concurrent/ChannelFlow.ts"
import { scopedFlow } from "../concurrent/flowScope.ts"
import { onElement, onElementOf } from "../concurrent/onElement.ts"
import type { Flow } from "../Flow.ts"
import { type Maybe, NONE, pushOne, type Sink } from "../sink/Sink.ts"
import { newChildCancellation } from "../support/cancellations.ts"
import { formatMillis, toNonNegativeMillis, toPositiveMillis } from "../support/time.ts"

/** Kotlin's operators of time. Each collects the upstream in a coroutine of its own. */
export interface TimeOperators<T> {
  /**
   * Emits an element once `timeout` has passed with no newer one. The last element is always
   * emitted, as soon as the upstream completes. A function chooses the timeout for each element.
   *
   * ```ts
   * const typed = flowOf("k", "ko", "kor").onEach(() => delay(100))
   * yield* typed.debounce(250).collect(console.log)
   * // Prints: kor
   * ```
   */
  debounce(timeout: DurationInput | ((value: T) => DurationInput)): Flow<T>
  /**
   * Emits, once each `period`, the latest element that came in it. One that is waiting at the end is not emitted.
   *
   * ```ts
   * const readings = flowOf(1, 2, 3, 4, 5).onEach(() => delay(100))
   * yield* readings.sample(220).collect(console.log)
   * // Prints: 2, 4
   * ```
   */
  sample(period: DurationInput): Flow<T>
  /**
   * Throws `TimeoutCancellationException` if the upstream takes longer than `timeout` for an
   * element. The time that the collector takes does not count.
   *
   * ```ts
   * const gaps = flowOf(100, 200, 900).onEach((millis) => delay(millis))
   * yield* gaps.timeout(500).catch(() => console.log("too slow")).collect(console.log)
   * // Prints: 100, 200, too slow
   * ```
   */
  timeout(timeout: DurationInput): Flow<T>
}

const timedOut = (): undefined => undefined

function* debounceInto<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  timeoutOf: (value: T) => number,
): Suspend<void> {
  const onValue = onElementOf(scope, upstream)
  let held: Maybe<T> = NONE
  for (;;) {
    let result: ChannelResult<T> | undefined
    if (held === NONE) {
      result = yield* select(onValue)
    } else {
      const millis = timeoutOf(held)
      if (millis > 0) result = yield* select(onTimeout(millis, timedOut), onValue)
    }
    if (result?.isSuccess === true) {
      held = result.getOrThrow()
      continue
    }
    if (held !== NONE) yield* pushOne(sink, held)
    if (result !== undefined) return
    held = NONE
  }
}

function* tick(ticks: Sink<void>, period: number): Suspend<void> {
  for (;;) {
    yield* delay(period)
    yield* pushOne(ticks, undefined)
  }
}

function* sampleInto<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  period: number,
): Suspend<void> {
  const onValue = onElementOf(scope, upstream, Channel.CONFLATED)
  const ticks = produceChild<void>(scope, 0, (sender) => tick(sender, period))
  const onTick = ticks.onReceive(timedOut)
  let held: Maybe<T> = NONE
  for (;;) {
    const result = yield* select(onValue, onTick)
    if (result?.isClosed === true) return ticks.cancel(newChildCancellation())
    if (result === undefined && held !== NONE) yield* pushOne(sink, held)
    held = result === undefined ? NONE : result.getOrThrow()
  }
}

function* timeoutInto<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  millis: number,
): Suspend<void> {
  if (millis <= 0) throw new TimeoutCancellationException("Timed out immediately")
  const rendezvous = asChannelFlow(buffered(upstream, { ...NO_BUFFERING, capacity: 0 }))
  const onValue = onElement(rendezvous.open(scope, scope.launchScope))
  const onSilence = onTimeout(millis, timedOut)
  for (;;) {
    const result = yield* select(onValue, onSilence)
    if (result === undefined)
      throw new TimeoutCancellationException(`Timed out waiting for ${formatMillis(millis)}`)
    if (result.isClosed) return
    yield* pushOne(sink, result.getOrThrow())
  }
}

/** Implements `TimeOperators`. */
export const timeOperators = <T>(): Methods<TimeOperators<T>, T> => ({
  debounce(timeout) {
    const read = (time: DurationInput): number => toNonNegativeMillis("debounce", "timeout", time)
    if (typeof timeout === "function")
      return scopedFlow((sink, scope) => debounceInto(sink, scope, this, (value) => read(timeout(value))))
    const millis = read(timeout)
    return millis === 0 ? this : scopedFlow((sink, scope) => debounceInto(sink, scope, this, () => millis))
  },

  sample(period) {
    const millis = toPositiveMillis("sample", "period", period)
    return scopedFlow((sink, scope) => sampleInto(sink, scope, this, millis))
  },

  timeout(timeout) {
    const millis = toMillis("timeout", "timeout", timeout)
    return scopedFlow((sink, scope) => timeoutInto(sink, scope, this, millis))
  },
})
