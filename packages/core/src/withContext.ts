import {
  type ContextInput,
  contextOf,
  type CoroutineContext,
  EmptyCoroutineContext,
  mergeContext,
} from "./context/CoroutineContext.ts"
import type { CoroutineScope } from "./CoroutineScope.ts"
import { followSignals } from "./job/abortSignals.ts"
import { type AnyBlock, checkBlock } from "./suspension/block.ts"
import type { Coroutine } from "./coroutine/Coroutine.ts"
import { place } from "./dispatch/Environment.ts"
import { role } from "./job/Role.ts"
import { DISPATCHED, SCOPE, ScopeCall, ScopeFrame } from "./coroutine/ScopeCall.ts"
import { withSpan } from "./coroutine/spans.ts"
import { mustRun } from "./suspension/unrun.ts"
import { PENDING } from "./suspension/Wait.ts"
import type {
  Awaiting,
  Instruction,
  Plain,
  ScopeBlock,
  ServicesOf,
  Suspend,
  Yielding,
} from "./suspension/Suspend.ts"

const UNDISPATCHED = role("UndispatchedCoroutine", "thrown")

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
    return this.inner?.role === DISPATCHED ? undefined : super.parked()
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    const { environment, parent, signals } = place(this.name, caller.environment, caller, this.context)
    parent?.ensureActive()
    const inPlace = this.context === EmptyCoroutineContext ? SCOPE : UNDISPATCHED
    const role = environment.dispatcher === caller.environment.dispatcher ? inPlace : DISPATCHED
    const placed = role === UNDISPATCHED ? environment.undispatched : environment
    const inner = withSpan(placed, (named, block) => new ScopeFrame(role, this, named, block), this.block)
    inner.attach(parent, true)
    followSignals(inner, signals)
    return inner
  }

  protected override begin(caller: Coroutine): T | typeof PENDING {
    const inner = (this.inner = this.open(caller))
    if (inner.isCancelled) inner.endBody(true, inner.outcome)
    else if (inner.role === DISPATCHED) inner.dispatch()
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
export function withContext<V>(context: ContextInput, block: ScopeBlock<V>): Awaiting<V>
export function withContext(context: ContextInput, block: unknown): Suspend<unknown> {
  const added = contextOf(mergeContext("withContext", [], context))
  checkBlock("withContext", block)
  return mustRun("withContext", new WithContextCall(added, block))
}
