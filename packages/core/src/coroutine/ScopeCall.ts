import { passCause } from "../job/causes.ts"
import type { JobNode } from "../job/JobNode.ts"
import { CancellationException } from "../support/exceptions.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { Coroutine } from "./Coroutine.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { type Role, role } from "../job/Role.ts"
import { Scope } from "./Scope.ts"
import { printFailure } from "../support/uncaught.ts"
import {
  PENDING,
  RESUME_ATOMICALLY,
  RESUME_THROWING,
  Wait,
  type WaitDescription,
} from "../suspension/Wait.ts"

/** What `coroutineScope` opens. */
export const SCOPE: Role = role("ScopeCoroutine", "thrown")
/** What `withContext` opens on another dispatcher. Both its start and its return are queued. */
export const DISPATCHED: Role = role("DispatchedCoroutine", "thrown")

/** The frame of one call to a scope function. It shares its caller's async context. */
export class ScopeFrame<T = unknown> extends Coroutine<T> {
  /** The call that waits for this frame, unless the driver is about to return to it directly. */
  private call: ScopeCall<T> | undefined
  private readonly launched: Coroutine

  constructor(role: Role, call: ScopeCall<T>, environment: Environment, block: AnyBlock) {
    const caller = call.frame
    super(role, environment, caller.asyncScope, block)
    this.call = call
    this.launched = caller.host
  }

  override get host(): Coroutine {
    return this.launched
  }

  override get enclosing(): JobNode | undefined {
    return super.enclosing ?? (this.call?.frame.job as JobNode | undefined)
  }

  /** With no children left, the caller goes on at once. Otherwise it is dispatched after the last one. */
  override endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    const call = this.call as ScopeCall<T>
    if (this.returnsDirectly) this.call = undefined
    super.endBody(failed, outcome)
    if (this.returnsDirectly && this.isCompleted) return call.returnFrom(this)
    if (this.returnsDirectly && this.isSealed) this.jobFiber?.endBefore(() => call.returnFrom(this))
    else if (!this.isCompleted) this.call = call
    return undefined
  }

  /** False when the caller is on another dispatcher. */
  private get returnsDirectly(): boolean {
    return this.role !== DISPATCHED
  }

  protected createReceiver(): unknown {
    return new Scope(this)
  }

  protected override onCompleted(): void {
    const call = this.call
    this.call = undefined
    call?.resumeFrom(this)
  }
}

/** A call to a scope function: it suspends the caller until the frame that it opens has completed. */
export abstract class ScopeCall<T> extends Wait<T> {
  protected readonly block: AnyBlock
  protected inner: ScopeFrame<T> | undefined = undefined

  constructor(block: AnyBlock) {
    super()
    this.block = block
  }

  /** Makes the frame and attaches it to its parent. */
  protected abstract open(caller: Coroutine): ScopeFrame<T>

  describe(): WaitDescription {
    return { text: `in ${this.name}`, blockers: this.inner && [this.inner] }
  }

  /** The caller keeps waiting: cancellation reaches the frame through the job tree. */
  override cancel(): void {}

  override parked(): Coroutine | undefined {
    return this.inner?.continueWith(RESUME_ATOMICALLY, undefined)
  }

  /** Sets the caller to go on with the outcome of `inner`, and returns it for the driver to run. */
  returnFrom(inner: ScopeFrame<T>): Coroutine {
    if (inner.isCancelled) passCause(inner, this.frame.job as JobNode, inner.outcome)
    this.settleQuietly(inner.isCancelled ? RESUME_THROWING : RESUME_ATOMICALLY, inner.outcome)
    return this.frame
  }

  /** Dispatches the caller with the outcome of `inner`. */
  resumeFrom(inner: ScopeFrame<T>): void {
    const { frame } = this
    if (inner.isCancelled) passCause(inner, frame.job as JobNode, inner.outcome)
    if (frame.isCancelled && frame.wait === this && frame.resumesAtOnce) this.failCancelled(inner)
    else if (inner.isCancelled) this.fail(inner.outcome)
    else this.resume(inner.outcome as T)
  }

  protected begin(caller: Coroutine): T | typeof PENDING {
    this.inner = this.open(caller)
    return PENDING
  }

  protected withdraw(): void {
    this.inner?.finish(false, undefined)
  }

  /** In an unconfined caller Kotlin lets the cancellation replace even a failure, which is lost there. */
  private failCancelled({ isCancelled, outcome }: ScopeFrame<T>): void {
    const { frame } = this
    if (isCancelled && !(outcome instanceof CancellationException) && outcome !== frame.outcome)
      printFailure(frame.context, outcome)
    this.fail(frame.cancellation)
  }
}
