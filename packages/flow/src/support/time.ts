import type { Input as DurationInput } from "effect/Duration"
import { type Coroutine, TaskTimer } from "@korou/core/kernel"
import { badArgument, toMillis } from "@korou/core/utilities"

/** A duration argument that may be zero. */
export function toNonNegativeMillis(caller: string, name: string, time: DurationInput): number {
  const millis = toMillis(caller, name, time)
  if (millis < 0) throw badArgument(caller, name, "zero or more", time)
  return millis
}

/** A duration argument that must be more than zero. */
export function toPositiveMillis(caller: string, name: string, time: DurationInput): number {
  const millis = toMillis(caller, name, time)
  if (millis <= 0) throw badArgument(caller, name, "more than zero", time)
  return millis
}

/** Whole milliseconds as Kotlin prints a `Duration`: `250ms`, `1.5s`, `1h 0m 1s`. */
export function formatMillis(millis: number): string {
  if (millis < 1000) return `${millis}ms`
  const amounts = [
    Math.floor(millis / 86_400_000),
    Math.floor(millis / 3_600_000) % 24,
    Math.floor(millis / 60_000) % 60,
    (millis % 60_000) / 1000,
  ]
  return amounts
    .map((amount, unit) => `${amount}${"dhms"[unit]}`)
    .slice(amounts.findIndex(Boolean), amounts.findLastIndex(Boolean) + 1)
    .join(" ")
}

/** A timer on a coroutine's clock, for operators whose deadline outlasts one suspension. */
export class Alarm {
  private readonly timer = new TaskTimer(this)
  private action: (() => void) | undefined

  /** Calls `action` after `millis`, outside any coroutine. */
  constructor({ environment }: Coroutine, millis: number, action: () => void) {
    this.action = action
    if (millis !== Infinity) environment.timeSource.schedule(this.timer, millis, environment)
  }

  /** Whether it has neither gone off nor been cancelled. */
  get isSet(): boolean {
    return this.action !== undefined
  }

  run(): void {
    const { action } = this
    this.action = undefined
    action?.()
  }

  cancel(): void {
    this.action = undefined
    this.timer.owner?.drop(this.timer)
  }
}
