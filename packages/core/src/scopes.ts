import type { CoroutineScope } from "./CoroutineScope.ts"
import { checkBlock } from "./internal/block.ts"
import type { Coroutine } from "./internal/Coroutine.ts"
import { ScopeCall, ScopeFrame } from "./internal/ScopeCall.ts"
import { mustRun } from "./internal/unrun.ts"
import type { Instruction, Plain, ServicesOf, Suspend, Yielding } from "./Suspend.ts"

class CoroutineScopeCall<T> extends ScopeCall<T> {
  get name(): string {
    return "coroutineScope"
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    return new ScopeFrame(this, caller.environment, this.block).attach(caller, true)
  }
}

class SupervisorFrame<T> extends ScopeFrame<T> {
  override get kind(): string {
    return "SupervisorCoroutine"
  }

  override childFailed(): boolean {
    return false
  }
}

class SupervisorScopeCall<T> extends ScopeCall<T> {
  get name(): string {
    return "supervisorScope"
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    return new SupervisorFrame(this, caller.environment, this.block).attach(caller, true)
  }
}

/**
 * Runs `block` in a new scope and returns its result once all that it launched has completed. If
 * the block or a child fails, the rest are cancelled and the failure is thrown here.
 *
 * ```ts
 * const total = yield* coroutineScope(function* () {
 *   const [a, b] = yield* awaitAll(async(countLeft), async(countRight))
 *   return a + b
 * })
 * ```
 */
export function coroutineScope<T, Y extends Instruction = never>(
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T, ServicesOf<Y>>
export function coroutineScope<T>(
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T>
export function coroutineScope(block: unknown): Suspend<unknown> {
  checkBlock("coroutineScope", block)
  return mustRun("coroutineScope", new CoroutineScopeCall(block))
}

/**
 * Like `coroutineScope`, but a child's failure leaves the others running: a `launch` reports it to
 * its `CoroutineExceptionHandler`, and an `async` keeps it for `await`.
 */
export function supervisorScope<T, Y extends Instruction = never>(
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T, ServicesOf<Y>>
export function supervisorScope<T>(
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T>
export function supervisorScope(block: unknown): Suspend<unknown> {
  checkBlock("supervisorScope", block)
  return mustRun("supervisorScope", new SupervisorScopeCall(block))
}
