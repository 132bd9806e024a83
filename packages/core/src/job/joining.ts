import type { Suspend } from "../suspension/Suspend.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { JobNode } from "./JobNode.ts"
import { passCause } from "./causes.ts"
import type { JobState } from "./JobState.ts"
import type { JobListener } from "./listeners.ts"
import { debug, running } from "../support/state.ts"
import { PENDING, Wait, type WaitDescription } from "../suspension/Wait.ts"

abstract class CompletionWait<T, R> extends Wait<R> implements JobListener {
  before: JobListener | undefined = undefined
  after: JobListener | undefined = undefined
  protected readonly target: JobNode<T>

  constructor(target: JobNode<T>) {
    super()
    this.target = target
  }

  abstract jobCompleted(): void

  describe(): WaitDescription {
    return { text: `to ${this.name} ${this.target.label}`, blockers: [this.target] }
  }

  protected withdraw(): void {
    this.target.removeListener(this)
  }
}

/** `job.join()`. */
export class JoinWait<T> extends CompletionWait<T, void> {
  get name(): string {
    return "join"
  }

  jobCompleted(): void {
    if (this.isWaiting) this.resume()
  }

  protected begin(frame: Coroutine): void | typeof PENDING {
    this.target.start()
    frame.ensureActive()
    if (this.target.isCompleted) return
    this.target.addListener(this)
    return PENDING
  }
}

/** `deferred.await()`. */
export class AwaitWait<T> extends CompletionWait<T, T> {
  get name(): string {
    return "await"
  }

  jobCompleted(): void {
    if (!this.isWaiting) return
    if (this.target.isCancelled) this.fail(this.failure())
    else this.resume(this.target.outcome as T)
  }

  /** A failing child cancels its parent first; the parent's `await` still throws the child's own failure. */
  override cancel(cause: unknown): void {
    super.cancel(this.target.isCancelled ? this.failure() : cause)
  }

  protected begin(frame: Coroutine): T | typeof PENDING {
    const target = this.target
    if (target.isCompleted) return resultFor(frame, target)
    target.start()
    if (frame.isCancelled) throw target.isCancelled ? this.failure() : frame.cancellation
    if (target.isCompleted) return resultFor(frame, target)
    target.addListener(this)
    return PENDING
  }

  private failure(): unknown {
    return failureFor(this.frame, this.target)
  }
}

/** What the cancelled or failed `target` throws in `frame`, which awaits it. */
export function failureFor(frame: Coroutine, target: JobState): unknown {
  passCause(target, frame.job as JobNode, target.visibleCause)
  if (running.frame === frame) debug.witness?.thrownInto(target.visibleCause, target)
  return target.visibleCause
}

/** The result of the completed `target` for `frame`, or throws its failure. */
export function resultFor<T>(frame: Coroutine, target: JobNode<T>): T {
  if (target.isCancelled) throw failureFor(frame, target)
  return target.outcome as T
}

/** `job.cancelAndJoin()`. */
export function* cancelAndJoin<T>(job: JobNode<T>): Suspend<void> {
  job.cancel()
  yield* job.join()
}
