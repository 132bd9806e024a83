import type { Context } from "effect/Context"
import type { Input as DurationInput } from "effect/Duration"
import { AbstractCoroutineContextElement, type Runnable } from "@korou/core"
import {
  detached,
  type Environment,
  TaskTimer,
  type Timer,
  TimerQueue,
  type TimeSource,
} from "@korou/core/kernel"
import { badArgument, toMillis } from "@korou/core/utilities"
import type { TestCoroutineScheduler } from "../TestCoroutineScheduler.ts"
import type { TestTimeSource } from "../TestTimeSource.ts"
import { BackgroundElement } from "./BackgroundElement.ts"
import type { Shuffle } from "./Shuffle.ts"
import { withVirtualTime } from "./virtualServices.ts"
import { END_OF_TIME, virtualTimeSource } from "./virtualTimeSource.ts"

/** One queue for ready tasks and timers alike: by virtual time, then by arrival. */
export class VirtualScheduler
  extends AbstractCoroutineContextElement
  implements TestCoroutineScheduler, TimeSource
{
  currentTime = 0
  readonly timeSource: TestTimeSource = virtualTimeSource(this)
  /** Reorders the events that are due at the same instant, for `exploreSchedules`. */
  shuffle: Shuffle | undefined = undefined
  /** Called when an event is added. */
  readonly observers: Set<() => void> = new Set()
  private readonly events = new TimerQueue()
  /** The events that are due now, by the place that `shuffle` gave them. */
  private readonly shuffled = new TimerQueue()
  private readonly services = new WeakMap<Environment, Context<never>>()

  now(): number {
    return this.currentTime
  }

  schedule(timer: Timer, millis: number, environment: Environment | undefined): void {
    const isBackground =
      environment?.elements.some((element) => element instanceof BackgroundElement) ?? false
    this.events.add(timer, this.currentTime, Math.min(millis, END_OF_TIME - this.currentTime), isBackground)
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
    return this.shuffled.size > 0 ? this.currentTime : (this.events.peek()?.deadline ?? Infinity)
  }

  get hasEvents(): boolean {
    return this.events.size + this.shuffled.size > 0
  }

  /** Moves time to the next event and runs it. There must be one. */
  runNext(): void {
    this.currentTime = this.nextTime
    if (this.shuffle !== undefined) this.shuffleDueEvents(this.shuffle)
    const event = this.shuffled.peek() ?? (this.events.peek() as Timer)
    event.owner?.drop(event)
    detached((task) => task.run(), event)
  }

  private shuffleDueEvents(shuffle: Shuffle): void {
    const { events, shuffled } = this
    for (let event = events.peek(); event?.deadline === this.currentTime; event = events.peek()) {
      const { foreground } = events
      event.owner?.drop(event)
      shuffled.add(event, 0, shuffle.nextPlace(shuffled.size), events.foreground === foreground)
    }
  }

  readonly runCurrent = (): void => {
    const time = this.currentTime
    while (this.nextTime <= time) this.runNext()
  }

  readonly advanceTimeBy = (time: DurationInput): void => {
    const millis = toMillis("advanceTimeBy", "time", time)
    if (millis < 0) throw badArgument("advanceTimeBy", "time", "zero or more", time)
    const target = Math.min(this.currentTime + millis, END_OF_TIME)
    while (this.nextTime < target) this.runNext()
    this.currentTime = Math.max(this.currentTime, target)
  }

  readonly advanceUntilIdle = (): void => {
    while (this.events.foreground + this.shuffled.foreground > 0) this.runNext()
  }

  override toString(): string {
    return "TestCoroutineScheduler"
  }
}
