// Each fiber queues its forks and yields on a dispatcher of its own. A block under `toEffect` has to
// use its caller's, as `Effect.gen` does: otherwise tasks run in another order, and `runSync` misses them.
import * as Context from "effect/Context"
import type { Fiber } from "effect/Fiber"
import { Scheduler, type SchedulerDispatcher } from "effect/Scheduler"

class SharingScheduler implements Scheduler {
  readonly executionMode: Scheduler["executionMode"]
  offered: SchedulerDispatcher | undefined = undefined
  private readonly base: Scheduler

  constructor(base: Scheduler) {
    this.base = base
    this.executionMode = base.executionMode
  }

  shouldYield(fiber: Fiber<unknown, unknown>): boolean {
    return this.base.shouldYield(fiber)
  }

  makeDispatcher(): SchedulerDispatcher {
    return this.offered ?? this.base.makeDispatcher()
  }
}

/** `services`, changed so that `shareTasks` works on a fiber that has them. */
export function allowSharing(services: Context.Context<never>): Context.Context<never> {
  const scheduler = Context.get(services, Scheduler)
  return scheduler instanceof SharingScheduler
    ? services
    : Context.add(services, Scheduler, new SharingScheduler(scheduler))
}

/** Makes `tasks` the dispatcher of a new fiber. */
export function shareTasks(fiber: Fiber<unknown, unknown>, tasks: SchedulerDispatcher): void {
  const { scheduler } = fiber.cache
  if (!(scheduler instanceof SharingScheduler)) return
  scheduler.offered = tasks
  void fiber.currentDispatcher
  scheduler.offered = undefined
}
