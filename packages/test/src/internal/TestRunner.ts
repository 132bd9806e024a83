import { hasPendingWork, isTimeoutExpected, jobsAround, promiseWaits, waitOf } from "@korou/core/hooks"
import type { JobNode } from "@korou/core/kernel"
import { afterHostTurn, now, startHostTimer, stopHostTimer } from "@korou/core/utilities"
import type { VirtualScheduler } from "./VirtualScheduler.ts"

const SLICE_MILLIS = 10
/** How long nothing must happen before a test is checked for being stuck. */
const QUIET_MILLIS = 1000

/** Runs a scheduler's events as they come, and notices when none can come any more. */
export class TestRunner {
  private readonly scheduler: VirtualScheduler
  private readonly resourcesAtStart = activeResources()

  constructor(scheduler: VirtualScheduler) {
    this.scheduler = scheduler
  }

  async runUntilCompleted(job: JobNode, deadline: number): Promise<"completed" | "stuck" | "timed out"> {
    while (await this.runEvents(() => job.isCompleted, deadline)) {
      if (job.isCompleted) return "completed"
      const woken = await this.sleep(job, Math.min(QUIET_MILLIS, deadline - now()))
      if (!woken && now() < deadline && this.isStuck(job)) return "stuck"
    }
    return "timed out"
  }

  /** Runs every event that is left. False if they were still coming at `deadline`. */
  drain(deadline: number): Promise<boolean> {
    return this.runEvents(() => false, deadline)
  }

  /** Runs events until `done` or until there are none. False if `deadline` came first. */
  private async runEvents(done: () => boolean, deadline: number): Promise<boolean> {
    const { scheduler } = this
    let sliceEnd = now() + SLICE_MILLIS
    let promisesHadTheirTurn = false
    while (!done() && scheduler.hasEvents) {
      // A promise that needs no real time must not lose a race against a virtual timeout.
      const owesPromises: boolean =
        promiseWaits.count > 0 && !promisesHadTheirTurn && scheduler.nextTime > scheduler.currentTime
      const time = now()
      if (time >= deadline) return false
      promisesHadTheirTurn = owesPromises || time >= sliceEnd
      if (promisesHadTheirTurn) {
        await new Promise<void>(afterHostTurn)
        sliceEnd = now() + SLICE_MILLIS
      } else {
        scheduler.runNext()
      }
    }
    return done() || now() < deadline
  }

  /** Resolves true when an event is added or `job` completes, and false after `millis`. */
  private sleep(job: JobNode, millis: number): Promise<boolean> {
    if (this.scheduler.hasEvents) return Promise.resolve(true)
    return new Promise((resolve) => {
      const end = (woken: boolean): void => {
        stopHostTimer(timer)
        completion.dispose()
        this.scheduler.observers.delete(wake)
        resolve(woken)
      }
      const wake = (): void => end(true)
      const timer = startHostTimer(() => afterHostTurn(() => end(false)), Math.max(1, Math.ceil(millis)))
      const completion = job.whenCompleted(wake)
      this.scheduler.observers.add(wake)
    })
  }

  /** A plain callback can complete a deferred, so any timer, or a socket opened since the start, counts as hope. */
  private isStuck(job: JobNode): boolean {
    if (hasPendingWork() || isTimeoutExpected()) return false
    for (const [each] of jobsAround(job)) {
      const wait = waitOf(each)
      if (wait === undefined || wait.external === true) return false
    }
    const resources = activeResources()
    // Timers cannot be compared by count: a test runner's own come and go.
    if (resources.has("Timeout")) return false
    return [...resources].every(([kind, count]) => count <= (this.resourcesAtStart.get(kind) ?? 0))
  }
}

/** How many of each kind of thing keep Node's event loop alive. */
function activeResources(): Map<string, number> {
  const counts = new Map<string, number>()
  for (const kind of globalThis.process?.getActiveResourcesInfo?.() ?? [])
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
  return counts
}
