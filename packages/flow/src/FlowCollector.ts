import type { ReceiveChannel } from "@korou/channels"
import type { Suspend } from "@korou/core"
import type { Instruction } from "@korou/core/kernel"
import type { Flow } from "./Flow.ts"

/** What a block emits into. Its methods survive destructuring: `function* ({ emit }) { ... }`. */
export interface FlowCollector<in T> {
  /** Hands `value` to the collector and returns once it has been dealt with. What the collector throws is thrown here. */
  emit<V extends T>(value: V): Emission<V>
  /** Emits all of a flow, or all of a channel, which is cancelled afterwards. */
  emitAll<V extends T>(source: Flow<V> | ReceiveChannel<V>): Emission<V>
}

/** The suspending call that `emit` returns. Its type lets a builder infer what its block emits. */
export interface Emission<out V> extends Suspend<void> {
  [Symbol.iterator](): Emission<V>
  next(input?: unknown): IteratorResult<Instruction<never> | Emitted<V>, void>
}

/** Marks, in the type of a generator, that it emits a `V`. It does not exist at run time. */
export interface Emitted<out V> {
  // oxlint-disable-next-line typescript/no-explicit-any -- with `true`, the checker would merge this type into Suspension
  readonly "~korou/Suspension": any
  readonly "~korou/Emitted": V
}

export type { BlockResult } from "@korou/core/kernel"

type MarksOf<B> = B extends { [Symbol.iterator](): { next(): IteratorResult<infer Y, unknown> } }
  ? Extract<Y, Emitted<unknown>>
  : never

/** The union of what a block that returns `B` emits directly, or `unknown` if that cannot be seen. */
export type EmittedBy<B> = [MarksOf<B>] extends [never] ? unknown : MarksOf<B>["~korou/Emitted"]
