import { EmptyCoroutineContext, IllegalStateException } from "@korou/core"
import { jobCancellation, reportUncaught } from "@korou/core/kernel"
import { callbackScope, LinkedList, startHostTimer } from "@korou/core/utilities"
import { canClone, notCloneable } from "@korou/remote"
import type { RemoteTask } from "./RemoteTask.ts"
import { Thread, type ThreadOwner, type ThreadSettings } from "./Thread.ts"

/** How long a thread that has other tasks may leave an offer untaken. One of them has then got busy. */
const OFFER_MILLIS = 10

/** What a pool is made from. */
export interface PoolSettings extends ThreadSettings {
  readonly size: number
  /** How long a cancelled task may run on before its thread is ended. Only with `Infinity` do tasks share threads. */
  readonly terminateMillis: number
}

/**
 * Gives queued tasks to threads. A thread is ready again as soon as its newest task suspends, and
 * a task is bound to a thread only once it starts there, so none waits behind another's CPU work
 * while a thread is free.
 */
export class Scheduler implements ThreadOwner {
  /** Resolves once the pool is closed and its threads have ended. */
  readonly ended: Promise<void>
  private markEnded: () => void = () => {}
  private readonly settings: PoolSettings
  private readonly threads = new Set<Thread>()
  private readonly queue = new LinkedList<RemoteTask>()
  /** Tasks that were taken back from a thread. They are older than any in `queue`. */
  private readonly returned: RemoteTask[] = []
  private waiting = 0
  private isClosed = false
  // A thread would otherwise hold on to the async context of the call that happened to start it.
  private readonly asyncScope = callbackScope()

  constructor(settings: PoolSettings) {
    this.settings = settings
    this.ended = new Promise((resolve) => (this.markEnded = resolve))
  }

  checkOpen(caller: string): void {
    if (this.isClosed) throw new IllegalStateException(`${caller}: this WorkerPool is closed.`)
  }

  submit(task: RemoteTask): void {
    this.checkOpen(task.caller)
    this.queue.append(task)
    this.waiting++
    this.threadChanged()
  }

  cancel(task: RemoteTask, message: string): void {
    const { thread } = task
    if (thread === undefined) this.unqueue(task)
    else if (!thread.retract(task)) return this.cancelStarted(thread, task.offer.id, message)
    task.settle(true, jobCancellation(message))
    this.threadChanged()
  }

  close(): void {
    this.isClosed = true
    this.threadChanged()
  }

  threadChanged(): void {
    while (this.waiting > 0) {
      const thread = this.pickThread()
      if (thread === undefined) break
      this.offer(thread, this.takeOldest())
    }
    for (const thread of this.threads) {
      const isNeeded = this.waiting > 0 || thread.hasAwaitedTask
      if (this.isClosed && !isNeeded && thread.state !== "ending") thread.terminate()
      thread.hold(isNeeded || this.isClosed)
    }
    if (this.isClosed && this.threads.size === 0) this.markEnded()
  }

  threadEnded(thread: Thread, failure: unknown): void {
    this.threads.delete(thread)
    const victims = [...thread.tasks.values()].filter((task) => !this.takeBack(thread, task))
    // Starting another for the same tasks could go on for ever, so a failed start fails one of them,
    // or all if the module has not worked anywhere.
    if (failure !== undefined && !thread.hasWorked && victims.length === 0) {
      const limit = [...this.threads].some((other) => other.hasWorked) ? 1 : Infinity
      while (this.waiting > 0 && victims.length < limit) victims.push(this.takeOldest())
    } else if (failure !== undefined && victims.length === 0) {
      reportUncaught(EmptyCoroutineContext, failure)
    }
    this.threadChanged()
    for (const task of victims) task.settle(true, failure)
  }

  private cancelStarted(thread: Thread, id: number, message: string): void {
    const { terminateMillis } = this.settings
    thread.control({ type: "cancel", id, message })
    if (terminateMillis === Infinity) return
    startHostTimer(() => this.terminateIfRunning(thread, id, message), terminateMillis).unref?.()
  }

  /** It does not wait for the thread to end, which a call into native code can put off for any time. */
  private terminateIfRunning(thread: Thread, id: number, message: string): void {
    thread.readReports()
    const task = thread.tasks.get(id)
    if (task === undefined || !this.threads.delete(thread)) return
    thread.tasks.clear()
    thread.terminate()
    task.settle(true, jobCancellation(message))
    this.threadChanged()
  }

  /** The thread for the oldest waiting task, or none if it should wait. Starts threads as needed. */
  private pickThread(): Thread | undefined {
    const { size, terminateMillis } = this.settings
    let best: Thread | undefined
    let starting = 0
    for (const thread of this.threads) {
      if (thread.state === "starting") starting++
      else if (thread.state === "ready" && thread.tasks.size < (best?.tasks.size ?? Infinity)) best = thread
    }
    if (best?.tasks.size === 0) return best
    while (starting < this.waiting && this.threads.size < size) if (this.startThread()) starting++
    // Suspended tasks may be about to compute, so a thread of its own is worth the wait.
    return starting < this.waiting && terminateMillis === Infinity ? best : undefined
  }

  private startThread(): boolean {
    try {
      this.threads.add(
        this.asyncScope.runInAsyncScope((owner) => new Thread(this.settings, owner), undefined, this),
      )
      return true
    } catch (failure) {
      this.takeOldest().settle(true, failure)
      return false
    }
  }

  private offer(thread: Thread, task: RemoteTask): void {
    try {
      thread.offer(task)
    } catch (failure) {
      const { name, args } = task.offer
      const position = args.findIndex((argument) => !canClone(argument)) + 1
      return task.settle(
        true,
        notCloneable(`WorkerPool: argument ${position} of "${name}"`, "threads", failure),
      )
    }
    if (thread.tasks.size > 1 && this.settings.size > 1)
      startHostTimer(() => this.takeBack(thread, task) && this.threadChanged(), OFFER_MILLIS).unref?.()
  }

  private takeBack(thread: Thread, task: RemoteTask): boolean {
    if (task.hasMovedMemory || !thread.retract(task)) return false
    this.returned.push(task)
    this.waiting++
    return true
  }

  private takeOldest(): RemoteTask {
    const task = (this.returned[0] ?? this.queue.first) as RemoteTask
    this.unqueue(task)
    return task
  }

  private unqueue(task: RemoteTask): void {
    const index = this.returned.indexOf(task)
    if (index === -1) this.queue.remove(task)
    else this.returned.splice(index, 1)
    this.waiting--
  }
}
