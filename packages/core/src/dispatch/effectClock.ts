import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { FiberRuntimeMetrics } from "effect/Metric"
import type { SchedulerDispatcher } from "effect/Scheduler"
import type { CoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "./CoroutineDispatcher.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { BuiltInDispatcher, type TimeSource } from "./Executor.ts"
import { CurrentSupervisor } from "./supervisor.ts"
import { detached } from "../support/running.ts"

const liveClock = Context.get(Context.empty(), Clock)

/** Whether `services` replace Effect's own clock, as `TestClock` does. */
export function hasCustomClock(services: Context.Context<never>): boolean {
  return Context.get(services, Clock) !== liveClock
}

/** Sets each timer as a sleep on the `Clock` service. */
export const effectClockTime: TimeSource = {
  now: (environment) => Context.get(environment.services, Clock).currentTimeMillisUnsafe(),
  schedule(timer, millis, environment) {
    const sleep = Context.get(environment.services, Clock).sleep(Duration.millis(millis))
    const fiber = detached(Effect.runForkWith(unobserved(environment.services)), sleep)
    timer.owner = { drop: () => detached(() => fiber.interruptUnsafe(), undefined) }
    fiber.addObserver((exit) => {
      timer.owner = undefined
      if (exit._tag === "Success") timer.run()
    })
  },
}

/** A timer is no job, so its fiber is kept from those who count them. */
function unobserved(services: Context.Context<never>): Context.Context<never> {
  return services.pipe(Context.add(CurrentSupervisor, undefined), Context.add(FiberRuntimeMetrics, undefined))
}

/**
 * Runs coroutines as tasks of Effect's scheduler. `TestClock` watches that scheduler to learn when
 * everything it woke has gone back to sleep.
 */
export class EffectSchedulerDispatcher extends BuiltInDispatcher {
  private readonly tasks: SchedulerDispatcher

  constructor(tasks: SchedulerDispatcher) {
    super()
    this.tasks = tasks
  }

  dispatch(_context: CoroutineContext, block: Runnable): void {
    this.tasks.scheduleTask(() => block.run(), 0)
  }

  submit(frame: Coroutine): void {
    this.dispatch(this, frame)
  }

  override toString(): string {
    return "EffectScheduler"
  }
}
