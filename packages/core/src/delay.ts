import type { Input as DurationInput } from "effect/Duration"
import { toMillis } from "./support/checks.ts"
import type { Coroutine } from "./coroutine/Coroutine.ts"
import type { Timer, TimerOwner } from "./dispatch/TimerQueue.ts"
import { mustRun } from "./suspension/unrun.ts"
import { PENDING, RESUME_PROMPTLY, Wait, type WaitDescription } from "./suspension/Wait.ts"
import type { Suspend } from "./suspension/Suspend.ts"

class DelayWait extends Wait<void> implements Timer {
  before: Timer | undefined = undefined
  after: Timer | undefined = undefined
  owner: TimerOwner | undefined = undefined
  deadline = 0
  sequence = 0
  private readonly millis: number

  constructor(millis: number) {
    super()
    this.millis = millis
  }

  get name(): string {
    return "delay"
  }

  describe(): WaitDescription {
    return { text: `in delay(${this.millis})` }
  }

  run(): void {
    if (!this.isWaiting) return
    const { environment } = this.frame
    if (environment.executor.firesTimersOf !== environment.timeSource) return this.resume()
    this.settleQuietly(RESUME_PROMPTLY, undefined)
    this.frame.run()
  }

  protected begin(frame: Coroutine): void | typeof PENDING {
    if (this.millis <= 0) return
    frame.ensureActive()
    const { environment } = frame
    if (this.millis !== Infinity) environment.timeSource.schedule(this, this.millis, environment)
    return PENDING
  }

  protected withdraw(): void {
    this.owner?.drop(this)
  }
}

class CancellationWait extends Wait<never> {
  get name(): string {
    return "awaitCancellation"
  }

  describe(): WaitDescription {
    return { text: "in awaitCancellation()" }
  }

  protected begin(frame: Coroutine): typeof PENDING {
    frame.ensureActive()
    return PENDING
  }

  protected withdraw(): void {}
}

/**
 * Suspends for at least `time`: milliseconds, or a duration such as `"5 seconds"`. It throws as
 * soon as the coroutine is cancelled. Zero or less returns at once; `Infinity` waits to be cancelled.
 */
export function delay(time: DurationInput): Suspend<void> {
  return mustRun("delay", new DelayWait(toMillis("delay", "time", time)))
}

/** Suspends until the coroutine is cancelled, then throws its `CancellationException`. */
export function awaitCancellation(): Suspend<never> {
  return mustRun("awaitCancellation", new CancellationWait())
}
