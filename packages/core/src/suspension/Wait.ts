import { IllegalStateException } from "../support/exceptions.ts"
import { answerProbe, Call, finished, PROBE, type Step, SUSPENDED } from "./Call.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { JobNode } from "../job/JobNode.ts"
import { currentFrame } from "../support/running.ts"

/** Returned by `begin` when the call has to wait. */
export const PENDING: unique symbol = Symbol("pending")

/** How a coroutine goes on: with a value unless cancelled meanwhile, with a value regardless, or with a throw. */
export const RESUME_PROMPTLY = 0
export const RESUME_ATOMICALLY = 1
export const RESUME_THROWING = 2
/** One of the three ways to resume. */
export type Resumption = typeof RESUME_PROMPTLY | typeof RESUME_ATOMICALLY | typeof RESUME_THROWING

const FRESH = 0
const BEGINNING = 1
const PARKED = 2
const SETTLED = 3

/** What a suspended coroutine is waiting for, as stuck-coroutine reports show it. */
export interface WaitDescription {
  /** Completes "waits ...", such as "to join worker#3". */
  readonly text: string
  /** The jobs that must move before the wait can end. */
  readonly blockers?: readonly JobNode[]
  /** Whether code outside the coroutines, such as a promise, is expected to end it. */
  readonly external?: boolean
  /** The channels that `text` names. */
  readonly channels?: readonly ChannelGauge[]
}

/** How full a channel is. */
export interface ChannelGauge {
  readonly label: string
  readonly buffered: number
  readonly capacity: number
}

/**
 * A suspending call that may park its coroutine. The same object is the iterator that `yield*`
 * drives and the waiter that a channel, timer or job holds, so a suspension allocates once.
 */
export abstract class Wait<T> extends Call<T> {
  /** The waiting coroutine. Set before `begin`. */
  frame: Coroutine
  private phase: number

  // Written out, because the one that the bundler would write spreads its arguments.
  constructor() {
    super()
    this.frame = undefined as never
    this.phase = FRESH
  }

  /** The public name of the call, for error messages. */
  abstract get name(): string

  /**
   * Returns the result, throws, or registers somewhere and returns `PENDING`. In a coroutine that
   * is already cancelled, a pending call is withdrawn and throws after a trip through the
   * dispatcher, as Kotlin's channels and locks do; call `frame.ensureActive()` to throw at once.
   */
  protected abstract begin(frame: Coroutine): T | typeof PENDING

  /** Undoes what `begin` registered, because the coroutine was cancelled while waiting. */
  protected abstract withdraw(cause: unknown): void

  abstract describe(): WaitDescription

  /** Called when the coroutine was cancelled between `resume(value)` and running: `value` is not delivered. */
  discard(_value: T, _cause: unknown): void {}

  /** A frame that runs under the same job in the meantime, and whose own wait a cancellation is to end. */
  get standIn(): Coroutine | undefined {
    return undefined
  }

  /** Whether the call can still be resumed. */
  get isWaiting(): boolean {
    return this.phase === PARKED || this.phase === BEGINNING
  }

  /** Ends the wait with a value, through the coroutine's dispatcher. */
  resume(value: T): void {
    this.settle(RESUME_PROMPTLY, value)
  }

  /** Ends the wait with a throw, through the coroutine's dispatcher. */
  fail(error: unknown): void {
    this.settle(RESUME_THROWING, error)
  }

  /** Ends the wait because its job is cancelled. */
  cancel(cause: unknown): void {
    const wasParked = this.phase !== BEGINNING
    this.settleQuietly(RESUME_THROWING, cause)
    this.withdraw(cause)
    if (wasParked) this.frame.dispatch()
  }

  /** Called once the generator has really suspended. Returns a frame for the driver to run next, if any. */
  parked(): Coroutine | undefined {
    if (this.frame.isCancelled) this.cancel(this.frame.cancellation)
    return undefined
  }

  next(input?: unknown): Step<T> {
    if (this.phase !== FRESH) return input === PROBE ? answerProbe() : this.proceed(input as T)
    const frame = currentFrame(this.name)
    this.frame = frame
    this.phase = BEGINNING
    const result = this.begin(frame)
    if (result !== PENDING) return finished(result)
    if (this.phase !== BEGINNING) return this.takeEarlyOutcome(frame)
    this.phase = PARKED
    frame.park(this)
    return SUSPENDED
  }

  override [Symbol.iterator](): this {
    if (this.phase === FRESH) return this
    throw new IllegalStateException(
      `This ${this.name} call has already run. Call ${this.name} again instead of reusing its result.`,
    )
  }

  protected settle(resumption: Resumption, outcome: unknown): void {
    const wasParked = this.phase === PARKED
    this.settleQuietly(resumption, outcome)
    if (!wasParked) return
    const { frame } = this
    // Cancellation has not reached this wait yet, and Kotlin looks for it only on the way out of a queue.
    if (frame.isCancelled && resumption === RESUME_PROMPTLY && frame.resumesAtOnce)
      frame.resumption = RESUME_ATOMICALLY
    frame.dispatch()
  }

  /** Lets cancellation end the call while `begin` still runs other code. `begin` must then return `PENDING`. */
  protected becomeCancellable(): void {
    const { frame } = this
    if (frame.isCancelled) this.cancel(frame.cancellation)
    else frame.park(this)
  }

  /** Records the outcome and leaves it to the caller to run the coroutine. */
  protected settleQuietly(resumption: Resumption, outcome: unknown): void {
    this.phase = SETTLED
    this.frame.resumption = resumption
    this.frame.input = outcome
  }

  private proceed(value: T): Step<T> {
    if (this.phase !== PARKED) return finished(value)
    const misuse = new IllegalStateException(
      `${this.name} was iterated like a collection. Run it with \`yield*\`.`,
    )
    this.phase = SETTLED
    this.frame.wait = undefined
    this.withdraw(misuse)
    throw misuse
  }

  private takeEarlyOutcome(frame: Coroutine): Step<T> {
    const { resumption, input } = frame
    frame.input = frame.wait = undefined
    if (resumption === RESUME_THROWING) throw input
    if (resumption === RESUME_ATOMICALLY || !frame.isCancelled) return finished(input as T)
    this.discard(input as T, frame.cancellation)
    throw frame.cancellation
  }
}
