import * as Context from "effect/Context"
import { Scheduler } from "effect/Scheduler"
import { jobsAround, waitOf } from "../coroutine/stuck.ts"
import type { Environment } from "../dispatch/Environment.ts"
import type { JobNode } from "../job/JobNode.ts"
import type { AsyncScope } from "../support/asyncScope.ts"
import { runWithoutStores, takeSnapshot } from "./modules.ts"
import { currentLoop, RequestLoop, type Tenant } from "./RequestLoop.ts"
import { RequestScheduler } from "./RequestScheduler.ts"
import { recoverFromTermination, requestEnded, runIn } from "./termination.ts"

/**
 * A request and its stores. A scope with no request, because it was made at a module's top level or its
 * request has ended, is a guest: it runs in whichever request resumes it, and sees none of its stores.
 */
export class RequestScope implements AsyncScope, Tenant {
  readonly isLostByFibers = true
  home: RequestLoop | undefined
  private readonly snapshot = takeSnapshot()
  /** Its coroutine, from its start until it completes. */
  private job: JobNode | undefined = undefined

  constructor(home: RequestLoop | undefined) {
    this.home = home
  }

  get isAway(): boolean {
    return this.home?.isHeld === true && !this.home.isHere
  }

  /** A guest needs a request only for the I/O that it has started there. */
  get needsRequest(): boolean {
    const { job } = this
    if (job === undefined) return false
    return this.home !== undefined || [...jobsAround(job)].some(([each]) => waitOf(each)?.external === true)
  }

  runInAsyncScope<A, T>(action: (argument: A) => T, _receiver: undefined, argument: A): T {
    recoverFromTermination(currentLoop)
    const { home } = this
    if (home?.isHere === true) return runIn(home, () => this.snapshot(action, argument))
    if (home?.isHeld === true) {
      home.enqueue({ run: () => this.runInAsyncScope(action, undefined, argument) })
      return undefined as T
    }
    const loop = currentLoop()
    if (!(loop instanceof RequestLoop)) return runWithoutStores(action, argument)
    if (this.job !== undefined) loop.admit(this)
    return runIn(loop, () => runWithoutStores(action, argument))
  }

  host(job: JobNode): void {
    if (job.isCompleted) return
    this.job = job
    // A lazy coroutine may start after its request has ended.
    if (this.home?.isHeld === true || this.home?.isHere === true) this.home.admit(this)
    else this.home = undefined
  }

  emitDestroy(): void {
    this.job = undefined
    this.home?.dismiss(this)
  }

  evict(loop: RequestLoop): void {
    if (this.home !== loop) return
    this.home = undefined
    this.job?.cancelWith(requestEnded())
  }

  fiberServices({ effectServices: services, caller }: Environment): Context.Context<never> {
    // Under `toEffect` the fibers share the tasks of their caller, and go where it goes.
    if (caller !== undefined) return services
    return Context.add(services, Scheduler, new RequestScheduler(Context.get(services, Scheduler), this))
  }
}
