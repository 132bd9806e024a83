import type { CoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "./CoroutineDispatcher.ts"
import { UnsupportedOperationException } from "../support/exceptions.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { enqueue, eventLoop } from "./eventLoop.ts"
import { BuiltInDispatcher, type Executor, executorOf, type TimeSource } from "./Executor.ts"
import { inOwnScope } from "../support/asyncScope.ts"
import { now } from "../support/host.ts"
import { runUnconfined } from "./unconfined.ts"
import { mainOverride } from "../support/state.ts"

/** The clock of the event loop. */
export const realTime: TimeSource = {
  now,
  schedule: (timer, millis, environment) => eventLoop().schedule(timer, millis, environment.daemon),
}

/** A user's task brings no async context of its own, and must not see the loop's. */
function enqueueInOwnScope(block: Runnable): void {
  const run = inOwnScope<void, void>(() => block.run())
  enqueue({ run })
}

/** A dispatcher on the event loop's one FIFO queue. Instances differ in name and identity only. */
export class EventLoopDispatcher extends BuiltInDispatcher {
  private readonly name: string

  constructor(name: string) {
    super()
    this.name = name
  }

  dispatch(_context: CoroutineContext, block: Runnable): void {
    enqueueInOwnScope(block)
  }

  submit(frame: Coroutine): void {
    enqueue(frame)
  }

  override get firesTimersOf(): TimeSource {
    return realTime
  }

  override toString(): string {
    return this.name
  }
}

/** Resumes a coroutine on the stack of whoever resumed it. */
export class UnconfinedDispatcher extends BuiltInDispatcher {
  dispatch(_context: CoroutineContext, block: Runnable): void {
    runUnconfined(block)
  }

  submit(frame: Coroutine): void {
    runUnconfined(frame)
  }

  override isDispatchNeeded(): boolean {
    return false
  }

  override get isUnconfined(): boolean {
    return true
  }

  override limitedParallelism(): never {
    throw new UnsupportedOperationException(
      `${this} has no queue to limit. Use Dispatchers.Default.limitedParallelism.`,
    )
  }

  override toString(): string {
    return "Dispatchers.Unconfined"
  }
}

/** `Dispatchers.Main` and its `immediate` view. */
export class MainDispatcher extends BuiltInDispatcher {
  readonly immediate: MainDispatcher

  constructor(isImmediate: boolean) {
    super()
    this.immediate = isImmediate ? this : new MainDispatcher(true)
  }

  dispatch(context: CoroutineContext, block: Runnable): void {
    if (mainOverride.dispatcher === undefined) enqueueInOwnScope(block)
    else mainOverride.dispatcher.dispatch(context, block)
  }

  override isDispatchNeeded(context: CoroutineContext): boolean {
    return mainOverride.dispatcher?.isDispatchNeeded(context) ?? this.immediate !== this
  }

  submit(frame: Coroutine): void {
    const replacement = this.replacement
    if (replacement !== undefined) replacement.submit(frame)
    else if (this.immediate === this) runUnconfined(frame)
    else enqueue(frame)
  }

  override submitYield(frame: Coroutine): void {
    const replacement = this.replacement
    if (replacement !== undefined) replacement.submitYield(frame)
    else enqueue(frame)
  }

  override get timeSource(): TimeSource | undefined {
    return this.replacement?.timeSource
  }

  override get firesTimersOf(): TimeSource | undefined {
    return mainOverride.dispatcher === undefined ? realTime : undefined
  }

  override get isUnconfined(): boolean {
    return this.replacement?.isUnconfined ?? false
  }

  override toString(): string {
    return this.immediate === this ? "Dispatchers.Main.immediate" : "Dispatchers.Main"
  }

  private get replacement(): Executor | undefined {
    return mainOverride.dispatcher && executorOf(mainOverride.dispatcher)
  }
}
