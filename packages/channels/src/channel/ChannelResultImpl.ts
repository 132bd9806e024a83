import { IllegalStateException } from "@korou/core"
import { checkPlainCallback, refuseDroppedWork } from "@korou/core/utilities"
import type { ChannelResult } from "./ChannelResult.ts"
import { stringOf } from "../support/stringOf.ts"

/** Stands for the cause of a normal close, since even `null` can be thrown. */
export const NO_CAUSE: unique symbol = Symbol("no cause")

type Status = "success" | "failed" | "closed"

/** `ChannelResult`. */
export class ChannelResultImpl<T> implements ChannelResult<T> {
  private readonly status: Status
  /** The value, or the close cause, or `NO_CAUSE`. */
  private readonly content: unknown

  constructor(status: Status, content: unknown) {
    this.status = status
    this.content = content
  }

  get isSuccess(): boolean {
    return this.status === "success"
  }

  get isFailure(): boolean {
    return this.status !== "success"
  }

  get isClosed(): boolean {
    return this.status === "closed"
  }

  getOrNull(): T | null {
    return this.isSuccess ? (this.content as T) : null
  }

  getOrThrow(): T {
    if (this.isSuccess) return this.content as T
    if (this.content !== NO_CAUSE) throw this.content
    const subject = this.isClosed
      ? "a channel closed without a cause"
      : "a failed result of a non-closed channel"
    throw new IllegalStateException(`Trying to call 'getOrThrow' on ${subject}`)
  }

  getOrElse<R>(onFailure: (exception: unknown) => R): T | R {
    checkPlainCallback("getOrElse", "onFailure", onFailure)
    return this.isSuccess ? (this.content as T) : onFailure(this.exceptionOrNull())
  }

  exceptionOrNull(): unknown {
    return this.isSuccess || this.content === NO_CAUSE ? null : this.content
  }

  onSuccess(action: (value: T) => void): this {
    checkPlainCallback("onSuccess", "action", action)
    if (this.isSuccess) refuseDroppedWork("onSuccess", "action", action(this.content as T))
    return this
  }

  onFailure(action: (exception: unknown) => void): this {
    checkPlainCallback("onFailure", "action", action)
    if (this.isFailure) refuseDroppedWork("onFailure", "action", action(this.exceptionOrNull()))
    return this
  }

  onClosed(action: (exception: unknown) => void): this {
    checkPlainCallback("onClosed", "action", action)
    if (this.isClosed) refuseDroppedWork("onClosed", "action", action(this.exceptionOrNull()))
    return this
  }

  toString(): string {
    if (this.isSuccess) return `Value(${stringOf(this.content)})`
    return this.isClosed ? `Closed(${stringOf(this.exceptionOrNull())})` : "Value(Failed)"
  }
}

/** The result of every `trySend` that succeeds. */
export const SENT: ChannelResult<void> = new ChannelResultImpl("success", undefined)
/** The result of every operation that would have had to wait. */
export const WOULD_WAIT: ChannelResult<never> = new ChannelResultImpl("failed", NO_CAUSE)
