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

/** Steers a task that has started. */
export type Control =
  | { readonly type: "cancel"; readonly id: number; readonly message: string }
  | { readonly type: "credit"; readonly id: number; readonly collected: number }

/** What a thread tells the pool. The end of a task may carry the `ready`, which saves a message. */
export type Report =
  | { readonly type: "ready" }
  | { readonly type: "unloadable"; readonly thrown: PackedThrow }
  | { readonly type: "output"; readonly stream: "stdout" | "stderr"; readonly bytes: Uint8Array }
  | { readonly type: "unstoppable"; readonly id: number; readonly value: boolean }
  | { readonly type: "element"; readonly id: number; readonly value: unknown }
  | { readonly type: "returned"; readonly id: number; readonly value: unknown; readonly ready: boolean }
  | { readonly type: "threw"; readonly id: number; readonly thrown: PackedThrow; readonly ready: boolean }
