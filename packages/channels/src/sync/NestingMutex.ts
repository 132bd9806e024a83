import { type Resolved, type Suspend, withContext } from "@korou/core"
import { awaitToEnd, currentFrame, jobIds, lambdasLeftBy, HiddenElement, mustRun } from "@korou/core/kernel"
import { checkFunction } from "@korou/core/utilities"
import type { ReentrantMutex } from "./ReentrantMutex.ts"
import { FairMutex } from "./locks.ts"

/**
 * One holding of the lock, kept in the context. Calls inside it compete for its own `gate`, so
 * they pass their holder but still exclude each other.
 */
class Hold extends HiddenElement {
  readonly gate: FairMutex = new FairMutex(1)
  /** The hold whose gate this one has passed. The mutex's root has none. */
  readonly outer: Hold | undefined
  /** Its action, and the calls at or past its gate. A coroutine that copied the context can outlast the action. */
  users = 1

  constructor(key: () => Hold, outer: Hold | undefined) {
    super(key)
    this.outer = outer
  }

  leave(): void {
    if (--this.users > 0) return
    this.outer?.gate.unlock()
    this.outer?.leave()
  }
}

/** `ReentrantMutex()`. */
export class NestingMutex implements ReentrantMutex {
  /** The context key of this mutex's holds. A key must be a function; this one is never called. */
  private readonly key = (): Hold => this.root
  private readonly root: Hold = new Hold(this.key, undefined)

  get isLocked(): boolean {
    return this.root.gate.isLocked
  }

  withLock<R>(action: () => R): Suspend<Resolved<R>> {
    checkFunction("withLock", "action", action)
    return mustRun("withLock", this.holding(action)) as Suspend<Resolved<R>>
  }

  toString(): string {
    return this.root.gate.toString()
  }

  private *holding(action: () => unknown): Suspend<unknown> {
    const frame = currentFrame("withLock")
    let outer = frame.context.get(this.key) ?? this.root
    while (outer.users === 0) outer = outer.outer as Hold
    outer.users++
    try {
      yield* outer.gate.lock()
    } catch (cancellation) {
      outer.leave()
      throw cancellation
    }
    const hold = new Hold(this.key, outer)
    const since = jobIds.last
    try {
      return yield* withContext(hold, () => awaitToEnd(action()))
    } finally {
      const lambdas = lambdasLeftBy(frame, since)
      if (lambdas !== undefined) yield* lambdas
      hold.leave()
    }
  }
}
