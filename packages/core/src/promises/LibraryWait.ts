import type { Coroutine } from "../coroutine/Coroutine.ts"
import { createCoroutine, LaunchedCoroutine } from "../coroutine/LaunchedCoroutine.ts"
import { LateWait, leaveBehind, leftBehindIn } from "../coroutine/leftBehind.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { type Role, role } from "../job/Role.ts"
import { IllegalStateException } from "../support/exceptions.ts"
import { detached } from "../support/running.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { refuseDroppedWork } from "../suspension/callbacks.ts"
import { isThenable } from "../suspension/lambda.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { PENDING, type WaitDescription } from "../suspension/Wait.ts"
import { isInsideHolder } from "./holding.ts"
import { awaitToEnd } from "./lambdas.ts"
import { isAbortByCancellation } from "./rejections.ts"

/** The first argument of `withCallback`. */
export type LibraryCall = (run: (...args: unknown[]) => Promise<unknown>, signal: AbortSignal) => unknown

/** Its failure goes to the library, which may try again, and not to its parent. */
const CALLBACK: Role = role("CallbackCoroutine", "thrown", { holdsResource: true })

function createChild(environment: Environment, block: AnyBlock): LaunchedCoroutine {
  return new LaunchedCoroutine(CALLBACK, environment, block)
}

function ignore(): void {}

/** The body of `withCallback`'s scope: it calls the library, and runs the block as a child whenever that calls back. */
export class LibraryWait extends PromiseWait<unknown> {
  /** What the library gave, once it has. */
  result: { readonly value: unknown } | undefined = undefined
  /** The library's promise, if the caller went on without it. */
  abandoned: PromiseLike<unknown> | undefined = undefined
  /** What became of the library's latest call of `run`. */
  lastRun: "none" | "running" | "finished" | "failed" | "refused" = "none"
  private readonly call: LibraryCall
  private readonly block: (...args: unknown[]) => unknown
  private readonly waitsForCallback: boolean | undefined
  /** While `call` is on the stack: for each block that has failed, how to give its failure to the caller. */
  private earlyFailures: Array<() => void> | undefined = []

  constructor(
    call: LibraryCall,
    block: (...args: unknown[]) => unknown,
    waitsForCallback: boolean | undefined,
  ) {
    super(undefined)
    this.call = call
    this.block = block
    this.waitsForCallback = waitsForCallback
  }

  override get name(): string {
    return "withCallback"
  }

  override describe(): WaitDescription {
    return { text: `for the library to ${this.lastRun === "none" ? "call back" : "finish"}`, external: true }
  }

  /** Once a block has run, the library has something to undo, and the caller waits for that. */
  override cancel(cause: unknown): void {
    if (this.lastRun === "none" && !(this.waitsForCallback ?? isInsideHolder(this.frame))) super.cancel(cause)
  }

  protected override begin(frame: Coroutine): typeof PENDING {
    frame.ensureActive()
    const earlyFailures = this.earlyFailures as Array<() => void>
    let returned: unknown
    try {
      returned = detached((call) => call((...args) => this.run(args), frame.signal), this.call)
      refuseDroppedWork(this.name, "call", returned)
    } catch (failure) {
      this.fail(failure)
    }
    this.earlyFailures = undefined
    if (isThenable(returned) && this.isWaiting) return this.listenTo(returned)
    if (this.isWaiting) this.deliver(false, returned)
    for (const giveToCaller of earlyFailures) giveToCaller()
    return PENDING
  }

  protected override deliver(failed: boolean, outcome: unknown): void {
    const { frame } = this
    if (!failed) this.result = { value: outcome }
    if (frame.isCancelled && (!failed || isAbortByCancellation(outcome))) this.fail(frame.cancellation)
    else super.deliver(failed, outcome)
  }

  protected override withdraw(cause: unknown): void {
    super.withdraw(cause)
    const promise = (this.abandoned = this.promise as PromiseLike<unknown>)
    leaveBehind(this.frame, this.name, () => this.awaitRollback(promise))
  }

  private *awaitRollback(promise: PromiseLike<unknown>): Suspend<void> {
    try {
      yield* new LateWait(promise)
    } catch (failure) {
      // A library that fails before it calls back has nothing to undo.
      if (this.lastRun === "refused" && !isAbortByCancellation(failure)) throw failure
    }
  }

  private run(args: unknown[]): Promise<unknown> {
    const { frame, block } = this
    if (!frame.isActive) return this.refuse()
    this.lastRun = "running"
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
      const answer = (): void => {
        const lambda = leftBehindIn(child, child.id)
        if (lambda !== undefined) lambda.whenCompleted(answer)
        else if (child.isCancelled) reject(child.outcome)
        else resolve(child.outcome)
      }
      child.whenCompleted(() => {
        this.lastRun = child.isCancelled ? "failed" : "finished"
        answer()
        if (child.isCancelled) this.blockFailed(child.outcome, result)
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
    this.lastRun = "refused"
    const refusal = Promise.reject(this.frame.cancellation)
    refusal.catch(ignore)
    return refusal
  }
}
