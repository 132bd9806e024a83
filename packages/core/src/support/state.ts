// The runtime's state that more than one file reads. docs/architecture.md lists the rest, which is private to its file.
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { CoroutineDispatcher, Runnable } from "../dispatch/CoroutineDispatcher.ts"
import type { EventLoop } from "../dispatch/eventLoop.ts"
import type { AsyncScope } from "./asyncScope.ts"
import { registerCopy } from "./copies.ts"
import type { Probes, Recorder, Witness } from "./probes.ts"

/** The innermost scope of the coroutine whose code is on the stack right now. */
export const running: { frame: Coroutine | undefined } = { frame: undefined }
registerCopy(running)

/** The id of the newest job. Ids also tell which of two things joined a parent first. */
export const jobIds = { last: -1 } // `NonCancellable` takes 0, so that a program's first coroutine is #1.

/** The key of every job in a context. `Job.ts` sets it, because it is the public `Job` function. */
export const jobKey: { value: object } = { value: {} }

/** The dispatcher that `setMain` has put in the place of `Dispatchers.Main`. */
export const mainOverride: { dispatcher: CoroutineDispatcher | undefined } = { dispatcher: undefined }

/** Set on a host where each request needs an event loop of its own. */
export const perRequest: {
  host: { loopFor(task: Runnable | undefined): EventLoop; captureScope(): AsyncScope } | undefined
} = { host: undefined }

/** How many coroutines are waiting for a promise. Virtual time lets promises settle before it moves. */
export const promiseWaits = { count: 0 }

/** Who is watching the runtime. */
export const debug: {
  probes: Probes | undefined
  witness: Witness | undefined
  recorder: Recorder | undefined
  /** Whether the witness has just seen an Effect given to `yield*`. */
  isDelegating: boolean
} = { probes: undefined, witness: undefined, recorder: undefined, isDelegating: false }

/**
 * Set in a worker thread, where a busy loop keeps the event loop from delivering a cancellation.
 * `isActive` and `ensureActive` call it first, and it applies what another thread has asked for.
 */
export const remoteCancellation: { poll: (() => void) | undefined } = { poll: undefined }
