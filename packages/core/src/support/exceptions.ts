import { isPlainObject } from "./realms.ts"

/** The root of Korou's exceptions: named after its class, with Kotlin's `(message, cause)`. */
export class KorouException extends Error {
  /** Failures that came after this one, oldest first. */
  get suppressed(): unknown[] {
    const suppressed: unknown[] = []
    Reflect.defineProperty(this, "suppressed", { value: suppressed, configurable: true })
    return suppressed
  }

  constructor(message?: string, cause?: unknown) {
    super(message, toErrorOptions(cause))
    if (!Object.hasOwn(new.target.prototype, "name")) nameException(new.target, new.target.name)
  }
}

/** Names an exception class for stack traces, in a way that survives bundlers' renaming. */
export function nameException(type: { readonly prototype: Error }, name: string): void {
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true })
}

function toErrorOptions(cause: unknown): ErrorOptions | undefined {
  if (cause === undefined || cause === null) return undefined
  const isOptions = isPlainObject(cause) && "cause" in cause
  return isOptions ? (cause as ErrorOptions) : { cause }
}

/** An argument was not acceptable. The message names it and the fix. */
export class IllegalArgumentException extends KorouException {}
nameException(IllegalArgumentException, "IllegalArgumentException")

/** A call was made at a time when it is not allowed. */
export class IllegalStateException extends KorouException {}
nameException(IllegalStateException, "IllegalStateException")

/** An element was asked for where there is none. */
export class NoSuchElementException extends KorouException {}
nameException(NoSuchElementException, "NoSuchElementException")

/** The object cannot do what was asked of it. */
export class UnsupportedOperationException extends KorouException {}
nameException(UnsupportedOperationException, "UnsupportedOperationException")

/** Thrown at a suspension point of a cancelled coroutine. It ends a job without failing its parent. */
export class CancellationException extends IllegalStateException {}
nameException(CancellationException, "CancellationException")

/** The cancellation that `withTimeout` raises when time runs out. */
export class TimeoutCancellationException extends CancellationException {}
nameException(TimeoutCancellationException, "TimeoutCancellationException")

/** A completion or cancellation handler threw. What it threw is the `cause`. */
export class CompletionHandlerException extends KorouException {}
nameException(CompletionHandlerException, "CompletionHandlerException")

/** `runBlocking` was still waiting when nothing was left that could resume it. */
export class DeadlockException extends IllegalStateException {}
nameException(DeadlockException, "DeadlockException")
