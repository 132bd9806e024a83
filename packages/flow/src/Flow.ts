import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { isFlow } from "./cold/FlowBase.ts"
import type { InteropOperators } from "./interop/outbound.ts"
import type { ConcurrentOperators } from "./operators/Concurrent.ts"
import type { ContextOperators } from "./operators/Context.ts"
import type { DistinctOperators } from "./operators/Distinct.ts"
import type { EmitterOperators } from "./operators/Emitters.ts"
import type { ErrorOperators } from "./operators/Errors.ts"
import type { LimitOperators } from "./operators/Limit.ts"
import type { MergeOperators } from "./operators/Merge.ts"
import type { PipeOperator } from "./operators/Pipe.ts"
import type { ShareOperators } from "./operators/Share.ts"
import type { TimeOperators } from "./operators/Time.ts"
import type { TransformOperators } from "./operators/Transform.ts"
import type { WindowOperators } from "./operators/Window.ts"
import type { ZipOperators } from "./operators/Zip.ts"
import type { CollectOperators } from "./terminal/Collect.ts"
import type { CollectionOperators } from "./terminal/Collection.ts"
import type { ReduceOperators } from "./terminal/Reduce.ts"

/**
 * A sequence of values that arrive over time. A flow is cold: it runs from the start for each
 * collector, in the collector's coroutine, and waits while the collector handles an element.
 * Cancelling that coroutine stops the flow and runs its `finally` blocks.
 *
 * An operator's lambda may be plain or suspending; a suspending call, Effect or promise that it
 * returns is awaited.
 *
 * ```ts
 * yield* asFlow([1, 2, 3]).map((n) => n * 2).filter((n) => n > 2).collect(console.log)
 * ```
 */
export interface Flow<out T>
  extends
    TransformOperators<T>,
    LimitOperators<T>,
    DistinctOperators<T>,
    EmitterOperators<T>,
    ErrorOperators<T>,
    ContextOperators<T>,
    MergeOperators<T>,
    ZipOperators<T>,
    ConcurrentOperators<T>,
    TimeOperators<T>,
    WindowOperators<T>,
    ShareOperators<T>,
    CollectOperators<T>,
    ReduceOperators<T>,
    CollectionOperators<T>,
    InteropOperators<T>,
    PipeOperator {
  /** Carries the element type. It does not exist at run time. */
  readonly "~korou/Flow": { readonly element: T }
}

/** For `value instanceof Flow`: true of every flow, cold or hot. */
export const Flow: InstanceCheck<Flow<unknown>> = /* @__PURE__ */ recognizing({}, isFlow)

declare module "@korou/channels/internal" {
  interface ChannelExtensions<out E> {
    /** A flow of the channel's elements that can be collected once, and cancels the channel when it stops. */
    consumeAsFlow(): Flow<E>
    /** A flow of the channel's elements that never cancels it. Each element goes to one of the collectors. */
    receiveAsFlow(): Flow<E>
  }
}
