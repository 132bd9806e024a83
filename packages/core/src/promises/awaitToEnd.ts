import { CancellationException } from "../support/exceptions.ts"
import { awaitReturned, isCall, isThenable } from "../suspension/lambda.ts"
import type { Awaitable, Suspend } from "../suspension/Suspend.ts"
import { PENDING, Wait, type WaitDescription } from "../suspension/Wait.ts"
import { promiseWaits } from "../support/state.ts"

/**
 * Awaits what a lambda returned, as `awaitReturned` does, but never leaves a promise running: a
 * cancelled coroutine waits until it has settled, and then throws its rejection or the cancellation.
 */
export function awaitToEnd<T>(returned: Awaitable<T>): Suspend<T> {
  if (isCall(returned)) return returned as Suspend<T>
  return isThenable(returned) ? new SettlementWait(returned as PromiseLike<T>) : awaitReturned(returned)
}

/** Whether `error` is how Node says that work was stopped by a job's signal. */
function isAbortByCancellation(error: unknown): boolean {
  const { name, cause } = (error ?? {}) as Partial<Error>
  return name === "AbortError" && cause instanceof CancellationException
}

class SettlementWait<T> extends Wait<T> {
  private readonly promise: PromiseLike<T>

  constructor(promise: PromiseLike<T>) {
    super()
    this.promise = promise
  }

  get name(): string {
    return "awaitToEnd"
  }

  describe(): WaitDescription {
    return { text: "for an async lambda, which cannot be cancelled", external: true }
  }

  override cancel(): void {}

  protected begin(): typeof PENDING {
    const { frame } = this
    promiseWaits.count++
    Promise.resolve(this.promise).then(
      (value) => {
        promiseWaits.count--
        if (frame.isCancelled) this.fail(frame.cancellation)
        else this.resume(value)
      },
      (error: unknown) => {
        promiseWaits.count--
        this.fail(frame.isCancelled && isAbortByCancellation(error) ? frame.cancellation : error)
      },
    )
    return PENDING
  }

  protected withdraw(): void {}
}
