import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import { checkFunction, refuseDroppedWork, refuseSuspension, show } from "@korou/core/utilities"
import { sameValue } from "@korou/flow/internal"
import type { Result } from "../Result.ts"

/** Implements `Result`. */
export class ResultImpl<T> implements Result<T>, Equal.Equal {
  readonly isSuccess: boolean
  /** The value or the exception. */
  private readonly content: unknown

  constructor(isSuccess: boolean, content: unknown) {
    this.isSuccess = isSuccess
    this.content = content
  }

  get isFailure(): boolean {
    return !this.isSuccess
  }

  getOrNull(): T | null {
    return this.getOrDefault(null)
  }

  exceptionOrNull(): unknown {
    return this.isSuccess ? null : this.content
  }

  getOrThrow(): T {
    if (this.isSuccess) return this.content as T
    throw this.content
  }

  getOrDefault<R>(defaultValue: R): T | R {
    return this.isSuccess ? (this.content as T) : defaultValue
  }

  getOrElse<R>(onFailure: (exception: unknown) => R): T | R {
    checkFunction("getOrElse", "onFailure", onFailure)
    return this.isSuccess ? (this.content as T) : onFailure(this.content)
  }

  fold<S, F>(onSuccess: (value: T) => S, onFailure: (exception: unknown) => F): S | F {
    checkFunction("fold", "onSuccess", onSuccess)
    checkFunction("fold", "onFailure", onFailure)
    return this.isSuccess ? onSuccess(this.content as T) : onFailure(this.content)
  }

  map<R>(transform: (value: T) => R): Result<R> {
    return this.replace("map", this.isSuccess, transform, false)
  }

  mapCatching<R>(transform: (value: T) => R): Result<R> {
    return this.replace("mapCatching", this.isSuccess, transform, true)
  }

  recover<R>(transform: (exception: unknown) => R): Result<T | R> {
    return this.replace("recover", this.isFailure, transform, false)
  }

  recoverCatching<R>(transform: (exception: unknown) => R): Result<T | R> {
    return this.replace("recoverCatching", this.isFailure, transform, true)
  }

  onSuccess(action: (value: T) => void): Result<T> {
    checkFunction("onSuccess", "action", action)
    if (this.isSuccess) refuseDroppedWork("onSuccess", "action", action(this.content as T))
    return this
  }

  onFailure(action: (exception: unknown) => void): Result<T> {
    checkFunction("onFailure", "action", action)
    if (this.isFailure) refuseDroppedWork("onFailure", "action", action(this.content))
    return this
  }

  toString(): string {
    const kind = this.isSuccess ? "Success" : "Failure"
    try {
      return `${kind}(${String(this.content)})`
    } catch {
      return `${kind}(${show(this.content)})`
    }
  }

  /** As in Kotlin, results with equal contents are equal, so a `StateFlow` skips a repeat. */
  [Equal.symbol](other: unknown): boolean {
    return (
      other instanceof ResultImpl &&
      other.isSuccess === this.isSuccess &&
      sameValue(this.content, other.content)
    )
  }

  /** An object's own hash is cached, and would go stale when it is mutated. */
  [Hash.symbol](): number {
    return Hash.hash(Object(this.content) === this.content ? this.isSuccess : this.content)
  }

  private replace<R>(
    caller: string,
    applies: boolean,
    transform: (content: never) => unknown,
    catching: boolean,
  ): Result<R> {
    checkFunction(caller, "transform", transform)
    if (!applies) return this as Result<unknown> as Result<R>
    let value: unknown
    try {
      value = transform(this.content as never)
    } catch (exception) {
      if (catching) return new ResultImpl(false, exception)
      throw exception
    }
    return new ResultImpl(true, refuseSuspension(caller, "transform", value))
  }
}
