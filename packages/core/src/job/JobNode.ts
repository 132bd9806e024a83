import type { Context } from "effect/Context"
import type { Fiber } from "effect/Fiber"
import type { Deferred } from "./Deferred.ts"
import { type CancellationException, IllegalStateException } from "../support/exceptions.ts"
import type { DisposableHandle, Job } from "./Job.ts"
import type { Awaitable, Resolved, Suspend } from "../suspension/Suspend.ts"
import { cancellationFromArguments, jobCancellation } from "../support/cancellation.ts"
import { checkFunction } from "../support/checks.ts"
import { defaultEnvironment, type Environment } from "../dispatch/Environment.ts"
import { holdProcess } from "../dispatch/eventLoop.ts"
import { exitOf } from "./exits.ts"
import { JobFiber } from "./JobFiber.ts"
import { detached } from "../support/running.ts"
import { inOwnScope } from "../support/asyncScope.ts"
import { JobClause } from "./JobClause.ts"
import { JobState } from "./JobState.ts"
import type { JobListener } from "./listeners.ts"
import type { Role } from "./Role.ts"
import { AwaitWait, cancelAndJoin, JoinWait } from "./joining.ts"
import type { SelectClause } from "../suspension/SelectClause.ts"
import { checkPlainCallback, refuseSuspension } from "../suspension/callbacks.ts"
import { mustRun } from "../suspension/unrun.ts"
import { jobKey } from "../support/state.ts"

/** The public face of a job, on top of its state machine. */
export abstract class JobNode<T = unknown> extends JobState implements Deferred<T> {
  /** The job's fiber, once something could see it. */
  jobFiber: JobFiber | undefined

  // Written out, because the one that the bundler would write spreads its arguments.
  constructor(role: Role) {
    super(role)
    this.jobFiber = undefined
  }

  get key(): object {
    return jobKey.value
  }

  override get job(): Job {
    return this
  }

  get parent(): Job | null {
    return (this.parentJob as JobNode | undefined) ?? null
  }

  get children(): JobNode[] {
    return (this.childJobs?.toArray() ?? []) as JobNode[]
  }

  get fiber(): Fiber<T, unknown> {
    return (this.jobFiber ?? this.openFiber()).fiber as Fiber<T, unknown>
  }

  /** The job whose fiber is the parent of this one's. */
  get enclosing(): JobNode | undefined {
    return this.parentJob as JobNode | undefined
  }

  /** How reports name the job, such as `worker#3`. */
  get label(): string {
    return `job#${this.id}`
  }

  override ensureActive(): void {
    if (!this.isActive) throw this.cancellation
  }

  override cancel(reason?: CancellationException | string | null, cause?: unknown): void {
    this.cancelWith(cancellationFromArguments(reason, cause) ?? jobCancellation(this.cancelledMessage))
  }

  override cancelChildren(cause?: CancellationException | null): void {
    let { children } = this
    while (children.length > 0) {
      for (const child of children) child.cancel(cause)
      // Kotlin walks the live list, and so reaches what an unconfined coroutine has launched meanwhile.
      const last = children.at(-1) as JobNode
      children = this.isFollowed(last) ? this.children.filter((child) => child.id > last.id) : []
    }
  }

  join(): Suspend<void> {
    return mustRun("join", new JoinWait(this))
  }

  cancelAndJoin(): Suspend<void> {
    return mustRun("cancelAndJoin", cancelAndJoin(this))
  }

  await(): Suspend<T> {
    return mustRun("await", new AwaitWait(this))
  }

  onJoin<R>(block: () => R): SelectClause<Resolved<R>> {
    checkFunction("onJoin", "block", block)
    return new JobClause(this, false, block as () => Awaitable<Resolved<R>>)
  }

  onAwait<R>(block: (value: T) => R): SelectClause<Resolved<R>> {
    checkFunction("onAwait", "block", block)
    return new JobClause(this, true, block as (value: unknown) => Awaitable<Resolved<R>>)
  }

  invokeOnCompletion(handler: (cause: unknown) => void): DisposableHandle {
    checkPlainCallback("invokeOnCompletion", "handler", handler)
    const inScope = inOwnScope(handler)
    return this.whenCompleted(() =>
      refuseSuspension("invokeOnCompletion", "handler", inScope(this.getCompletionExceptionOrNull())),
    )
  }

  /** Calls `action` when the job completes, or now if it has. */
  whenCompleted(action: () => void): DisposableHandle {
    const listener: JobListener = { before: undefined, after: undefined, jobCompleted: action }
    if (this.isCompleted) action()
    else this.addListener(listener)
    return { dispose: () => this.removeListener(listener) }
  }

  getCompleted(): T {
    this.checkCompleted("getCompleted")
    if (this.isCancelled) throw this.outcome
    return this.outcome as T
  }

  getCompletionExceptionOrNull(): unknown {
    this.checkCompleted("getCompletionExceptionOrNull")
    return this.isCancelled ? this.outcome : null
  }

  asPromise(): Promise<T> {
    return new Promise((resolve, reject) => {
      const release = holdProcess()
      this.whenCompleted(() => {
        release()
        if (this.isCancelled) reject(this.outcome)
        else resolve(this.outcome as T)
      })
      this.start()
    })
  }

  override toString(): string {
    return `${this.kind}{${this.state}}@${this.label}`
  }

  /** The services of its fiber in `environment`. */
  fiberServices(environment: Environment): Context<never> {
    return this.asyncScope?.fiberServices?.(environment) ?? environment.effectServices
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }

  protected get fiberEnvironment(): Environment {
    return defaultEnvironment
  }

  protected startFiber(fiber: JobFiber): void {
    detached((unstarted) => unstarted.start(), fiber)
  }

  protected onOutcomeFinal(): void {
    const fiber = this.jobFiber
    if (fiber?.hasRunEffects === true) return fiber.end(exitOf(this))
    try {
      this.announceOutcome()
    } finally {
      fiber?.end(exitOf(this))
    }
  }

  private openFiber(): JobFiber {
    const fiber = (this.jobFiber = new JobFiber(this, this.fiberEnvironment))
    if (this.isSealed) fiber.end(exitOf(this))
    this.startFiber(fiber)
    return fiber
  }

  private checkCompleted(caller: string): void {
    if (!this.isCompleted) {
      throw new IllegalStateException(
        `${caller}: this job has not completed yet. Check isCompleted, or use \`yield* deferred.await()\`.`,
      )
    }
  }
}
