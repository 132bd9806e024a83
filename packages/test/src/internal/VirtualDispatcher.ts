import { type CoroutineContext, IllegalStateException, type Runnable } from "@korou/core"
import {
  BuiltInDispatcher,
  type Coroutine,
  defaultEnvironment,
  place,
  runUnconfined,
  type TimeSource,
} from "@korou/core/kernel"
import type { TestDispatcher } from "../TestDispatcher.ts"
import { VirtualScheduler } from "./VirtualScheduler.ts"

/** Both kinds of test dispatcher. */
export class VirtualDispatcher extends BuiltInDispatcher implements TestDispatcher {
  readonly scheduler: VirtualScheduler
  private readonly unconfined: boolean
  private readonly name: string

  constructor(scheduler: VirtualScheduler, unconfined: boolean, name: string) {
    super()
    this.scheduler = scheduler
    this.unconfined = unconfined
    this.name = name
  }

  dispatch(context: CoroutineContext, block: Runnable): void {
    this.scheduler.post(block, place("dispatch", defaultEnvironment, undefined, context).environment)
  }

  override isDispatchNeeded(): boolean {
    return !this.unconfined
  }

  submit(frame: Coroutine): void {
    const { environment } = frame
    const expected =
      environment.elements.find((element) => element instanceof VirtualScheduler) ?? this.scheduler
    // Nobody would advance this dispatcher's scheduler, so the coroutine fails on the test's own.
    if (expected !== this.scheduler && !frame.isCancelled) {
      frame.cancelWith(
        new IllegalStateException(
          `${this} has a different scheduler from the test's. Pass it the test's: ${this}(testScheduler).`,
        ),
      )
    }
    if (this.unconfined) runUnconfined(frame)
    else expected.post(frame, environment)
  }

  override get timeSource(): TimeSource {
    return this.scheduler
  }

  override get firesTimersOf(): TimeSource {
    return this.scheduler
  }

  override get isUnconfined(): boolean {
    return this.unconfined
  }

  override toString(): string {
    return this.name
  }
}
