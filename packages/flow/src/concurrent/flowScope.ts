// The coroutines that operators start. Users' lambdas run in them, but never see them as their scope.
import { CancellationException, type CoroutineStart, type Job, type Suspend } from "@korou/core"
import { tracing } from "@korou/core/hooks"
import {
  type Coroutine,
  currentFrame,
  type JobState,
  LaunchedCoroutine,
  type LaunchScope,
  type Role,
  role,
  SCOPE,
  ScopeCall,
  ScopeFrame,
} from "@korou/core/kernel"
import { type FlowBase, makeFlow } from "../cold/FlowBase.ts"
import type { Sink } from "../sink/Sink.ts"
import { isChildCancellation } from "../support/cancellations.ts"

const FLOW = role("FlowCoroutine", "thrown")

/** The role of a child whose block is the operator's, or a lambda whose result is dropped. */
export const CHILD: Role = role("StandaloneCoroutine", "reported", { dropsResult: false })

const LINKED: Role = role("StandaloneCoroutine", "reported", { dropsResult: false, cancelsItsParent: true })

/** Gives what is launched in `frame` by a free builder to `around`, as Kotlin's lexical receiver does. */
export function hide<F extends Coroutine>(frame: F, around: LaunchScope): F {
  frame.launchScope = around
  return frame
}

class FlowFrame extends ScopeFrame<void> {
  override childCancelled(cause: CancellationException): void {
    if (this.role === FLOW) passOn(cause, this)
  }
}

class FlowScopeCall extends ScopeCall<void> {
  private readonly role: Role

  constructor(role: Role, body: (scope: Coroutine) => Suspend<void>) {
    super(() => body(currentFrame("collect")))
    this.role = role
  }

  get name(): string {
    return "collect"
  }

  protected open(caller: Coroutine): ScopeFrame<void> {
    const frame = new FlowFrame(this.role, this, caller.environment, this.block)
    return hide(frame, caller.launchScope).attach(caller, true)
  }
}

/** `coroutineScope`, for an operator. */
export function hiddenScope(body: (scope: Coroutine) => Suspend<void>): Suspend<void> {
  return new FlowScopeCall(SCOPE, body)
}

/** Like `hiddenScope`, but a child's cancellation cancels the scope. */
export function flowScope(body: (scope: Coroutine) => Suspend<void>): Suspend<void> {
  return new FlowScopeCall(FLOW, body)
}

/** The flow whose collection is `body`, run in a `flowScope`. */
export function scopedFlow<T>(body: (sink: Sink<T>, scope: Coroutine) => Suspend<void>): FlowBase<T> {
  return makeFlow((sink) => flowScope((scope) => body(tracing(sink), scope)))
}

/** An upstream that is cancelled, say by its own timeout, must not look as if it had completed. */
function passOn(cause: unknown, scope: JobState | undefined): void {
  if (cause instanceof CancellationException && !isChildCancellation(cause)) scope?.cancelWith(cause)
}

class LinkedCoroutine extends LaunchedCoroutine {
  /** A job that is being cancelled passes `Infinity` once, after its children. */
  protected override cancelWaitBefore(childId: number): void {
    super.cancelWaitBefore(childId)
    if (childId === Infinity) passOn(this.outcome, this.parentJob)
  }
}

/** `launch` in an operator's `scope`. */
export function launchChild(scope: Coroutine, block: () => unknown, start: CoroutineStart = "DEFAULT"): Job {
  const child = new LaunchedCoroutine(CHILD, scope.environment, block)
  return hide(child, scope.launchScope).attach(scope, true).launch(start)
}

/** `launch` of a child whose cancellation cancels `scope`. */
export function launchLinked(scope: Coroutine, block: () => unknown, start: CoroutineStart = "DEFAULT"): Job {
  const child = new LinkedCoroutine(LINKED, scope.environment, block)
  return hide(child, scope.launchScope).attach(scope, true).launch(start)
}

/** The block of a coroutine that collects for `scope`, as that of `launchIn` does. */
export function collectingFor(scope: LaunchScope, collect: () => Suspend<void>): () => Suspend<void> {
  return () => {
    hide(currentFrame("collect"), scope)
    return collect()
  }
}
