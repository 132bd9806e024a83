import { AbstractCoroutineContextElement, type CoroutineContext } from "../context/CoroutineContext.ts"
import { checkCount } from "../support/checks.ts"
import { Deque } from "../support/Deque.ts"
import { reportUncaught } from "../support/uncaught.ts"

/** A step of a coroutine, handed to a dispatcher, which must call `run` exactly once. */
export interface Runnable {
  run(): void
}

/**
 * Decides when a coroutine that is ready gets to run. Extend it to make your own; the class is
 * also the key in `context.get(CoroutineDispatcher)`.
 *
 * ```ts
 * class NextTick extends CoroutineDispatcher {
 *   dispatch(_context: CoroutineContext, block: Runnable) { process.nextTick(() => block.run()) }
 * }
 * ```
 */
export abstract class CoroutineDispatcher extends AbstractCoroutineContextElement {
  constructor() {
    super(CoroutineDispatcher)
  }

  /** Arranges for `block.run()` to be called later. */
  abstract dispatch(context: CoroutineContext, block: Runnable): void

  /** Return false to have the coroutine resumed at once, on the stack of whoever resumed it. */
  isDispatchNeeded(_context: CoroutineContext): boolean {
    return true
  }

  /**
   * A view that puts at most `parallelism` tasks on this dispatcher at a time. As in Kotlin, a
   * suspended coroutine does not count: to limit how many are in progress, use a `Semaphore`.
   */
  limitedParallelism(parallelism: number, name?: string): CoroutineDispatcher {
    checkCount("limitedParallelism", "parallelism", parallelism, 1)
    return new LimitedDispatcher(this, parallelism, name ?? `${this}.limitedParallelism(${parallelism})`)
  }
}

/** How many tasks a view runs in a row before the dispatcher under it serves others. Kotlin's figure. */
const TASKS_PER_TURN = 16

/** The view that `limitedParallelism` returns. */
export class LimitedDispatcher extends CoroutineDispatcher {
  readonly base: CoroutineDispatcher
  private readonly name: string
  private readonly backlog = new Deque<Runnable>()
  private freeSlots: number

  constructor(base: CoroutineDispatcher, parallelism: number, name: string) {
    super()
    this.base = base
    this.freeSlots = parallelism
    this.name = name
  }

  dispatch(_context: CoroutineContext, block: Runnable): void {
    if (this.freeSlots === 0) return this.backlog.push(block)
    this.takeTurn(block)
  }

  override toString(): string {
    return this.name
  }

  private takeTurn(first: Runnable): void {
    this.freeSlots--
    try {
      this.base.dispatch(this, { run: () => this.work(first) })
    } catch (refusal) {
      this.freeSlots++
      throw refusal
    }
  }

  private work(first: Runnable): void {
    this.runGuarded(first)
    for (let done = 1; done < TASKS_PER_TURN && this.backlog.size > 0; done++)
      this.runGuarded(this.backlog.shift())
    this.freeSlots++
    if (this.backlog.size > 0) this.takeTurn(this.backlog.shift())
  }

  private runGuarded(task: Runnable): void {
    try {
      task.run()
    } catch (failure) {
      reportUncaught(this, failure)
    }
  }
}
