import { IllegalStateException, NoSuchElementException } from "@korou/core"
import { KorouException, nameException } from "@korou/core/utilities"

/** Thrown by `send` on a channel that was closed without a cause. */
export class ClosedSendChannelException extends IllegalStateException {}
nameException(ClosedSendChannelException, "ClosedSendChannelException")

/** Thrown by `receive` on a channel that was closed without a cause and has no elements left. */
export class ClosedReceiveChannelException extends NoSuchElementException {}
nameException(ClosedReceiveChannelException, "ClosedReceiveChannelException")

/** A channel's `onUndeliveredElement` threw. What it threw is the `cause`. */
export class UndeliveredElementException extends KorouException {}
nameException(UndeliveredElementException, "UndeliveredElementException")
