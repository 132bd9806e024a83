import type { Context } from "effect/Context"
import type { Environment } from "../dispatch/Environment.ts"
import type { JobNode } from "../job/JobNode.ts"
import { IllegalStateException } from "./exceptions.ts"
import { builtIn, isServerRuntime, isWorkerd } from "./hostGlobals.ts"
import { perRequest } from "./state.ts"

/**
 * Where code can be run later: a snapshot of every `AsyncLocalStorage`, and on workerd a request. Node's
 * `AsyncResource` is one as it stands, which is why the rest is optional.
 */
export interface AsyncScope {
  /** While `isAway`, it only queues `action` in its own request, and returns nothing. */
  runInAsyncScope<A, T>(action: (argument: A) => T, receiver: undefined, argument: A): T
  /** Says that no unfinished work has this scope any more. It can still be entered. */
  emitDestroy?(): unknown
  /** Says that `job` has started in this scope. */
  host?(job: JobNode): void
  /** Whether it belongs to a request that is still going on, and another one is running. */
  readonly isAway?: boolean
  /** Whether an Effect's fiber may be resumed outside it. */
  readonly isLostByFibers?: boolean
  /** The services for a fiber, changed so that it comes back to this scope's request. */
  fiberServices?(environment: Environment): Context<never>
}

/** What `AsyncLocalStorage.snapshot()` returns. */
export type Snapshot = <A, T>(action: (argument: A) => T, argument: A) => T

interface AsyncHooks {
  readonly AsyncResource?: new (type: string) => AsyncScope
  readonly AsyncLocalStorage?: { snapshot?(): Snapshot }
}

// Edge runtimes have no modules of Node's, and offer `AsyncLocalStorage` as a global.
const { AsyncResource, AsyncLocalStorage }: AsyncHooks = builtIn("node:async_hooks") ?? {
  AsyncLocalStorage: Reflect.get(globalThis, "AsyncLocalStorage"),
}

const noAsyncScope: AsyncScope = { runInAsyncScope: (action, _receiver, argument) => action(argument) }

function takeSnapshot(): AsyncScope | undefined {
  if (isWorkerd) return undefined
  if (AsyncResource !== undefined) return new AsyncResource("korou")
  const run = AsyncLocalStorage?.snapshot?.()
  return (
    run && { runInAsyncScope: (action, _receiver, argument) => run(action, argument), isLostByFibers: true }
  )
}

function withoutSnapshot(): AsyncScope {
  if (perRequest.host !== undefined) return perRequest.host.captureScope()
  if (!isWorkerd && !isServerRuntime && AsyncLocalStorage === undefined) return noAsyncScope
  const missing = isWorkerd
    ? 'the "workerd" export condition'
    : "process.getBuiltinModule or AsyncLocalStorage.snapshot"
  throw new IllegalStateException(`Korou cannot keep requests apart without ${missing}.`)
}

/** The current async context, for work that calls `emitDestroy` when it ends. */
export function captureAsyncScope(): AsyncScope {
  return takeSnapshot() ?? withoutSnapshot()
}

/** The current async context, for a callback that may never be called, which leak detectors should not wait for. */
export function callbackScope(): AsyncScope {
  const scope = captureAsyncScope()
  scope.emitDestroy?.()
  return scope
}

/** `callback`, changed to run in `scope`, whoever calls it. */
export function inOwnScope<A, T>(
  callback: (argument: A) => T,
  scope: AsyncScope = callbackScope(),
): (argument: A) => T {
  return (argument) => scope.runInAsyncScope(callback, undefined, argument)
}

/**
 * For the runtime's own timers and reactions, so that they keep no request's stores alive. It has those
 * of whoever first imported Korou, so no user's code may run in it.
 */
export const rootScope: AsyncScope = takeSnapshot() ?? noAsyncScope
rootScope.emitDestroy?.()
