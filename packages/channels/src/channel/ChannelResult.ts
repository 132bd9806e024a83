/**
 * How a channel operation that does not throw went: it succeeded, it failed because it would have
 * had to wait, or it failed because the channel is closed.
 *
 * ```ts
 * channel.tryReceive().onSuccess(handle).onClosed(stop)
 * ```
 */
export interface ChannelResult<out T> {
  /** Whether the element was sent or received. */
  readonly isSuccess: boolean
  /** The opposite of `isSuccess`. */
  readonly isFailure: boolean
  /** Whether it failed because the channel is closed. */
  readonly isClosed: boolean
  /** The value, or null after a failure. */
  getOrNull(): T | null
  /** The value. After a failure it throws the close cause, or `IllegalStateException` if there is none. */
  getOrThrow(): T
  /** The value, or what `onFailure` makes of `exceptionOrNull()`. */
  getOrElse<R>(onFailure: (exception: unknown) => R): T | R
  /** The exception that the channel was closed with, or null. */
  exceptionOrNull(): unknown
  /** Calls `action`, which cannot suspend, after a success. */
  onSuccess(action: (value: T) => void): ChannelResult<T>
  /** Calls `action`, which cannot suspend, after any failure. */
  onFailure(action: (exception: unknown) => void): ChannelResult<T>
  /** Calls `action`, which cannot suspend, if the channel is closed. */
  onClosed(action: (exception: unknown) => void): ChannelResult<T>
}
