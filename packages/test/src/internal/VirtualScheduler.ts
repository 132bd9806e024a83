import type { Context } from "effect/Context"
import type { Input as DurationInput } from "effect/Duration"
import { AbstractCoroutineContextElement, type Runnable } from "../../../core/src/index.ts"
import {
  badArgument,
  detached,
  type Environment,
  HiddenElement,
  TaskTimer,
  type Timer,
  TimerQueue,
  type TimeSource,
  toMillis,
} from "../../../core/src/internal.ts"
import type { TestCoroutineScheduler } from "../TestCoroutineScheduler.ts"
import { withVirtualTime } from "./virtualServices.ts"

/** Marks the coroutines of `backgroundScope`. */
export class BackgroundElement extends HiddenElement {}

/** One queue for ready tasks and timers alike: by virtual time, then by arrival. */
export class VirtualScheduler
  extends AbstractCoroutineContextElement
  implements TestCoroutineScheduler, TimeSource
{
  currentTime = 0
  readonly events: TimerQueue = new TimerQueue()
  /** Called when an event is added. */
  readonly observers: Set<() => void> = new Set()
  private readonly services = new WeakMap<Environment, Context<never>>()

  schedule(timer: Timer, millis: number, environment: Environment | undefined): void {
    const isBackground =
      environment?.elements.some((element) => element instanceof BackgroundElement) ?? false
    this.events.add(timer, this.currentTime, millis, isBackground)
    for (const observer of this.observers) observer()
  }

  /** Queues `task` at the current time. */
  post(task: Runnable, environment: Environment | undefined): void {
    this.schedule(new TaskTimer(task), 0, environment)
  }

  adaptServices(environment: Environment): Context<never> {
    let services = this.services.get(environment)
    if (services === undefined)
      this.services.set(environment, (services = withVirtualTime(this, environment)))
    return services
  }

  /** When the next event is due, or `Infinity` if there is none. */
  get nextTime(): number {
    return this.events.peek()?.deadline ?? Infinity
  }

  /** Moves time to the next event and runs it. There must be one. */
  runNext(): void {
    const event = this.events.peek() as Timer
    event.owner?.drop(event)
    this.currentTime = event.deadline
    detached((task) => task.run(), event)
  }

  readonly runCurrent = (): void => {
    const time = this.currentTime
    while (this.nextTime <= time) this.runNext()
  }

  readonly advanceTimeBy = (time: DurationInput): void => {
    const millis = toMillis("advanceTimeBy", "time", time)
    if (millis < 0 || millis === Infinity) {
      throw badArgument(
        "advanceTimeBy",
        "time",
        "finite and not negative (advanceUntilIdle runs everything)",
        time,
      )
    }
    const target = this.currentTime + millis
    while (this.nextTime < target) this.runNext()
    this.currentTime = Math.max(this.currentTime, target)
  }

  readonly advanceUntilIdle = (): void => {
    while (this.events.foreground > 0) this.runNext()
  }

  override toString(): string {
    return "TestCoroutineScheduler"
  }
}
