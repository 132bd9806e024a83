// What the other packages build on. The exports map keeps it from users.
export { elementsOf, HiddenElement, isContextInput, merge } from "./CoroutineContext.ts"
export { handleCoroutineException } from "./CoroutineExceptionHandler.ts"
export { KorouException, nameException } from "./exceptions.ts"
export { followSignals } from "./internal/abortSignals.ts"
export { type AnyBlock, checkBlock } from "./internal/block.ts"
export {
  checkStart,
  DeferredCoroutine,
  isOptionsObject,
  RootCoroutine,
  StandaloneCoroutine,
} from "./internal/builders.ts"
export { Call, FINISHED, finished, type Step } from "./internal/Call.ts"
export {
  asCancellation,
  cancellationFromArguments,
  jobCancellation,
  stacklessFactory,
} from "./internal/cancellation.ts"
export { badArgument, checkCount, checkFunction, checkOptions, show, toMillis } from "./internal/checks.ts"
export { Clause, type Selection } from "./internal/Clause.ts"
export { Coroutine } from "./internal/Coroutine.ts"
export { awaitOrDeadlock, blockingRoots } from "./internal/deadlock.ts"
export { Deque } from "./internal/Deque.ts"
export { effectIteratorPrototype, EffectWait, errorOf } from "./internal/EffectWait.ts"
export { defaultEnvironment, Environment, place, ServicesElement } from "./internal/Environment.ts"
export { hasPendingWork, holdProcess } from "./internal/eventLoop.ts"
export { BuiltInDispatcher, type TimeSource } from "./internal/Executor.ts"
export { cancelAndAwait, exitOf } from "./internal/fiber.ts"
export {
  afterHostTurn,
  type AsyncScope,
  captureAsyncScope,
  now,
  startHostTimer,
  stopHostTimer,
} from "./internal/host.ts"
export { JobNode } from "./internal/JobNode.ts"
export type { JobListener, JobState } from "./internal/JobState.ts"
export {
  awaitReturned,
  delegateTo,
  generatorPrototype,
  isGenerator,
  isThenable,
  pendingOf,
} from "./internal/lambda.ts"
export { createCoroutine, LaunchedCoroutine } from "./internal/LaunchedCoroutine.ts"
export { type Linked, LinkedList } from "./internal/LinkedList.ts"
export { jobNodeOf, ManualJob, ManualSupervisorJob } from "./internal/ManualJob.ts"
export { debug, type ElementSink, type Probes, type Site, tracing } from "./internal/probes.ts"
export { promiseWaits } from "./internal/PromiseWait.ts"
export { remoteCancellation } from "./internal/remoteCancellation.ts"
export { currentFrame, detached, running } from "./internal/running.ts"
export { Scope, scopeOf } from "./internal/Scope.ts"
export { ScopeCall, ScopeFrame } from "./internal/ScopeCall.ts"
export { openSpan } from "./internal/spans.ts"
export { mainOverride } from "./internal/standardDispatchers.ts"
export { describeStuck, jobsAround, waitOf } from "./internal/stuck.ts"
export { TaskTimer, type Timer, type TimerOwner, TimerQueue } from "./internal/TimerQueue.ts"
export { printFailure, reportUncaught, uncaught } from "./internal/uncaught.ts"
export { runUnconfined } from "./internal/unconfined.ts"
export { mustRun, watchCalls } from "./internal/unrun.ts"
export { PENDING, Wait, type WaitDescription } from "./internal/Wait.ts"
export { blockingDispatcher } from "./runBlocking.ts"
export type { Instruction, Plain, ServicesOf, Yielding } from "./Suspend.ts"
export { environmentOf } from "./toEffect.ts"
