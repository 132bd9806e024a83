import type { Input as DurationInput } from "effect/Duration"
import {
  type ContextInput,
  delay,
  Dispatchers,
  EmptyCoroutineContext,
  GlobalScope,
  type Suspend,
} from "@korou/core"
import { scopeOf } from "@korou/core/kernel"
import { badArgument, checkOptions, isOptionsObject, toMillis } from "@korou/core/utilities"
import { startChannelCoroutine } from "./ChannelCoroutine.ts"
import { clockOf } from "../support/clock.ts"
import { ProducerCoroutine, type ProducerReceiver } from "./ProducerCoroutine.ts"
import type { ReceiveChannel } from "../channel/ReceiveChannel.ts"

/** How a ticker spaces its ticks when the receiver is slow. */
export const TickerMode = /* @__PURE__ */ Object.freeze({
  /** Ticks keep to the original beat, and those that were missed are skipped. */
  FIXED_PERIOD: "FIXED_PERIOD",
  /** Each tick comes a full delay after the last one was received. */
  FIXED_DELAY: "FIXED_DELAY",
})

/** One of the two ticker modes. */
export type TickerMode = (typeof TickerMode)[keyof typeof TickerMode]

/** The named arguments of `ticker`. */
export interface TickerOptions {
  readonly delayMillis: DurationInput
  /** The wait before the first tick. The default is `delayMillis`. */
  readonly initialDelayMillis?: DurationInput | undefined
  /** Pass a test's dispatcher for virtual time, or a job to end the ticker with it. */
  readonly context?: ContextInput | undefined
  readonly mode?: TickerMode | undefined
}

const OPTIONS = ["delayMillis", "initialDelayMillis", "context", "mode"]

/**
 * A rendezvous channel that gives a tick every `delayMillis`. It starts at once in `GlobalScope`,
 * and runs until the channel is cancelled.
 *
 * ```ts
 * yield* ticker("1 second").consumeEach(() => refresh())
 * ```
 */
export function ticker(
  delayMillis: DurationInput,
  initialDelayMillis?: DurationInput,
  context?: ContextInput,
  mode?: TickerMode,
): ReceiveChannel<void>
export function ticker(options: TickerOptions): ReceiveChannel<void>
export function ticker(
  first: DurationInput | TickerOptions,
  initialDelayMillis?: DurationInput,
  context: ContextInput = EmptyCoroutineContext,
  mode: TickerMode = "FIXED_PERIOD",
): ReceiveChannel<void> {
  if (isOptionsObject(first) && OPTIONS.some((option) => option in first)) {
    checkOptions("ticker", first, OPTIONS)
    const options = first as TickerOptions
    return ticker(options.delayMillis, options.initialDelayMillis, options.context, options.mode)
  }
  const period = waitFor("delayMillis", first as DurationInput)
  const initialDelay = waitFor("initialDelayMillis", initialDelayMillis ?? period)
  if (!Object.hasOwn(TickerMode, mode)) {
    throw badArgument("ticker", "mode", "TickerMode.FIXED_PERIOD or FIXED_DELAY", mode)
  }
  return startChannelCoroutine<void, ProducerCoroutine<void>>(
    "ticker",
    ProducerCoroutine,
    scopeOf("ticker", "scope", GlobalScope).environment,
    undefined,
    { context: [Dispatchers.Unconfined, context] },
    (scope: ProducerReceiver<void>) => tick(scope, initialDelay, period, mode),
  ).channel
}

function waitFor(name: string, time: DurationInput): number {
  const millis = toMillis("ticker", name, time)
  if (millis < 0) throw badArgument("ticker", name, "zero or more", time)
  return millis
}

function* tick(
  scope: ProducerReceiver<void>,
  initialDelay: number,
  period: number,
  mode: TickerMode,
): Suspend<void> {
  const now = clockOf(scope.environment)
  const firstTick = now() + initialDelay
  const keepsBeat = mode === "FIXED_PERIOD" && period > 0 && period < Infinity
  yield* delay(initialDelay)
  for (;;) {
    yield* scope.send()
    yield* delay(keepsBeat ? period - (Math.max(0, now() - firstTick) % period) : period)
  }
}
