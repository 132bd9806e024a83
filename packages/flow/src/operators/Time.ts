import type { Input as DurationInput } from "effect/Duration"
import { Channel, type ChannelResult, onTimeout, select } from "@korou/channels"
import { delay, type Suspend, TimeoutCancellationException } from "@korou/core"
import { type Coroutine, toMillis } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import { asChannelFlow, buffered, NO_BUFFERING } from "../internal/ChannelFlow.ts"
import type { AnyFlow, Methods } from "../internal/FlowBase.ts"
import { onElement, produceChild, scopedFlow } from "../internal/flowScope.ts"
import { NONE, pushOne, type Sink } from "../internal/Sink.ts"
import { newChildCancellation } from "../internal/stopping.ts"
import { formatMillis, toNonNegativeMillis, toPositiveMillis } from "../internal/time.ts"

/** Kotlin's operators of time. Each collects the upstream in a coroutine of its own. */
export interface TimeOperators<T> {
  /**
   * Emits an element once `timeout` has passed with no newer one. The last element is always
   * emitted, as soon as the upstream completes. A function chooses the timeout for each element.
   */
  debounce(timeout: DurationInput | ((value: T) => DurationInput)): Flow<T>
  /** Emits, once each `period`, the latest element that came in it. One that is waiting at the end is not emitted. */
  sample(period: DurationInput): Flow<T>
  /**
   * Throws `TimeoutCancellationException` if the upstream takes longer than `timeout` for an
   * element. The time that the collector takes does not count.
   */
  timeout(timeout: DurationInput): Flow<T>
}

const timedOut = (): undefined => undefined

function* debounceInto(
  sink: Sink<unknown>,
  scope: Coroutine,
  upstream: AnyFlow,
  timeoutOf: (value: unknown) => number,
): Suspend<void> {
  const onValue = onElement(produceChild(scope, 0, (values) => upstream.collectInto(values)))
  let held: unknown = NONE
  for (;;) {
    let result: ChannelResult<unknown> | undefined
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

function* tick(ticks: Sink<unknown>, period: number): Suspend<void> {
  for (;;) {
    yield* delay(period)
    yield* pushOne(ticks, undefined)
  }
}

function* sampleInto(
  sink: Sink<unknown>,
  scope: Coroutine,
  upstream: AnyFlow,
  period: number,
): Suspend<void> {
  const onValue = onElement(produceChild(scope, Channel.CONFLATED, (values) => upstream.collectInto(values)))
  const ticks = produceChild(scope, 0, (sender) => tick(sender, period))
  const onTick = ticks.onReceive(timedOut)
  let held: unknown = NONE
  for (;;) {
    const result = yield* select(onValue, onTick)
    if (result?.isClosed === true) return ticks.cancel(newChildCancellation())
    if (result === undefined && held !== NONE) yield* pushOne(sink, held)
    held = result === undefined ? NONE : result.getOrThrow()
  }
}

function* timeoutInto(
  sink: Sink<unknown>,
  scope: Coroutine,
  upstream: AnyFlow,
  millis: number,
): Suspend<void> {
  if (millis <= 0) throw new TimeoutCancellationException("Timed out immediately")
  const rendezvous = asChannelFlow(buffered(upstream, { ...NO_BUFFERING, capacity: 0 }))
  const onValue = onElement(rendezvous.open({ environment: scope.environment, owner: scope }))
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
export const timeOperators: Methods<TimeOperators<unknown>> = {
  debounce(timeout: DurationInput | ((value: unknown) => DurationInput)) {
    const read = (time: DurationInput): number => toNonNegativeMillis("debounce", "timeout", time)
    if (typeof timeout === "function")
      return scopedFlow((sink, scope) => debounceInto(sink, scope, this, (value) => read(timeout(value))))
    const millis = read(timeout)
    return millis === 0 ? this : scopedFlow((sink, scope) => debounceInto(sink, scope, this, () => millis))
  },

  sample(period: DurationInput) {
    const millis = toPositiveMillis("sample", "period", period)
    return scopedFlow((sink, scope) => sampleInto(sink, scope, this, millis))
  },

  timeout(timeout: DurationInput) {
    const millis = toMillis("timeout", "timeout", timeout)
    return scopedFlow((sink, scope) => timeoutInto(sink, scope, this, millis))
  },
}
