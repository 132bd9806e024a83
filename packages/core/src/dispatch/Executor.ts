import type { Context } from "effect/Context"
import type { CoroutineContext } from "../context/CoroutineContext.ts"
import { CoroutineDispatcher, LimitedDispatcher } from "./CoroutineDispatcher.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { Environment } from "./Environment.ts"
import { enqueue } from "./eventLoop.ts"
import type { Timer } from "./TimerQueue.ts"
import { runUnconfined } from "./unconfined.ts"

/** A clock that timers can be set on. */
export interface TimeSource {
  schedule(timer: Timer, millis: number, environment: Environment): void
  /** The time in milliseconds, as the timers of `environment` see it. */
  now(environment: Environment): number
  /** The services for a yielded Effect, changed so that its sleeps follow this clock. */
  adaptServices?(environment: Environment): Context<never>
}

/** The runtime's side of a dispatcher. */
export interface Executor {
  /** Has `frame.run()` called, now or later. */
  submit(frame: Coroutine): void
  /** The dispatcher's own clock, if it has one. */
  readonly timeSource: TimeSource | undefined
  /** The clock whose timers fire in this dispatcher's queue, so that a delay needs no second trip. */
  readonly firesTimersOf: TimeSource | undefined
  /** Whether `yieldNow` only gives way to other unconfined coroutines. */
  readonly isUnconfined: boolean
  /** Like `submit`, but gives way even where `submit` would run at once. */
  submitYield(frame: Coroutine): void
}

/** A dispatcher that is its own executor, which spares the runtime a context for each resume. */
export abstract class BuiltInDispatcher extends CoroutineDispatcher implements Executor {
  abstract submit(frame: Coroutine): void

  submitYield(frame: Coroutine): void {
    this.submit(frame)
  }

  get timeSource(): TimeSource | undefined {
    return undefined
  }

  get firesTimersOf(): TimeSource | undefined {
    return undefined
  }

  get isUnconfined(): boolean {
    return false
  }
}

class PublicProtocolExecutor implements Executor {
  readonly firesTimersOf = undefined
  readonly isUnconfined = false
  private readonly dispatcher: CoroutineDispatcher

  constructor(dispatcher: CoroutineDispatcher) {
    this.dispatcher = dispatcher
  }

  get timeSource(): TimeSource | undefined {
    return this.dispatcher instanceof LimitedDispatcher
      ? executorOf(this.dispatcher.base).timeSource
      : undefined
  }

  submit(frame: Coroutine): void {
    this.offer(frame, (context) => this.dispatcher.isDispatchNeeded(context))
  }

  submitYield(frame: Coroutine): void {
    this.offer(frame, () => true)
  }

  /** The dispatcher is the user's code, and the timers that it sets have to be those of the frame's own request. */
  private offer(frame: Coroutine, needsDispatch: (context: CoroutineContext) => boolean): void {
    frame.asyncScope.runInAsyncScope((needs) => this.offerHere(frame, needs), undefined, needsDispatch)
  }

  private offerHere(frame: Coroutine, needsDispatch: (context: CoroutineContext) => boolean): void {
    let pending = true
    const run = (): void => {
      if (!pending) return
      pending = false
      frame.run()
    }
    try {
      const context = frame.context
      if (needsDispatch(context)) this.dispatcher.dispatch(context, { run })
      else runUnconfined({ run })
    } catch (refusal) {
      if (!pending) return frame.reportFailure(refusal)
      // The coroutine would never run again, so it is failed and left to clean up on the event loop.
      frame.cancelWith(refusal)
      enqueue({ run })
    }
  }
}

/** The executor that runs coroutines on `dispatcher`. */
export function executorOf(dispatcher: CoroutineDispatcher): Executor {
  return dispatcher instanceof BuiltInDispatcher ? dispatcher : new PublicProtocolExecutor(dispatcher)
}
