// What the other packages build on: jobs, frames, waits and dispatch, lowest folder first.
export {
  asCancellation,
  cancellationFromArguments,
  isPlainCancellation,
  jobCancellation,
  stacklessFactory,
} from "../support/cancellation.ts"
export { currentFrame, detached } from "../support/running.ts"
export { jobIds, running } from "../support/state.ts"
export { printFailure, reportUncaught } from "../support/uncaught.ts"
export { contextOf, HiddenElement, mergeContext } from "../context/CoroutineContext.ts"
export { handleCoroutineException } from "../context/CoroutineExceptionHandler.ts"
export { DaemonElement, defaultEnvironment, Environment, place } from "../dispatch/Environment.ts"
export { holdProcess } from "../dispatch/eventLoop.ts"
export { BuiltInDispatcher, type TimeSource } from "../dispatch/Executor.ts"
export { ServicesElement } from "../dispatch/ServicesElement.ts"
export { TaskTimer, type Timer, TimerQueue } from "../dispatch/TimerQueue.ts"
export { runUnconfined } from "../dispatch/unconfined.ts"
export { type AnyBlock, checkBlock } from "../suspension/block.ts"
export { answerProbe, Call, FINISHED, finished, PROBE, type Step, YIELDING } from "../suspension/Call.ts"
export { Clause, type Selection } from "../suspension/Clause.ts"
export { EffectWait } from "../suspension/EffectWait.ts"
export { PromiseWait } from "../suspension/PromiseWait.ts"
export type {
  BlockResult,
  Instruction,
  NotAsync,
  Plain,
  ServicesOf,
  Yielding,
} from "../suspension/Suspend.ts"
export { mustRun } from "../suspension/unrun.ts"
export {
  type ChannelGauge,
  PENDING,
  RESUME_ATOMICALLY,
  RESUME_PROMPTLY,
  Wait,
  type WaitDescription,
} from "../suspension/Wait.ts"
export { followSignals } from "../job/abortSignals.ts"
export { failuresIn, passCause } from "../job/causes.ts"
export { cancelAndAwait, exitIn, exitOf, handOver } from "../job/exits.ts"
export { JobNode } from "../job/JobNode.ts"
export { JobState } from "../job/JobState.ts"
export type { JobListener } from "../job/listeners.ts"
export { jobNodeOf, ManualJob, SUPERVISOR_JOB } from "../job/ManualJob.ts"
export { type Role, role } from "../job/Role.ts"
export { checkStart } from "../coroutine/builders.ts"
export { Coroutine, type LaunchScope } from "../coroutine/Coroutine.ts"
export { awaitOrDeadlock } from "../coroutine/deadlock.ts"
export {
  BLOCKING_ROOT,
  createCoroutine,
  DEFERRED,
  LaunchedCoroutine,
  ROOT,
  STANDALONE,
} from "../coroutine/LaunchedCoroutine.ts"
export {
  joinLeftBehind,
  LateWait,
  leaveBehind,
  LEFT_BEHIND_MILLIS,
  leftBehind,
  leftBehindIn,
} from "../coroutine/leftBehind.ts"
export { EFFECT_ROOT, runAsEffect } from "../coroutine/runAsEffect.ts"
export { addScopeBuilder, Scope, type ScopeBuilders, scopeOf } from "../coroutine/Scope.ts"
export { SCOPE, ScopeCall, ScopeFrame } from "../coroutine/ScopeCall.ts"
export { ScopedCoroutine } from "../coroutine/ScopedCoroutine.ts"
export { openSpan } from "../coroutine/spans.ts"
export { lambdasLeftBy } from "../promises/holding.ts"
export { awaitReturned, awaitToEnd, pendingOf } from "../promises/lambdas.ts"
export { throwUnlessAborted } from "../promises/rejections.ts"
export { awaitAnswer, type Handle, ServedCoroutine } from "../serving/ServedCoroutine.ts"
export { Serving, servingFinder } from "../serving/Serving.ts"
export { blockingDispatcher } from "../runBlocking.ts"
export { setUpServer } from "../serverSetup.ts"
export { environmentOf } from "../toEffect.ts"
