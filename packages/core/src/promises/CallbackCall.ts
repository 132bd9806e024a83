import type { Coroutine } from "../coroutine/Coroutine.ts"
import { SCOPE, ScopeCall, ScopeFrame } from "../coroutine/ScopeCall.ts"
import { CancellationException } from "../support/exceptions.ts"
import { finished, type Step } from "../suspension/Call.ts"
import { type Acquiring, giveLater, giveNow, type OnCancellation } from "./lateValues.ts"
import type { LibraryWait } from "./LibraryWait.ts"

/** `withCallback`: a scope around the library's call, which finds the library's value a taker even if the scope throws. */
export class CallbackCall extends ScopeCall<unknown> implements Acquiring {
  private readonly library: LibraryWait
  private readonly onCancellation: OnCancellation | undefined

  constructor(library: LibraryWait, onCancellation: OnCancellation | undefined) {
    super(() => library)
    this.library = library
    this.onCancellation = onCancellation
  }

  get name(): string {
    return "withCallback"
  }

  get undelivered(): PromiseLike<unknown> | undefined {
    const { result, abandoned } = this.library
    if (this.onCancellation !== undefined) return undefined
    return result === undefined ? abandoned : Promise.resolve(result.value)
  }

  override throw(error: unknown): Step<unknown> {
    const { frame, name, onCancellation } = this
    const { result, abandoned, lastRun } = this.library
    if (onCancellation === undefined) {
      // After a block that was cut short, a value is only the library's way of giving up.
      const isCommitted = result !== undefined && (lastRun === "finished" || lastRun === "none")
      if (isCommitted && frame.isCancelled && error instanceof CancellationException)
        return finished(result.value)
    } else if (result !== undefined) giveNow(frame, name, onCancellation, result.value)
    else if (abandoned !== undefined) giveLater(frame, name, onCancellation, abandoned)
    return super.throw(error)
  }

  protected open(caller: Coroutine): ScopeFrame<unknown> {
    return new ScopeFrame(SCOPE, this, caller.environment, this.block).attach(caller, true)
  }
}
