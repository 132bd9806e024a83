// What travels with a buffer is an array. V8 rebuilds a received object's hidden class after each full collection, and
// doing so just after a large buffer has come starts the next one, so that every trip would pay for a collection.
import type { MessagePort } from "node:worker_threads"
import type { PackedThrow } from "@korou/remote"

/** What a thread is started with. */
export interface ThreadData {
  readonly module: string
  /** Carries `Offer`s in and `Report`s out. */
  readonly port: MessagePort
  /** Carries `Control`s. It is apart so that a busy task can read it without starting other tasks. */
  readonly controlPort: MessagePort
  /** Shared memory, indexed by `OFFER_OPEN` and `CONTROLS_SENT`. */
  readonly shared: Int32Array
}

/** 1 while an offer is neither taken by the thread nor taken back by the pool. Whoever clears it wins. */
export const OFFER_OPEN = 0
/** Counts `Control`s, so that looking for one costs a busy loop a single load. */
export const CONTROLS_SENT = 1

/** Asks a thread to start a task. The thread gets no other offer until it has reported `ready`. */
export interface Offer {
  readonly id: number
  readonly name: string
  readonly args: readonly unknown[]
  readonly isFlow: boolean
}

/** An `Offer` on its way. */
export type SentOffer = readonly [id: number, name: string, args: readonly unknown[], isFlow: boolean]

/** Steers a task that has started. */
export type Control =
  | { readonly type: "cancel"; readonly id: number; readonly message: string }
  | { readonly type: "credit"; readonly id: number; readonly collected: number }

/** What a thread tells the pool. The end of a task may carry the `ready`, which saves a message. */
export type Report =
  | readonly [type: "ready"]
  | readonly [type: "unloadable", thrown: PackedThrow]
  | readonly [type: "output", stream: "stdout" | "stderr", bytes: Uint8Array]
  | readonly [type: "unstoppable", id: number, value: boolean]
  | readonly [type: "element", id: number, value: unknown]
  | readonly [type: "returned", id: number, value: unknown, ready: boolean]
  | readonly [type: "threw", id: number, thrown: PackedThrow, ready: boolean]
