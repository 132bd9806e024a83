import { createCoroutine, LaunchedCoroutine } from "../coroutine/LaunchedCoroutine.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { role } from "../job/Role.ts"
import { CancellationException, IllegalStateException } from "../support/exceptions.ts"
import { detached } from "../support/running.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { refuseDroppedWork } from "../suspension/callbacks.ts"
import { isObject, isThenable } from "../suspension/lambda.ts"
import { PENDING, Wait, type WaitDescription } from "../suspension/Wait.ts"
import { awaitToEnd } from "./awaitToEnd.ts"
import { promiseWaits } from "../support/state.ts"

/** The callback that a library is given. */
export type Run = (...args: unknown[]) => Promise<unknown>

/** Its failure goes to the library, which may try again, and not to its parent. */
const CALLBACK = role("CallbackCoroutine", "thrown")

function createChild(environment: Environment, block: AnyBlock): LaunchedCoroutine {
  return new LaunchedCoroutine(CALLBACK, environment, block)
}

function ignore(): void {}

/** Whether `error` is a cancellation or wraps one, as some libraries do with what their callback throws. */
function isCausedByCancellation(error: unknown): boolean {
  const seen = new Set<unknown>()
  for (let link = error; isObject(link) && !seen.has(link); link = (link as Error).cause) {
    if (link instanceof CancellationException) return true
    seen.add(link)
  }
  return false
}

/** The body of `withCallback`'s scope: it calls the library, and runs the block as a child whenever that calls back. */
export class LibraryWait extends Wait<unknown> {
  private readonly call: (run: Run) => unknown
  private readonly block: (...args: unknown[]) => unknown
  private hasRunBlock = false
  private hasRefusedBlock = false
  /** While `call` is on the stack: for each block that has failed, how to give its failure to the caller. */
  private earlyFailures: Array<() => void> | undefined = []

  constructor(call: (run: Run) => unknown, block: (...args: unknown[]) => unknown) {
    super()
    this.call = call
    this.block = block
  }

  get name(): string {
    return "withCallback"
  }

  describe(): WaitDescription {
    return { text: `for the library to ${this.hasRunBlock ? "finish" : "call back"}`, external: true }
  }

  /** Once a block has run, the library has something to undo, and the caller waits for that. */
  override cancel(cause: unknown): void {
    if (!this.hasRunBlock) super.cancel(cause)
  }

  protected begin(): unknown {
    this.frame.ensureActive()
    const earlyFailures = this.earlyFailures as Array<() => void>
    let returned: unknown
    try {
      returned = detached(this.call, (...args: unknown[]) => this.run(args))
      refuseDroppedWork(this.name, "call", returned)
    } catch (failure) {
      this.fail(failure)
    }
    this.earlyFailures = undefined
    if (isThenable(returned) && this.isWaiting) return this.listenTo(returned)
    if (this.isWaiting) this.resume(returned)
    for (const giveToCaller of earlyFailures) giveToCaller()
    return PENDING
  }

  protected withdraw(): void {
    promiseWaits.count--
  }

  private listenTo(promise: PromiseLike<unknown>): typeof PENDING {
    promiseWaits.count++
    Promise.resolve(promise).then(
      (value) => this.libraryEnded(false, value),
      (error: unknown) => this.libraryEnded(true, error),
    )
    return PENDING
  }

  private libraryEnded(failed: boolean, outcome: unknown): void {
    const { frame } = this
    const isFailure = failed && !(frame.isCancelled && isCausedByCancellation(outcome))
    if (this.isWaiting) {
      promiseWaits.count--
      if (isFailure) this.fail(outcome)
      else if (frame.isCancelled) this.fail(frame.cancellation)
      else this.resume(outcome)
    } else if (isFailure && this.hasRefusedBlock) {
      // The library failed to undo what it had begun, and the caller has gone on.
      frame.reportFailure(outcome)
    }
  }

  private run(args: unknown[]): Promise<unknown> {
    const { frame, block } = this
    if (!frame.isActive) return this.refuse()
    this.hasRunBlock = true
    const body = () => awaitToEnd(block(...args))
    const child = createCoroutine(
      this.name,
      frame.environment,
      frame,
      undefined,
      "DEFAULT",
      body,
      createChild,
    )
    const result = new Promise((resolve, reject) => {
      child.whenCompleted(() => {
        if (!child.isCancelled) return resolve(child.outcome)
        reject(child.outcome)
        this.blockFailed(child.outcome, result)
      })
    })
    child.launch("UNDISPATCHED")
    return result
  }

  /** Once the library has finished or the caller is cancelled, nothing can make a failure good, so the caller gets it. */
  private blockFailed(failure: unknown, result: Promise<unknown>): void {
    const giveToCaller = (): void => {
      result.catch(ignore)
      this.frame.cancelWith(failure)
    }
    if (!this.isWaiting || this.frame.isCancelled) giveToCaller()
    else this.earlyFailures?.push(giveToCaller)
  }

  private refuse(): Promise<never> {
    if (!this.frame.isCancelled) {
      return Promise.reject(
        new IllegalStateException(
          "withCallback: run was called after the call had ended, so the block did not run. " +
            "call must return a promise that settles only when the library is done with run.",
        ),
      )
    }
    this.hasRefusedBlock = true
    const refusal = Promise.reject(this.frame.cancellation)
    refusal.catch(ignore)
    return refusal
  }
}
