import type { CoroutineScope } from "./CoroutineScope.ts"
import { type AnyBlock, checkBlock } from "./suspension/block.ts"
import type { Coroutine } from "./coroutine/Coroutine.ts"
import { type Role, role } from "./job/Role.ts"
import { SCOPE, ScopeCall, ScopeFrame } from "./coroutine/ScopeCall.ts"
import { mustRun } from "./suspension/unrun.ts"
import type {
  Awaiting,
  Instruction,
  Plain,
  ScopeBlock,
  ServicesOf,
  Suspend,
  Yielding,
} from "./suspension/Suspend.ts"

const SUPERVISOR = role("SupervisorCoroutine", "thrown", { supervises: true })

/** A scope that differs from others by its role alone. */
export class PlainScopeCall<T> extends ScopeCall<T> {
  private readonly role: Role

  constructor(role: Role, block: AnyBlock) {
    super(block)
    this.role = role
  }

  get name(): string {
    return this.role.supervises ? "supervisorScope" : "coroutineScope"
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    return new ScopeFrame(this.role, this, caller.environment, this.block).attach(caller, true)
  }
}

// `ScopeBlock` is all that a scope function needs. The overloads before it take the result as a type argument.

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
export function coroutineScope<V>(block: ScopeBlock<V>): Awaiting<V>
export function coroutineScope(block: unknown): Suspend<unknown> {
  checkBlock("coroutineScope", block)
  return mustRun("coroutineScope", new PlainScopeCall(SCOPE, block))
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
export function supervisorScope<V>(block: ScopeBlock<V>): Awaiting<V>
export function supervisorScope(block: unknown): Suspend<unknown> {
  checkBlock("supervisorScope", block)
  return mustRun("supervisorScope", new PlainScopeCall(SUPERVISOR, block))
}
