import type { ContextInput } from "../context/CoroutineContext.ts"
import type { CoroutineStart } from "./CoroutineStart.ts"
import { followSignals } from "../job/abortSignals.ts"
import { type AnyBlock, checkBlock } from "../suspension/block.ts"
import { Coroutine } from "./Coroutine.ts"
import { type Environment, place } from "../dispatch/Environment.ts"
import { captureAsyncScope } from "../support/asyncScope.ts"
import type { JobNode } from "../job/JobNode.ts"
import { type Role, role } from "../job/Role.ts"
import { Scope } from "./Scope.ts"
import { withSpan } from "./spans.ts"
import { RESUME_ATOMICALLY } from "../suspension/Wait.ts"

/** What `launch` makes: nobody awaits it, so a failure that no parent takes goes to the handler. */
export const STANDALONE: Role = role("StandaloneCoroutine", "reported")
/** What `async` makes. */
export const DEFERRED: Role = role("DeferredCoroutine", "kept", { isDeferred: true })
/** What the ways in from outside make. */
export const ROOT: Role = role("BlockingCoroutine", "thrown")
/** What `runBlocking` and `runMain` make. */
export const BLOCKING_ROOT: Role = role("BlockingCoroutine", "thrown", { isBlocking: true })

/** A coroutine with an async context of its own: what every builder makes. */
export class LaunchedCoroutine<T = unknown> extends Coroutine<T> {
  constructor(role: Role, environment: Environment, block: AnyBlock) {
    super(role, environment, captureAsyncScope(), block)
  }

  /** Starts the attached coroutine in the given mode. */
  launch(start: CoroutineStart): this {
    if (start !== "LAZY") this.asyncScope.host?.(this)
    if (start === "DEFAULT") this.dispatch()
    else if (start === "ATOMIC") this.resume(RESUME_ATOMICALLY, undefined)
    else if (start === "UNDISPATCHED") this.continueWith(RESUME_ATOMICALLY, undefined).run()
    return this
  }

  override announceOutcome(): void {
    this.asyncScope.emitDestroy?.()
    super.announceOutcome()
  }

  protected createReceiver(): unknown {
    return new Scope(this)
  }

  protected override onStart(): void {
    this.asyncScope.host?.(this)
    this.dispatch()
  }
}

/**
 * Makes a coroutine with `create` under `parent`, applying a builder's `context` argument. The
 * caller starts it with `launch(start)`.
 */
export function createCoroutine<C extends LaunchedCoroutine>(
  caller: string,
  environment: Environment,
  parent: JobNode | undefined,
  context: ContextInput | undefined,
  start: CoroutineStart,
  block: unknown,
  create: (environment: Environment, block: AnyBlock) => C,
): C {
  checkBlock(caller, block)
  if (context === undefined) return withSpan(environment, create, block).attach(parent, start !== "LAZY")
  const placement = place(caller, environment, parent, context)
  const coroutine = withSpan(placement.environment, create, block).attach(placement.parent, start !== "LAZY")
  followSignals(coroutine, placement.signals)
  return coroutine
}
