import type { CoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "../dispatch/CoroutineDispatcher.ts"
import { handleCoroutineException } from "../context/CoroutineExceptionHandler.ts"
import { CoroutineName } from "../context/CoroutineName.ts"
import type { CompletionHandlerException } from "../support/exceptions.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { drive, step } from "./driver.ts"
import type { Environment } from "../dispatch/Environment.ts"
import type { AsyncScope } from "../support/asyncScope.ts"
import { JobNode } from "../job/JobNode.ts"
import type { JobState } from "../job/JobState.ts"
import type { JobFiber } from "../job/JobFiber.ts"
import type { EffectStep } from "../suspension/yieldedEffects.ts"
import type { Role } from "../job/Role.ts"
import { detached } from "../support/running.ts"
import { isRunningUnconfined } from "../dispatch/unconfined.ts"
import { RESUME_PROMPTLY, type Resumption, type Wait } from "../suspension/Wait.ts"
import { debug, jobIds } from "../support/state.ts"

/** In place of `waitingSince`: the wait knows of the cancellation, though it may take a while to end. */
const TOLD = -1

/** Where a builder starts its coroutine. Every frame is one, and so is every `Scope`. */
export interface LaunchScope {
  readonly environment: Environment
  readonly owner: JobNode | undefined
}

/**
 * A job that runs a block: a launched coroutine, or one call of a scope function inside it. The
 * driver calls either a frame.
 */
export abstract class Coroutine<T = unknown> extends JobNode<T> implements Runnable {
  environment: Environment
  override readonly asyncScope: AsyncScope
  /** The block until it begins. */
  protected block: AnyBlock | undefined
  /** The block's generator while it runs. */
  steps: Generator<unknown, unknown, unknown> | undefined = undefined
  /** The call that it is suspended in, until it runs again. */
  wait: Wait<unknown> | undefined = undefined
  /** The newest job at the time `wait` began. Children and the wait are cancelled in the order they came. */
  waitingSince = 0
  /** Only channels' order/QueueWait.ts uses this, and explains it. It is a field because a WeakMap slowed every wait. */
  firstQueuedSince: number | undefined = undefined
  resumption: Resumption = RESUME_PROMPTLY
  /** The value or error that it will be resumed with. */
  input: unknown = undefined
  /** Where the free builders launch. A flow hides its own frames from users' lambdas by pointing it outwards. */
  launchScope: LaunchScope = this
  private cachedContext: CoroutineContext | undefined = undefined

  constructor(role: Role, environment: Environment, asyncScope: AsyncScope, block: AnyBlock) {
    super(role)
    this.environment = environment
    this.asyncScope = asyncScope
    this.block = block
  }

  /** The block's last parameter. */
  protected abstract createReceiver(): unknown

  get context(): CoroutineContext {
    return (this.cachedContext ??= this.environment.contextWith(this))
  }

  /** As a `LaunchScope`, a frame is the parent of what is launched in it. */
  get owner(): JobNode {
    return this
  }

  /** The launched coroutine that this frame runs in. */
  get host(): Coroutine {
    return this
  }

  override get label(): string {
    return `${this.context.get(CoroutineName)?.name ?? "coroutine"}#${this.id}`
  }

  override attach(parent: JobState | undefined, started: boolean): this {
    super.attach(parent, started)
    if (this.parentJob === undefined) debug.witness?.rooted(this)
    debug.probes?.created(this)
    debug.recorder?.created(this)
    return this
  }

  run(): void {
    this.asyncScope.runInAsyncScope(drive, undefined, this)
  }

  /** Resumes it once, from its job's fiber. The caller restores `running.frame` and runs what is returned. */
  stepOnFiber(): Coroutine | EffectStep | undefined {
    const scope = this.asyncScope
    if (scope.isLostByFibers !== true) return step(this, true)
    if (scope.isAway === true) return void this.dispatch()
    return scope.runInAsyncScope((frame) => step(frame, true), undefined, this)
  }

  /** Replaces the environment that its Effects, inner scopes and later children get. */
  changeEnvironment(environment: Environment): Environment {
    this.cachedContext = undefined
    return (this.environment = environment)
  }

  /** Hands the frame to its dispatcher. */
  dispatch(): void {
    debug.recorder?.dispatched(this)
    this.environment.executor.submit(this)
  }

  /** Sets what the frame goes on with when it next runs. */
  continueWith(resumption: Resumption, input: unknown): this {
    this.resumption = resumption
    this.input = input
    return this
  }

  resume(resumption: Resumption, input: unknown): void {
    this.continueWith(resumption, input).dispatch()
  }

  /** Whether a dispatch now would run the frame on this very stack, with no queue in between. */
  get resumesAtOnce(): boolean {
    return !isRunningUnconfined() && !this.environment.dispatcher.isDispatchNeeded(this.context)
  }

  park(wait: Wait<unknown>): void {
    if (this.wait === wait) return
    this.wait = wait
    this.waitingSince = jobIds.last
    debug.probes?.parked(this)
  }

  /** Calls the block and returns what it returned. */
  beginBody(): unknown {
    const block = this.block as (receiver: unknown) => unknown
    this.block = undefined
    // A supervisor or the runtime metrics must see the fiber before the block runs.
    if (this.environment.isObserved) void this.job.fiber
    return block(this.createReceiver())
  }

  /** Records how the block ended. Returns the frame that is to go on at once, if any. */
  endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    this.steps = this.block = undefined
    this.finish(failed, outcome)
    return undefined
  }

  /** Runs a user's callback in this coroutine's async context, but outside the coroutine. */
  runDetached(callback: () => void): void {
    this.asyncScope.runInAsyncScope((action) => detached(action, undefined), undefined, callback)
  }

  override reportFailure(failure: unknown): void {
    this.runDetached(() => handleCoroutineException(this.context, failure))
  }

  protected override get cancelledMessage(): string {
    return `${this.kind} was cancelled`
  }

  protected override get hasBody(): boolean {
    return true
  }

  protected override get fiberEnvironment(): Environment {
    return this.environment
  }

  /** A fiber stays in the async context in which it starts. Another request that asks for it cannot wait for that. */
  protected override startFiber(fiber: JobFiber): void {
    if (this.asyncScope.isAway === true) super.startFiber(fiber)
    else this.runDetached(() => fiber.start())
  }

  protected override cancelWaitBefore(childId: number): void {
    const wait = this.wait
    const standIn = wait?.standIn
    if (standIn !== undefined) return standIn.cancelWaitBefore(childId)
    if (wait === undefined || this.waitingSince >= childId || this.waitingSince === TOLD || !wait.isWaiting)
      return
    this.waitingSince = TOLD
    wait.cancel(this.cancellation)
  }

  protected override onListenerFailure(failure: CompletionHandlerException): void {
    this.reportFailure(failure)
  }
}
