import { EmptyCoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "./CoroutineDispatcher.ts"
import { rootScope } from "../support/asyncScope.ts"
import { afterHostTurn, type HostTimer, now, startHostTimer, stopHostTimer } from "../support/host.ts"
import { perRequest } from "../support/state.ts"
import { deepenStacks, restoreStacks } from "./stackDepth.ts"
import { TaskQueue } from "./TaskQueue.ts"
import { type Timer, TimerQueue } from "./TimerQueue.ts"
import { reportUncaught } from "../support/uncaught.ts"

/** How long tasks may run before the host's timers and sockets get a turn. */
const SLICE_MILLIS = 3
/** Reading the clock costs as much as a small task, so it is read only this often. */
const MOST_TASKS_PER_CLOCK_READ = 32

const settled = Promise.resolve()

/** A FIFO queue of tasks, and the timers that join it. Most hosts have one, and workerd one for each request. */
export interface EventLoop {
  /** Queues `task` behind everything that is ready, timers that have come due included. */
  enqueue(task: Runnable): void
  /** Runs `timer` after `millis` of real time. A daemon timer does not keep the process alive. */
  schedule(timer: Timer, millis: number, daemon: boolean): void
  /** Counts one more, or one fewer, of those outside who wait for a coroutine. */
  hold(change: 1 | -1): void
  readonly hasPendingWork: boolean
}

class SharedLoop implements EventLoop {
  private readonly ready = new TaskQueue()
  private readonly timers = new TimerQueue(() => this.wake())
  private holds = 0
  /** A drain is running or on its way. */
  private awake = false
  /** The drain stopped with tasks left, and goes on after the host's turn. */
  private paused = false
  /** The host has not had a turn since the current slice began. */
  private inSlice = false
  private sliceEnd = 0
  private batchSize = 0
  /** How many tasks may run before the clock is read again. A batch can span several drains. */
  private tasksLeft = 0
  private alarm: HostTimer | undefined = undefined
  private alarmDeadline = 0
  private readonly drainHere = (): void => this.drain()
  private readonly drainInRootScope = (): void =>
    rootScope.runInAsyncScope(this.drainHere, undefined, undefined)
  private readonly onAlarm = (): void => {
    this.alarm = undefined
    this.tasksLeft = 0
    this.wake()
  }

  get hasPendingWork(): boolean {
    return this.ready.size > 0 || this.timers.size > 0
  }

  enqueue(task: Runnable): void {
    if (this.timers.size > 0) this.collectDueTimers(now())
    this.ready.push(task)
    if (!this.awake) this.wake()
  }

  schedule(timer: Timer, millis: number, daemon: boolean): void {
    this.timers.add(timer, now(), millis, daemon)
    this.wake()
  }

  hold(change: 1 | -1): void {
    this.holds += change
    if (this.timers.size > 0) this.wake()
  }

  private wake(): void {
    if (this.awake) return
    this.awake = true
    this.drainSoon()
  }

  private drain(): void {
    if (!this.inSlice) this.beginSlice()
    do {
      if (this.tasksLeft === 0 && !this.beginBatch()) return void (this.paused = true)
      this.runBatch()
    } while (this.ready.size > 0)
    this.awake = false
    this.setAlarm()
  }

  // Always from a microtask: there V8 does not compute a location for each throw, which halves the
  // cost of cancelling.
  private drainSoon(): void {
    void settled.then(this.drainInRootScope)
  }

  /** One host timer serves every pending delay: it is set for the earliest when the loop goes idle. */
  private setAlarm(): void {
    const next = this.timers.peek()
    if (this.alarm !== undefined && (next === undefined || next.deadline < this.alarmDeadline)) {
      stopHostTimer(this.alarm)
      this.alarm = undefined
    }
    if (next === undefined) return
    if (this.alarm === undefined) {
      this.alarm = startHostTimer(this.onAlarm, Math.max(1, Math.ceil(next.deadline - now())))
      this.alarmDeadline = next.deadline
    }
    if (this.timers.foreground > 0 || this.holds > 0) this.alarm.ref?.()
    else this.alarm.unref?.()
  }

  private beginSlice(): void {
    const time = now()
    this.inSlice = true
    this.sliceEnd = time + SLICE_MILLIS
    this.batchSize = this.tasksLeft = 1
    afterHostTurn(() => this.endSlice())
    this.collectDueTimers(time)
  }

  /** False if the slice is over. */
  private beginBatch(): boolean {
    const time = now()
    if (time >= this.sliceEnd) return false
    this.batchSize = this.tasksLeft = Math.min(this.batchSize * 2, MOST_TASKS_PER_CLOCK_READ)
    this.collectDueTimers(time)
    return true
  }

  private runBatch(): void {
    const { ready } = this
    // Once for the batch costs less than once for each step.
    const isDeepened = deepenStacks()
    try {
      while (this.tasksLeft > 0 && ready.size > 0) {
        this.tasksLeft--
        ready.shift().run()
      }
    } catch (failure) {
      reportUncaught(EmptyCoroutineContext, failure)
    }
    if (isDeepened) restoreStacks()
  }

  private endSlice(): void {
    this.inSlice = false
    if (!this.paused) return
    this.paused = false
    this.drainSoon()
  }

  private collectDueTimers(time: number): void {
    const { timers } = this
    for (let timer = timers.peek(); timer !== undefined && timer.deadline <= time; timer = timers.peek()) {
      timer.owner?.drop(timer)
      this.ready.push(timer)
    }
  }
}

const sharedLoop = new SharedLoop()

/** The loop that is to run `task`, or the one of the code that is running. */
export function eventLoop(task?: Runnable): EventLoop {
  const { host } = perRequest
  return host === undefined ? sharedLoop : host.loopFor(task)
}

/** Queues `task` on its loop. */
export function enqueue(task: Runnable): void {
  eventLoop(task).enqueue(task)
}

/** Makes daemon timers keep the process alive, until the returned function is called once. */
export function holdProcess(): () => void {
  const loop = eventLoop()
  loop.hold(1)
  return () => loop.hold(-1)
}

/** Whether any coroutine is queued or is waiting on real time. */
export function hasPendingWork(): boolean {
  return eventLoop().hasPendingWork
}
