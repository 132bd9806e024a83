import type { Coroutine } from "@korou/core/kernel"
import type { SlowStep } from "../../recordTrace.ts"
import { suspendedStack } from "../probe.ts"

/** One stretch of running, which may yet grow. */
interface Run {
  readonly start: number
  readonly end: number
}

/** Reports the runs that are too long. */
export class SlowSteps {
  private readonly limit: number
  private readonly report: (step: SlowStep) => void
  /** Found since the last microtask. A report waits for the next, so that no user's code runs inside the driver. */
  private readonly found = new Map<Run, { host: Coroutine; stack: string[]; excused: number }>()

  constructor(limit: number, report: (step: SlowStep) => void) {
    this.limit = limit
    this.report = report
  }

  /** Looks at `run`, in which `host` has just taken a step. */
  check(host: Coroutine, run: Run): void {
    if (run.end - run.start <= this.limit || this.found.has(run)) return
    // A coroutine that ran inside this one, undispatched, answers for itself.
    let excused = 0
    for (const [inner, known] of this.found)
      if (inner.start >= run.start) excused += inner.end - inner.start - known.excused
    if (run.end - run.start - excused <= this.limit) return
    this.found.set(run, { host, stack: suspendedStack(host), excused })
    if (this.found.size === 1) void Promise.resolve().then(() => this.reportAll())
  }

  private reportAll(): void {
    const found = [...this.found]
    this.found.clear()
    for (const [{ start, end }, { host, stack, excused }] of found) {
      try {
        this.report({ label: host.label, millis: end - start - excused, stack })
      } catch (failure) {
        host.reportFailure(failure)
      }
    }
  }
}
