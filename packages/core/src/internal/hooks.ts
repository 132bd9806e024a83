// What tests, debug mode and worker threads use to watch the runtime or to stand in for a part of it.
export {
  BACKLOG,
  type ElementSink,
  type Probes,
  type Recorder,
  type Site,
  tracing,
  type Witness,
} from "../support/probes.ts"
export { debug, jobIds, mainOverride, promiseWaits, remoteCancellation } from "../support/state.ts"
export { uncaught } from "../support/uncaught.ts"
export { hasPendingWork } from "../dispatch/eventLoop.ts"
export { watchCalls } from "../suspension/unrun.ts"
export { effectIteratorPrototype } from "../suspension/yieldedEffects.ts"
export { isTimeoutExpected } from "../job/timeoutSignals.ts"
export { blockingRoots } from "../coroutine/deadlock.ts"
export { resumeFrame } from "../coroutine/driver.ts"
export { cyclesAmong, describeStuck, jobsAround, waitOf } from "../coroutine/stuck.ts"
export { timerOf } from "../withTimeout.ts"
