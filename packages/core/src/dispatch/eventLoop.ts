import { EmptyCoroutineContext } from "../context/CoroutineContext.ts"
import type { Runnable } from "./CoroutineDispatcher.ts"
import {
  afterHostTurn,
  captureAsyncScope,
  type HostTimer,
  now,
  startHostTimer,
  stopHostTimer,
} from "../support/host.ts"
import { TaskQueue } from "./TaskQueue.ts"
import { type Timer, TimerQueue } from "./TimerQueue.ts"
import { reportUncaught } from "../support/uncaught.ts"

/** How long tasks may run before the host's timers and sockets get a turn. */
const SLICE_MILLIS = 3
/** Reading the clock costs as much as a small task, so it is read only this often. */
const MOST_TASKS_PER_CLOCK_READ = 32

const ready = new TaskQueue()
const timers = new TimerQueue(wake)
const rootScope = captureAsyncScope()
const settled = Promise.resolve()

const loop = {
  /** A drain is running or on its way. */
  awake: false,
  /** The drain stopped with tasks left, and goes on after the host's turn. */
  paused: false,
  /** The host has not had a turn since the current slice began. */
  inSlice: false,
  sliceEnd: 0,
  batchSize: 0,
  /** How many tasks may run before the clock is read again. A batch can span several drains. */
  tasksLeft: 0,
  holds: 0,
  alarm: undefined as HostTimer | undefined,
  alarmDeadline: 0,
}

/** Queues `task` behind everything that is ready, timers that have come due included. */
export function enqueue(task: Runnable): void {
  if (timers.size > 0) collectDueTimers(now())
  ready.push(task)
  if (!loop.awake) wake()
}

/** Runs `timer` after `millis` of real time. A daemon timer does not keep the process alive. */
export function scheduleTimer(timer: Timer, millis: number, daemon: boolean): void {
  timers.add(timer, now(), millis, daemon)
  wake()
}

/** Makes daemon timers keep the process alive, until the returned function is called once. */
export function holdProcess(): () => void {
  loop.holds++
  if (timers.size > 0) wake()
  return () => {
    loop.holds--
    if (timers.size > 0) wake()
  }
}

/** Whether any coroutine is queued or is waiting on real time. */
export function hasPendingWork(): boolean {
  return ready.size > 0 || timers.size > 0
}

function wake(): void {
  if (loop.awake) return
  loop.awake = true
  drainSoon()
}

// Always from a microtask: there V8 does not compute a location for each throw, which halves the
// cost of cancelling.
function drainSoon(): void {
  void settled.then(drainInRootScope)
}

function drainInRootScope(): void {
  rootScope.runInAsyncScope(drain, undefined, undefined)
}

function drain(): void {
  if (!loop.inSlice) beginSlice()
  do {
    if (loop.tasksLeft === 0 && !beginBatch()) return void (loop.paused = true)
    runBatch()
  } while (ready.size > 0)
  loop.awake = false
  setAlarm()
}

function beginSlice(): void {
  const time = now()
  loop.inSlice = true
  loop.sliceEnd = time + SLICE_MILLIS
  loop.batchSize = loop.tasksLeft = 1
  afterHostTurn(endSlice)
  collectDueTimers(time)
}

/** False if the slice is over. */
function beginBatch(): boolean {
  const time = now()
  if (time >= loop.sliceEnd) return false
  loop.batchSize = loop.tasksLeft = Math.min(loop.batchSize * 2, MOST_TASKS_PER_CLOCK_READ)
  collectDueTimers(time)
  return true
}

function runBatch(): void {
  try {
    while (loop.tasksLeft > 0 && ready.size > 0) {
      loop.tasksLeft--
      ready.shift().run()
    }
  } catch (failure) {
    reportUncaught(EmptyCoroutineContext, failure)
  }
}

function endSlice(): void {
  loop.inSlice = false
  if (!loop.paused) return
  loop.paused = false
  drainSoon()
}

function collectDueTimers(time: number): void {
  for (let timer = timers.peek(); timer !== undefined && timer.deadline <= time; timer = timers.peek()) {
    timer.owner?.drop(timer)
    ready.push(timer)
  }
}

/** One host timer serves every pending delay: it is set for the earliest when the loop goes idle. */
function setAlarm(): void {
  const next = timers.peek()
  if (loop.alarm !== undefined && (next === undefined || next.deadline < loop.alarmDeadline)) {
    stopHostTimer(loop.alarm)
    loop.alarm = undefined
  }
  if (next === undefined) return
  if (loop.alarm === undefined) {
    loop.alarm = startHostTimer(onAlarm, Math.max(1, Math.ceil(next.deadline - now())))
    loop.alarmDeadline = next.deadline
  }
  if (timers.foreground > 0 || loop.holds > 0) loop.alarm.ref?.()
  else loop.alarm.unref?.()
}

function onAlarm(): void {
  loop.alarm = undefined
  loop.tasksLeft = 0
  wake()
}
