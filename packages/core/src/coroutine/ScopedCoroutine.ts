import * as Context from "effect/Context"
import * as EffectScope from "effect/Scope"
import type { Environment } from "../dispatch/Environment.ts"
import { exitOf } from "../job/exits.ts"
import type { Role } from "../job/Role.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { DEFERRED, LaunchedCoroutine } from "./LaunchedCoroutine.ts"

/**
 * A coroutine with an Effect `Scope` of its own, which its children share. The scope is closed with
 * its exit after them and before it completes, and a finalizer's failure is its failure.
 */
export class ScopedCoroutine<T = unknown> extends LaunchedCoroutine<T> {
  private readonly effectScope: EffectScope.Closeable

  constructor(role: Role, environment: Environment, block: AnyBlock) {
    const scope = EffectScope.makeUnsafe()
    super(role, environment.withServices(Context.add(environment.services, EffectScope.Scope, scope)), block)
    this.effectScope = scope
  }

  protected override startLastChild(): boolean {
    const finalizers = EffectScope.closeUnsafe(this.effectScope, exitOf(this))
    if (finalizers === undefined) return false
    new Closer(DEFERRED, this.environment, () => finalizers).attach(this, true).launch("UNDISPATCHED")
    return true
  }
}

/** A child that its parent cannot cancel. */
class Closer extends LaunchedCoroutine {
  override cancelWith(): boolean {
    return false
  }
}
