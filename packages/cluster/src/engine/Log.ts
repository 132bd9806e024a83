import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"

/** Starts an Effect beside the engine, with the program's loggers. */
export type Fork = <A, E>(effect: Effect.Effect<A, E>) => Fiber<A, E>

/** Tells the operator of outages, through Effect's logger. A routine start, join or stop says nothing. */
export class Log {
  private readonly fork: Fork

  constructor(fork: Fork) {
    this.fork = fork
  }

  warn(text: string): void {
    this.fork(Effect.logWarning(`korou/cluster: ${text}`))
  }

  recovered(text: string): void {
    this.fork(Effect.logInfo(`korou/cluster: ${text}`))
  }
}
