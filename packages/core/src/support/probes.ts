import type { Suspend } from "../suspension/Suspend.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { Deque } from "./Deque.ts"
import type { JobNode } from "../job/JobNode.ts"
import type { JobState } from "../job/JobState.ts"
import type { Call } from "../suspension/Call.ts"
import type { ChannelGauge } from "../suspension/Wait.ts"
import { debug } from "./state.ts"

/** A dump shows a channel that holds this many elements, even if nobody waits for it. */
export const BACKLOG = 100

/** A captured call stack. It is formatted only if `stack` is read. */
export interface Site {
  readonly stack?: string
}

/** Where a flow's elements go. */
export interface ElementSink {
  push(value: never): Suspend<unknown> | undefined
}

/** What the runtime tells debug mode. No probe may change what a program does. */
export interface Probes {
  /** A coroutine or a scope function's frame has joined the tree. */
  created(frame: Coroutine): void
  /** `frame` is suspending in its `wait`; the user's calls are still on the stack. */
  parked(frame: Coroutine): void
  /** `frame` is giving an Effect to `yield*`; the user's calls are still on the stack. */
  delegating(frame: Coroutine): void
  /** `frame` is about to run, and to have `input` thrown into it if `throwing`. */
  resuming(frame: Coroutine, throwing: boolean, input: unknown): void
  /** The block of `frame` has returned or thrown `outcome`. */
  ending(frame: Coroutine, failed: boolean, outcome: unknown): void
  /** Where and for how long `job` has waited, to follow what it waits for in a report. */
  whereabouts(job: JobNode): string

  /** The user has made the suspending `call`. */
  callMade(call: object): Site
  /** Where `frame` was launched or called. */
  creationOf(frame: Coroutine): Site
  /** The coroutine that made a call has ended without running it. */
  callDropped(mistake: Error, site: Site): void

  /** `element` goes straight to `receiver`, from the parked `sender` or else from the running code. */
  handedOver(element: unknown, receiver: Coroutine | undefined, sender?: Coroutine): void
  /** An element has joined the end of `queue`, from the parked `sender` or else from the running code. */
  queued(queue: Deque<unknown>, sender?: Coroutine): void
  /** The running coroutine is taking the element at `index` of `queue`. */
  reading(queue: Deque<unknown>, index: number): void
  /** The running code has set the value of `state`. */
  stored(state: object): void
  /** The running coroutine is taking `value` from `state`. */
  loaded(state: object, value: unknown): void
  /** The sink to use in place of one that is given elements from another coroutine. */
  collecting<S extends ElementSink>(sink: S): S
}

/**
 * What the runtime tells with debug mode off too, wherever the debug package is loaded: on a server, and in a
 * page that imports it. Nothing here is called for a suspension that goes well.
 */
export interface Witness {
  /** `job` has no parent, and runs a block or has got its first child. */
  rooted(job: JobState): void
  /** The running coroutine is having `error` thrown by a call, or from a job. Its calls are all on the stack. */
  thrownInto(error: unknown, source?: Call<unknown> | JobState): void
  /** The block of `frame` has thrown `error`. */
  thrownOut(frame: Coroutine, error: unknown): void
  /** `job` is getting its first cause, and not from its parent. */
  cancelling(job: JobState, cause: unknown): void
  /** What to add to the stack of `cancellation`, to say who caused it. */
  blame(cancellation: Error): string
  /** `error` has got the first entry of its `suppressed`. */
  suppressing(error: unknown, suppressed: unknown[]): void
  /** `channel` has come to hold `BACKLOG` elements. */
  backlogged(channel: ChannelGauge): void
  /** What `console.log` is to show in the place of a hot flow. */
  inspectFlow(flow: { readonly replayCache: readonly unknown[] }): object
}

/** What the runtime tells while a trace is recorded. */
export interface Recorder {
  /** A coroutine or a scope function's frame has joined the tree. */
  created(frame: Coroutine): void
  /** `frame` has been handed to its dispatcher. */
  dispatched(frame: Coroutine): void
  /** `frame` is about to run. */
  entering(frame: Coroutine): void
  /** `frame` has suspended or ended. `next` is the frame or the Effect's step that follows at once, if any. */
  left(frame: Coroutine, next: object | undefined): void
  completed(job: JobState): void
}

/** `sink`, made to name each element's origin in its failures if debug mode is on. */
export function tracing<S extends ElementSink>(sink: S): S {
  return debug.probes?.collecting(sink) ?? sink
}
