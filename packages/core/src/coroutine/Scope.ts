/* oxlint-disable typescript/no-unsafe-declaration-merging -- `addScopeBuilder` installs the merged members */
import {
  type ContextInput,
  contextOf,
  type CoroutineContext,
  elementsOf,
  mergeContext,
  SignalElement,
} from "../context/CoroutineContext.ts"
import type { CoroutineScope } from "../CoroutineScope.ts"
import {
  type CancellationException,
  IllegalArgumentException,
  IllegalStateException,
} from "../support/exceptions.ts"
import type { AsyncBuilder, LaunchBuilder } from "../launch.ts"
import { badArgument } from "../support/checks.ts"
import type { Coroutine } from "./Coroutine.ts"
import { defaultEnvironment, type Environment, place } from "../dispatch/Environment.ts"
import type { JobNode } from "../job/JobNode.ts"
import { remoteCancellation } from "../support/state.ts"

/**
 * The builders that are methods of every scope. A package that has one of its own adds it to this
 * interface, and installs it with `addScopeBuilder`.
 */
export interface ScopeBuilders {
  /** `launch` in this scope. */
  readonly launch: LaunchBuilder
  /** `async` in this scope. */
  readonly async: AsyncBuilder
}

/** Gives every scope the builder `name`, which `bind` makes for the scope that it is read from. */
export function addScopeBuilder<Name extends keyof ScopeBuilders>(
  name: Name,
  bind: (scope: Scope) => ScopeBuilders[Name],
): void {
  Object.defineProperty(Scope.prototype, name, {
    configurable: true,
    get(this: Scope): ScopeBuilders[Name] {
      return bind(this)
    },
  })
}

export interface Scope extends ScopeBuilders {}

/**
 * The scope that a block receives. Its methods are getters that close over it, so that they survive
 * destructuring and cost nothing until they are used.
 */
export class Scope implements CoroutineScope {
  /** The parent of what is launched here. Only `GlobalScope` and its variations have none. */
  readonly owner: JobNode | undefined

  constructor(owner: JobNode | undefined) {
    this.owner = owner
  }

  /** Read each time, because an Effect that the block yields can change it. */
  get environment(): Environment {
    return (this.owner as Coroutine).environment
  }

  get coroutineContext(): CoroutineContext {
    return (this.owner as Coroutine).context
  }

  get isActive(): boolean {
    remoteCancellation.poll?.()
    return this.owner?.isActive ?? true
  }

  get ensureActive(): () => void {
    return () => {
      remoteCancellation.poll?.()
      this.owner?.ensureActive()
    }
  }

  get cancel(): (reason?: CancellationException | string | null, cause?: unknown) => void {
    return (reason, cause) => this.requireOwner().cancel(reason, cause)
  }

  get plus(): (context: ContextInput) => CoroutineScope {
    return (context) => {
      const scope = new ContextScope("scope.plus", [this.coroutineContext, context])
      if (!elementsOf(scope.coroutineContext).some((element) => element instanceof SignalElement))
        return scope
      throw new IllegalArgumentException(
        "scope.plus: context must not hold an AbortSignal, because no new job is made for it to cancel. Pass the signal to launch, or to CoroutineScope.",
      )
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const owner = this.requireOwner()
    owner.cancel()
    // How the job ended has already gone to its parent or handler.
    await owner.asPromise().catch(() => {})
  }

  toString(): string {
    return `CoroutineScope(coroutineContext=${this.coroutineContext})`
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }

  private requireOwner(): JobNode {
    if (this.owner !== undefined) return this.owner
    throw new IllegalStateException(
      "This scope has no job, so it cannot be cancelled. Make one with CoroutineScope(context).",
    )
  }
}

/** A scope made from a context, with no coroutine of its own. */
export class ContextScope extends Scope {
  private readonly context: CoroutineContext
  private readonly placed: Environment

  constructor(caller: string, input: ContextInput) {
    const { environment, parent } = place(caller, defaultEnvironment, undefined, input)
    super(parent)
    this.placed = environment
    this.context = contextOf(mergeContext(caller, [], input))
  }

  override get environment(): Environment {
    return this.placed
  }

  override get coroutineContext(): CoroutineContext {
    return this.context
  }
}

/** The runtime's side of a scope that a user passed as the argument `name`. */
export function scopeOf(caller: string, name: string, scope: CoroutineScope): Scope {
  if (scope instanceof Scope) return scope
  throw badArgument(caller, name, "a CoroutineScope", scope)
}
