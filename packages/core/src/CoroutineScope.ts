/// <reference lib="esnext.disposable" preserve="true" />
import {
  type ContextInput,
  contextOf,
  type CoroutineContext,
  EmptyCoroutineContext,
  mergeContext,
  SignalElement,
} from "./context/CoroutineContext.ts"
import { Dispatchers } from "./dispatch/Dispatchers.ts"
import type { CancellationException } from "./support/exceptions.ts"
import { followSignals } from "./job/abortSignals.ts"
import { DaemonElement } from "./dispatch/Environment.ts"
import { jobNodeOf } from "./job/ManualJob.ts"
import { type InstanceCheck, recognizing } from "./support/instanceCheck.ts"
import { currentFrame } from "./support/running.ts"
import { ContextScope, Scope, type ScopeBuilders } from "./coroutine/Scope.ts"
import { Job, SupervisorJob } from "./job/Job.ts"
import { remoteCancellation } from "./support/state.ts"

/**
 * A place to launch coroutines: they inherit its context and become children of its job. Every
 * builder passes one to its block. Its methods survive destructuring.
 */
export interface CoroutineScope extends ScopeBuilders {
  readonly coroutineContext: CoroutineContext
  /** Whether the scope's job is active. True if it has none. */
  readonly isActive: boolean
  /** Throws the job's `CancellationException` if it is no longer active. */
  ensureActive(): void
  /** Cancels the scope's job and with it all its coroutines. Throws if the scope has no job. */
  cancel(cause?: CancellationException | null): void
  /** Cancels with a `CancellationException` made of `message` and `cause`. */
  cancel(message: string, cause?: unknown): void
  /** A scope with `context` added. It shares this one's job unless `context` has another. */
  plus(context: ContextInput): CoroutineScope
  /** For `await using`: cancels the scope and waits until its coroutines have cleaned up. */
  [Symbol.asyncDispose](): Promise<void>
}

function createCoroutineScope(context: ContextInput = EmptyCoroutineContext): CoroutineScope {
  const elements = mergeContext("CoroutineScope", [], context)
  const given = contextOf(elements.filter((element) => !(element instanceof SignalElement)))
  const job = jobNodeOf("CoroutineScope", "job", given.get(Job) ?? Job())
  followSignals(
    job,
    elements.flatMap((element) => (element instanceof SignalElement ? [element.signal] : [])),
  )
  return new ContextScope("CoroutineScope", [given, job])
}

/**
 * Makes a scope for something with a life cycle of its own, adding a `Job()` if `context` has no
 * job. Cancel it when its owner ends.
 *
 * ```ts
 * await using scope = CoroutineScope(SupervisorJob())
 * scope.launch(function* () { yield* poll() })
 * ```
 */
export const CoroutineScope: typeof createCoroutineScope & InstanceCheck<CoroutineScope> =
  /* @__PURE__ */ recognizing(
    createCoroutineScope,
    (value): value is CoroutineScope => value instanceof Scope,
  )

/** A scope with a `SupervisorJob()` on `Dispatchers.Main`. */
export function MainScope(): CoroutineScope {
  return CoroutineScope([SupervisorJob(), Dispatchers.Main])
}

/**
 * A scope with no job: nothing waits for its coroutines or cancels them. They are daemons, whose
 * delays do not keep the process alive.
 */
export const GlobalScope: CoroutineScope = /* @__PURE__ */ new ContextScope(
  "GlobalScope",
  /* @__PURE__ */ new DaemonElement(),
)

/** The context of the running coroutine's innermost scope. */
export function currentCoroutineContext(): CoroutineContext {
  return currentFrame("currentCoroutineContext()").context
}

/** Whether the running coroutine has not been cancelled. */
export function isActive(): boolean {
  remoteCancellation.poll?.()
  return !currentFrame("isActive()").isCancelled
}

/** Throws `CancellationException` if the running coroutine has been cancelled. It does not suspend. */
export function ensureActive(): void {
  remoteCancellation.poll?.()
  currentFrame("ensureActive()").ensureActive()
}
