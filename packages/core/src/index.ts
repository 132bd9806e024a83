export { awaitAll, joinAll } from "./awaitAll.ts"
export { awaitPromise } from "./awaitPromise.ts"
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
} from "./CoroutineContext.ts"
export { CoroutineDispatcher, type Runnable } from "./CoroutineDispatcher.ts"
export { CoroutineExceptionHandler, setDefaultExceptionHandler } from "./CoroutineExceptionHandler.ts"
export { CoroutineName } from "./CoroutineName.ts"
export {
  CoroutineScope,
  currentCoroutineContext,
  ensureActive,
  GlobalScope,
  isActive,
  MainScope,
} from "./CoroutineScope.ts"
export { CoroutineStart } from "./CoroutineStart.ts"
export { CompletableDeferred, type Deferred } from "./Deferred.ts"
export { awaitCancellation, delay } from "./delay.ts"
export { Dispatchers, type MainCoroutineDispatcher } from "./Dispatchers.ts"
export {
  CancellationException,
  CompletionHandlerException,
  DeadlockException,
  IllegalArgumentException,
  IllegalStateException,
  NoSuchElementException,
  TimeoutCancellationException,
  UnsupportedOperationException,
} from "./exceptions.ts"
export { type CompletableJob, type DisposableHandle, Job, SupervisorJob } from "./Job.ts"
export { async, launch, type LaunchOptions } from "./launch.ts"
export { NonCancellable } from "./NonCancellable.ts"
export { runBlocking } from "./runBlocking.ts"
export { coroutineScope, supervisorScope } from "./scopes.ts"
export type { SelectClause } from "./SelectClause.ts"
export { addSuppressed, getSuppressed } from "./suppressed.ts"
export type { Awaitable, Awaiting, Block, Instruction, Resolved, Suspend, Suspension } from "./Suspend.ts"
export { toEffect } from "./toEffect.ts"
export { withContext } from "./withContext.ts"
export { withTimeout, withTimeoutOrNull } from "./withTimeout.ts"
export { yieldNow } from "./yieldNow.ts"
