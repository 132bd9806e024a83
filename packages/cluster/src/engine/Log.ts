import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { now } from "@korou/core/utilities"

/** Starts an Effect beside the engine, with the program's loggers. */
export type Fork = <A, E>(effect: Effect.Effect<A, E>) => Fiber<A, E>

const GATHER_MILLIS = 500
const REPEAT_MILLIS = 30_000
const NAMES_SHOWN = 5

/** Tells the operator of outages, through Effect's logger. A routine start, join or stop says nothing. */
export class Log {
  private readonly fork: Fork
  private readonly saidAt = new Map<string, number>()
  private readonly gathered = new Map<string, Set<string>>()

  constructor(fork: Fork) {
    this.fork = fork
  }

  warn(text: string): void {
    this.fork(Effect.logWarning(`korou/cluster: ${text}`))
  }

  /** For what goes on, and is noticed again and again. */
  warnNowAndThen(text: string): void {
    if (now() < (this.saidAt.get(text) ?? -Infinity) + REPEAT_MILLIS) return
    this.saidAt.set(text, now())
    this.warn(text)
  }

  /** One line for all those of whom `text` is said within a moment, as they may be hundreds. */
  warnOf(text: string, names: readonly string[]): void {
    const all = this.gathered.get(text) ?? new Set()
    for (const name of names) all.add(name)
    if (this.gathered.has(text)) return
    this.gathered.set(text, all)
    const write = Effect.sync(() => {
      this.gathered.delete(text)
      const rest = all.size > NAMES_SHOWN ? ` and ${all.size - NAMES_SHOWN} more` : ""
      this.warn(`${text}: ${[...all].slice(0, NAMES_SHOWN).join(", ")}${rest}.`)
    })
    this.fork(Effect.delay(write, GATHER_MILLIS))
  }

  recovered(text: string): void {
    this.fork(Effect.logInfo(`korou/cluster: ${text}`))
  }
}
