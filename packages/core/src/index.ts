export { awaitAll, joinAll } from "./awaitAll.ts"
export * from "./promises/index.ts"
export * from "./standard/index.ts"
export {
  type CancellableContinuation,
  type Continuation,
  suspendCancellableCoroutine,
  suspendCoroutine,
} from "./Continuation.ts"
export {
  AbstractCoroutineContextElement,
  type ContextInput,
  type ContextKey,
  type CoroutineContext,
  type CoroutineContextElement,
  EmptyCoroutineContext,
} from "./context/CoroutineContext.ts"
export { CoroutineDispatcher, type Runnable } from "./dispatch/CoroutineDispatcher.ts"
export { CoroutineExceptionHandler, setDefaultExceptionHandler } from "./context/CoroutineExceptionHandler.ts"
export { CoroutineName } from "./context/CoroutineName.ts"
export {
  CoroutineScope,
  currentCoroutineContext,
  ensureActive,
  GlobalScope,
  isActive,
  MainScope,
} from "./CoroutineScope.ts"
export { CoroutineStart } from "./coroutine/CoroutineStart.ts"
export { CompletableDeferred, Deferred } from "./job/Deferred.ts"
export { awaitCancellation, delay } from "./delay.ts"
export { Dispatchers, type MainCoroutineDispatcher } from "./dispatch/Dispatchers.ts"
export {
  CancellationException,
  CompletionHandlerException,
  DeadlockException,
  IllegalArgumentException,
  IllegalStateException,
  NoSuchElementException,
  TimeoutCancellationException,
  UnsupportedOperationException,
} from "./support/exceptions.ts"
export { CompletableJob, type DisposableHandle, Job, SupervisorJob } from "./job/Job.ts"
export { async, type AsyncBuilder, launch, type LaunchBuilder, type LaunchOptions } from "./launch.ts"
export { NonCancellable } from "./job/NonCancellable.ts"
export { runBlocking } from "./runBlocking.ts"
export { coroutineScope, supervisorScope } from "./scopes.ts"
export type { SelectClause } from "./suspension/SelectClause.ts"
export { addSuppressed, getSuppressed } from "./support/suppressed.ts"
export type {
  Awaitable,
  Awaiting,
  Block,
  Instruction,
  Resolved,
  ScopeBlock,
  ServicesOf,
  Suspend,
  Suspension,
  Yielding,
} from "./suspension/Suspend.ts"
export { toEffect } from "./toEffect.ts"
export { withContext } from "./withContext.ts"
export { withTimeout, withTimeoutOrNull } from "./withTimeout.ts"
export { yieldNow } from "./yieldNow.ts"
