import type { ChannelResult } from "@korou/channels"
import { type BufferedChannel, NO_CAUSE } from "@korou/channels/internal"
import type { SelectClause } from "@korou/core"
import type { Coroutine } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { produceChild } from "./ChannelFlow.ts"

/** The clause that wins with an element or the normal end of `channel`, and throws the cause of any other end. */
export function onElement<T>(channel: BufferedChannel<T>): SelectClause<ChannelResult<T>> {
  return channel.onReceiveCatching((result) => {
    if (result.isClosed && channel.closeCause !== NO_CAUSE) throw channel.closeCause
    return result
  })
}

/** Collects `upstream` in a child of `scope`, and returns the clause for its elements. */
export function onElementOf<T>(
  scope: Coroutine,
  upstream: FlowBase<T>,
  capacity = 0,
): SelectClause<ChannelResult<T>> {
  return onElement(produceChild<T>(scope, capacity, (values) => upstream.collectInto(values)))
}
