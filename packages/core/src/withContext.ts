import {
  type ContextInput,
  contextOf,
  type CoroutineContext,
  EmptyCoroutineContext,
  merge,
} from "./CoroutineContext.ts"
import type { CoroutineScope } from "./CoroutineScope.ts"
import { followSignals } from "./internal/abortSignals.ts"
import { type AnyBlock, checkBlock } from "./internal/block.ts"
import type { Coroutine } from "./internal/Coroutine.ts"
import { place } from "./internal/Environment.ts"
import { ScopeCall, ScopeFrame } from "./internal/ScopeCall.ts"
import { withSpan } from "./internal/spans.ts"
import { mustRun } from "./internal/unrun.ts"
import { PENDING } from "./internal/Wait.ts"
import type { Instruction, Plain, ServicesOf, Suspend, Yielding } from "./Suspend.ts"

class UndispatchedFrame<T> extends ScopeFrame<T> {
  override get kind(): string {
    return "UndispatchedCoroutine"
  }
}

class DispatchedFrame<T> extends ScopeFrame<T> {
  override get kind(): string {
    return "DispatchedCoroutine"
  }

  protected override get returnsDirectly(): boolean {
    return false
  }
}

class WithContextCall<T> extends ScopeCall<T> {
  private readonly context: CoroutineContext

  constructor(context: CoroutineContext, block: AnyBlock) {
    super(block)
    this.context = context
  }

  get name(): string {
    return "withContext"
  }

  override parked(): Coroutine | undefined {
    return this.inner instanceof DispatchedFrame ? undefined : super.parked()
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    const { environment, parent, signals } = place(this.name, caller.environment, caller, this.context)
    parent?.ensureActive()
    const InPlace = this.context === EmptyCoroutineContext ? ScopeFrame : UndispatchedFrame
    const Frame = environment.dispatcher === caller.environment.dispatcher ? InPlace : DispatchedFrame
    const placed = Frame === UndispatchedFrame ? environment.undispatched : environment
    const inner = withSpan(placed, (named, block) => new Frame(this, named, block), this.block)
    inner.attach(parent, true)
    followSignals(inner, signals)
    return inner
  }

  protected override begin(caller: Coroutine): T | typeof PENDING {
    const inner = (this.inner = this.open(caller))
    if (inner.isCancelled) inner.endBody(true, inner.outcome)
    else if (inner instanceof DispatchedFrame) inner.dispatch()
    // A dispatcher that ran the whole block on this stack leaves nothing to wait for.
    return inner.isCompleted ? inner.getCompleted() : PENDING
  }
}

/**
 * Runs `block` as `coroutineScope` does, with `context` added to the current one. It throws at once
 * if the resulting job is cancelled. With another dispatcher, both the start and the return are
 * queued, and a cancellation in between discards the result.
 */
export function withContext<T, Y extends Instruction = never>(
  context: ContextInput,
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T, ServicesOf<Y>>
export function withContext<T>(
  context: ContextInput,
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T>
export function withContext(context: ContextInput, block: unknown): Suspend<unknown> {
  const added = contextOf(merge("withContext", [], context))
  checkBlock("withContext", block)
  return mustRun("withContext", new WithContextCall(added, block))
}
