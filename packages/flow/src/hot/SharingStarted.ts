import type { Input as DurationInput } from "effect/Duration"
import { delay, type Suspend } from "@korou/core"
import { checkOptions, isOptionsObject } from "@korou/core/utilities"
import { makeFlow } from "../cold/FlowBase.ts"
import { pushOne } from "../sink/Sink.ts"
import type { Flow } from "../Flow.ts"
import type { FlowCollector } from "../FlowCollector.ts"
import { toNonNegativeMillis } from "../support/time.ts"
import type { StateFlow } from "../StateFlow.ts"

/** What a `SharingStarted` tells the sharing coroutine to do. */
export const SharingCommand = Object.freeze({
  /** Collect the upstream. */
  START: "START",
  /** Cancel the upstream. */
  STOP: "STOP",
  /** Cancel the upstream, and empty the replay cache or return the state to its initial value. */
  STOP_AND_RESET_REPLAY_CACHE: "STOP_AND_RESET_REPLAY_CACHE",
})

/** One of the three commands. */
export type SharingCommand = (typeof SharingCommand)[keyof typeof SharingCommand]

/** Decides when `shareIn` and `stateIn` run their upstream. Any object with this method is a strategy. */
export interface SharingStarted {
  /** The commands for a given number of subscribers. Repeats are ignored, and the last one stays in force. */
  command(subscriptionCount: StateFlow<number>): Flow<SharingCommand>
}

/** The named arguments of `SharingStarted.WhileSubscribed`. */
export interface WhileSubscribedOptions {
  /** How long the upstream runs on after the last subscriber has left. The default is 0. */
  readonly stopTimeout?: DurationInput | undefined
  /** How long after that the replay cache is kept. The default is for ever. */
  readonly replayExpiration?: DurationInput | undefined
}

class StartedWhileSubscribed implements SharingStarted {
  private readonly stopTimeout: number
  private readonly replayExpiration: number

  constructor({ stopTimeout = 0, replayExpiration = Infinity }: WhileSubscribedOptions) {
    this.stopTimeout = toNonNegativeMillis("WhileSubscribed", "stopTimeout", stopTimeout)
    this.replayExpiration = toNonNegativeMillis("WhileSubscribed", "replayExpiration", replayExpiration)
  }

  command(subscriptionCount: StateFlow<number>): Flow<SharingCommand> {
    return subscriptionCount
      .transformLatest<SharingCommand>((count, collector) =>
        count > 0 ? collector.emit("START") : this.stop(collector),
      )
      .dropWhile((command) => command !== "START")
      .distinctUntilChanged()
  }

  toString(): string {
    const { stopTimeout, replayExpiration } = this
    const parts = [
      ...(stopTimeout > 0 ? [`stopTimeout=${stopTimeout}ms`] : []),
      ...(replayExpiration < Infinity ? [`replayExpiration=${replayExpiration}ms`] : []),
    ]
    return `SharingStarted.WhileSubscribed(${parts.join(", ")})`
  }

  private *stop({ emit }: FlowCollector<SharingCommand>): Suspend<void> {
    yield* delay(this.stopTimeout)
    if (this.replayExpiration > 0) {
      yield* emit("STOP")
      yield* delay(this.replayExpiration)
    }
    yield* emit("STOP_AND_RESET_REPLAY_CACHE")
  }
}

function named(name: string, command: SharingStarted["command"]): SharingStarted {
  return Object.freeze({ command, toString: () => `SharingStarted.${name}` })
}

function WhileSubscribed(options: WhileSubscribedOptions): SharingStarted
function WhileSubscribed(stopTimeout?: DurationInput, replayExpiration?: DurationInput): SharingStarted
function WhileSubscribed(
  first?: WhileSubscribedOptions | DurationInput,
  second?: DurationInput,
): SharingStarted {
  // A duration can be a plain object too, such as `{ seconds: 5 }`.
  const isNamed = isOptionsObject(first) && !Object.keys(first).some((key) => /^[a-z]+s$/.test(key))
  const options = isNamed ? first : { stopTimeout: first, replayExpiration: second }
  checkOptions("WhileSubscribed", options, ["stopTimeout", "replayExpiration"])
  return new StartedWhileSubscribed(options as WhileSubscribedOptions)
}

/** The built-in strategies. */
export const SharingStarted = Object.freeze({
  /** Starts at once and never stops. Values that come before a subscriber are only in the replay cache. */
  Eagerly: named("Eagerly", () => makeFlow<SharingCommand>((sink) => pushOne(sink, "START"))),
  /** Starts with the first subscriber and never stops. */
  Lazily: named("Lazily", (subscriptionCount) =>
    subscriptionCount
      .filter((count) => count > 0)
      .map((): SharingCommand => "START")
      .distinctUntilChanged(),
  ),
  /** Runs while there are subscribers, and for `stopTimeout` after the last has left. */
  WhileSubscribed,
})
