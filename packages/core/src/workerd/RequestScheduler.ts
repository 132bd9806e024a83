import type { Fiber } from "effect/Fiber"
import type { Scheduler, SchedulerDispatcher } from "effect/Scheduler"
import { holdProcess } from "../dispatch/eventLoop.ts"
import type { AsyncScope } from "../support/asyncScope.ts"

/** Makes a fiber that another request has resumed give way before its next step, and take that step in its own. */
export class RequestScheduler implements Scheduler {
  readonly executionMode: Scheduler["executionMode"]
  private readonly base: Scheduler
  private readonly scope: AsyncScope

  constructor(base: Scheduler, scope: AsyncScope) {
    this.base = base instanceof RequestScheduler ? base.base : base
    this.scope = scope
    this.executionMode = base.executionMode
  }

  shouldYield(fiber: Fiber<unknown, unknown>): boolean {
    return this.scope.isAway === true || this.base.shouldYield(fiber)
  }

  makeDispatcher(): SchedulerDispatcher {
    const tasks = this.base.makeDispatcher()
    // The task may be what wakes another request's fiber, so this request has to last until it has run.
    const schedule = (task: () => void, priority: number): void => {
      const release = holdProcess()
      tasks.scheduleTask(() => {
        release()
        task()
      }, priority)
    }
    return {
      scheduleTask: (task, priority) =>
        this.scope.runInAsyncScope(() => schedule(task, priority), undefined, undefined),
      flush: () => tasks.flush(),
    }
  }
}
