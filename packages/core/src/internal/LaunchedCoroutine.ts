import type { ContextInput } from "../CoroutineContext.ts"
import type { CoroutineStart } from "../CoroutineStart.ts"
import { followSignals } from "./abortSignals.ts"
import { type AnyBlock, checkBlock } from "./block.ts"
import { Coroutine } from "./Coroutine.ts"
import { type Environment, noServices, place } from "./Environment.ts"
import { exposeFiber, openFiber } from "./fiber.ts"
import { captureAsyncScope } from "./host.ts"
import type { JobNode } from "./JobNode.ts"
import { withSpan } from "./spans.ts"
import { RESUME_ATOMICALLY } from "./Wait.ts"

/** A coroutine with a fiber and an async context of its own: what every builder makes. */
export abstract class LaunchedCoroutine<T = unknown> extends Coroutine<T> {
  constructor(environment: Environment, block: AnyBlock) {
    super(environment, captureAsyncScope(), block)
  }

  override beginBody(): unknown {
    // Among the services may be a supervisor, which must see the fiber before the block runs.
    if (this.environment.services !== noServices) exposeFiber(this, this.environment)
    return super.beginBody()
  }

  override afterFirstStep(): void {
    if (this.environment.services === noServices) openFiber(this, this.environment)
  }

  /** Starts the attached coroutine in the given mode. */
  launch(start: CoroutineStart): this {
    if (start === "DEFAULT") this.dispatch()
    else if (start === "ATOMIC") this.resume(RESUME_ATOMICALLY, undefined)
    else if (start === "UNDISPATCHED") this.continueWith(RESUME_ATOMICALLY, undefined).run()
    return this
  }

  protected override onStart(): void {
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
