import type { Input as DurationInput } from "effect/Duration"
import { CoroutineName } from "./context/CoroutineName.ts"
import type { CoroutineScope } from "./CoroutineScope.ts"
import { TimeoutCancellationException } from "./support/exceptions.ts"
import { type AnyBlock, checkBlock } from "./suspension/block.ts"
import { finished, type Step } from "./suspension/Call.ts"
import { toMillis } from "./support/checks.ts"
import type { Coroutine } from "./coroutine/Coroutine.ts"
import { role } from "./job/Role.ts"
import { ScopeCall, ScopeFrame } from "./coroutine/ScopeCall.ts"
import type { Timer, TimerOwner } from "./dispatch/TimerQueue.ts"
import { mustRun } from "./suspension/unrun.ts"
import { type PENDING, RESUME_ATOMICALLY, type Resumption, type Wait } from "./suspension/Wait.ts"
import type {
  Awaiting,
  Instruction,
  Plain,
  Resolved,
  ScopeBlock,
  ServicesOf,
  Suspend,
  Yielding,
} from "./suspension/Suspend.ts"

const TIMEOUT = role("TimeoutCoroutine", "thrown")

class TimeoutFrame<T> extends ScopeFrame<T> {
  hasPaused = false
  /** A timeout that passed while the block ran, on a virtual clock. If it never suspends, its result stands. */
  ignorable: TimeoutCancellationException | undefined = undefined
  readonly timer: Timer

  constructor(call: TimeoutCall<T>, caller: Coroutine, block: AnyBlock) {
    super(TIMEOUT, call, caller.environment, block)
    this.timer = call
  }

  override continueWith(resumption: Resumption, input: unknown): this {
    this.hasPaused ||= this.steps !== undefined
    return super.continueWith(resumption, input)
  }

  override park(wait: Wait<unknown>): void {
    this.hasPaused = true
    super.park(wait)
  }

  override endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    const caller = super.endBody(failed, outcome)
    const returnsAnyway =
      !failed && !this.hasPaused && this.ignorable !== undefined && this.outcome === this.ignorable
    this.hasPaused = true
    return returnsAnyway ? caller?.continueWith(RESUME_ATOMICALLY, outcome) : caller
  }

  protected override onSealed(): void {
    this.timer.owner?.drop(this.timer)
  }
}

class TimeoutCall<T> extends ScopeCall<T> implements Timer {
  before: Timer | undefined = undefined
  after: Timer | undefined = undefined
  owner: TimerOwner | undefined = undefined
  deadline = 0
  sequence = 0
  private ownTimeout: TimeoutCancellationException | undefined = undefined
  private readonly millis: number
  private readonly orNull: boolean

  constructor(millis: number, orNull: boolean, block: AnyBlock) {
    super(block)
    this.millis = millis
    this.orNull = orNull
  }

  get name(): string {
    return this.orNull ? "withTimeoutOrNull" : "withTimeout"
  }

  run(): void {
    const inner = this.inner as TimeoutFrame<T>
    if (inner.isCompleted) return
    const name = inner.context.get(CoroutineName)?.name
    const subject = name === undefined ? "Timed" : `Coroutine "${name}" timed`
    this.ownTimeout = new TimeoutCancellationException(`${subject} out waiting for ${this.millis} ms`)
    if (!inner.hasPaused) inner.ignorable = this.ownTimeout
    inner.cancelWith(this.ownTimeout)
  }

  override throw(error: unknown): Step<T> {
    if (this.orNull && this.ownTimeout !== undefined && error === this.ownTimeout) return finished(null as T)
    return super.throw(error)
  }

  protected open(caller: Coroutine): ScopeFrame<T> {
    const { environment } = caller
    const inner = (this.inner = new TimeoutFrame(this, caller, this.block).attach(caller, true))
    if (this.millis !== Infinity) environment.timeSource.schedule(this, this.millis, environment)
    return inner
  }

  protected override begin(caller: Coroutine): T | typeof PENDING {
    if (this.millis > 0) return super.begin(caller)
    if (this.orNull) return null as T
    throw new TimeoutCancellationException("Timed out immediately")
  }
}

/** If `job` is the scope of a timeout, the timer whose `run` makes it strike. */
export function timerOf(job: object): Timer | undefined {
  return job instanceof TimeoutFrame ? job.timer : undefined
}

function timeoutCall(
  caller: string,
  timeout: DurationInput,
  orNull: boolean,
  block: unknown,
): Suspend<unknown> {
  const millis = toMillis(caller, "timeout", timeout)
  checkBlock(caller, block)
  return mustRun(caller, new TimeoutCall(millis, orNull, block))
}

/**
 * Runs `block` as `coroutineScope` does, and cancels it after `timeout`. Once it has cleaned up,
 * `TimeoutCancellationException` is thrown. That is a cancellation: uncaught, it ends a `launch`
 * silently. With a timeout of zero or less the block does not run.
 */
export function withTimeout<T, Y extends Instruction = never>(
  timeout: DurationInput,
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T, ServicesOf<Y>>
export function withTimeout<T>(
  timeout: DurationInput,
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T>
export function withTimeout<V>(timeout: DurationInput, block: ScopeBlock<V>): Awaiting<V>
export function withTimeout(timeout: DurationInput, block: unknown): Suspend<unknown> {
  return timeoutCall("withTimeout", timeout, false, block)
}

/** Like `withTimeout`, but returns null when its own time runs out. Other timeouts pass through. */
export function withTimeoutOrNull<T, Y extends Instruction = never>(
  timeout: DurationInput,
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T | null, ServicesOf<Y>>
export function withTimeoutOrNull<T>(
  timeout: DurationInput,
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T | null>
export function withTimeoutOrNull<V>(
  timeout: DurationInput,
  block: ScopeBlock<V>,
): Awaiting<V, Resolved<V> | null>
export function withTimeoutOrNull(timeout: DurationInput, block: unknown): Suspend<unknown> {
  return timeoutCall("withTimeoutOrNull", timeout, true, block)
}
