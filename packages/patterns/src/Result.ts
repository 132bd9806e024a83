import { type InstanceCheck, recognizing } from "@korou/core/utilities"
import { ResultImpl } from "./internal/ResultImpl.ts"

/**
 * A value, or the exception that was thrown in its place. Its lambdas are called at once and cannot
 * suspend; `fold` and `getOrElse` return whatever theirs do, so `yield*` works on that.
 *
 * ```ts
 * const label = result.map((user) => user.name).getOrDefault("nobody")
 * ```
 */
export interface Result<out T> {
  readonly isSuccess: boolean
  readonly isFailure: boolean
  /** The value, or null after a failure. */
  getOrNull(): T | null
  /** The exception, or null after a success. */
  exceptionOrNull(): unknown
  /** The value. After a failure it throws the exception. */
  getOrThrow(): T
  /** The value, or `defaultValue` after a failure. */
  getOrDefault(defaultValue: T): T
  getOrDefault<R>(defaultValue: R): T | R
  /** The value, or what `onFailure` makes of the exception. */
  getOrElse<R>(onFailure: (exception: unknown) => R): T | R
  /** What `onSuccess` makes of the value, or `onFailure` of the exception. */
  fold<S, F>(onSuccess: (value: T) => S, onFailure: (exception: unknown) => F): S | F
  /** Transforms the value. What `transform` throws is thrown here. */
  map<R>(transform: (value: T) => R): Result<R>
  /** Like `map`, but what `transform` throws becomes a failure. */
  mapCatching<R>(transform: (value: T) => R): Result<R>
  /** Turns a failure into a success. What `transform` throws is thrown here. */
  recover<R>(transform: (exception: unknown) => R): Result<T | R>
  /** Like `recover`, but what `transform` throws becomes the failure. */
  recoverCatching<R>(transform: (exception: unknown) => R): Result<T | R>
  /** Calls `action` after a success, and returns this result. */
  onSuccess(action: (value: T) => void): Result<T>
  /** Calls `action` after a failure, and returns this result. */
  onFailure(action: (exception: unknown) => void): Result<T>
  /** `Success(value)` or `Failure(exception)`. */
  toString(): string
}

/** Makes results by hand. `suspendRunCatching` makes one from a block. */
export const Result: {
  /** The result that holds `value`. */
  success<T>(value: T): Result<T>
  /** The result that holds `exception`, which may be anything that can be thrown. */
  failure<T = never>(exception: unknown): Result<T>
} & InstanceCheck<Result<unknown>> = Object.freeze(
  recognizing(
    {
      success: <T>(value: T) => new ResultImpl<T>(true, value),
      failure: <T>(exception: unknown) => new ResultImpl<T>(false, exception),
    },
    (value): value is Result<unknown> => value instanceof ResultImpl,
  ),
)
