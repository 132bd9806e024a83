import type { Runnable } from "./CoroutineDispatcher.ts"
import { type Linked, LinkedList } from "../support/LinkedList.ts"

/** Whatever holds a pending timer and can drop it. */
export interface TimerOwner {
  drop(timer: Timer): void
}

/** Something to run at a deadline. It carries its own queue links. */
export interface Timer extends Linked<Timer>, Runnable {
  owner: TimerOwner | undefined
  deadline: number
  sequence: number
}

/** A timer that runs a task. */
export class TaskTimer implements Timer {
  before: Timer | undefined = undefined
  after: Timer | undefined = undefined
  owner: TimerOwner | undefined = undefined
  deadline = 0
  sequence = 0
  readonly task: Runnable

  constructor(task: Runnable) {
    this.task = task
  }

  run(): void {
    this.task.run()
  }
}

/** Timers of one duration. Time only moves forward, so arrival order is deadline order. */
class Lane extends LinkedList<Timer> implements TimerOwner {
  heapIndex = -1
  readonly queue: TimerQueue
  /** The duration, negated and less one for background timers, so that the two never share a lane. */
  readonly key: number

  constructor(queue: TimerQueue, key: number) {
    super()
    this.queue = queue
    this.key = key
  }

  drop(timer: Timer): void {
    this.queue.remove(this, timer)
  }

  precedes(other: Lane): boolean {
    const mine = this.first as Timer
    const theirs = other.first as Timer
    return mine.deadline === theirs.deadline
      ? mine.sequence < theirs.sequence
      : mine.deadline < theirs.deadline
  }
}

/**
 * Pending timers by deadline, then by arrival. Only the distinct durations are kept in a heap, so
 * adding and cancelling are O(1) in the number of timers.
 */
export class TimerQueue {
  size = 0
  /** How many of the timers are not background work. */
  foreground = 0
  private sequence = 0
  private readonly heap: Lane[] = []
  private readonly lanes = new Map<number, Lane>()
  /** Stays in `lanes` even when empty: a timeout in a loop would otherwise rebuild it every time. */
  private recent: Lane | undefined = undefined
  private readonly onEmptied: (() => void) | undefined

  /** `onEmptied` is told when the last timer, or the last foreground timer, has gone. */
  constructor(onEmptied?: () => void) {
    this.onEmptied = onEmptied
  }

  /** The timer that is due first. */
  peek(): Timer | undefined {
    return this.size === 0 ? undefined : (this.heap[0] as Lane).first
  }

  add(timer: Timer, now: number, millis: number, background: boolean): void {
    const lane = this.laneFor(background ? -millis - 1 : millis)
    timer.deadline = now + millis
    timer.sequence = this.sequence++
    timer.owner = lane
    lane.append(timer)
    this.size++
    if (!background) this.foreground++
    if (lane.heapIndex < 0) this.settle(lane, this.heap.push(lane) - 1)
  }

  remove(lane: Lane, timer: Timer): void {
    const wasFirst = lane.first === timer
    lane.remove(timer)
    timer.owner = undefined
    if (lane.first === undefined) this.retire(lane)
    else if (wasFirst && this.heap.length > 1) this.settle(lane, lane.heapIndex)
    this.size--
    if (lane.key >= 0 ? --this.foreground === 0 : this.size === 0) this.onEmptied?.()
  }

  private laneFor(key: number): Lane {
    const recent = this.recent
    if (recent !== undefined) {
      if (recent.key === key) return recent
      if (recent.first === undefined) this.lanes.delete(recent.key)
    }
    let lane = this.lanes.get(key)
    if (lane === undefined) this.lanes.set(key, (lane = new Lane(this, key)))
    return (this.recent = lane)
  }

  private retire(lane: Lane): void {
    const last = this.heap.pop() as Lane
    if (last !== lane) this.settle(last, lane.heapIndex)
    lane.heapIndex = -1
    if (lane !== this.recent) this.lanes.delete(lane.key)
  }

  /** Moves `lane` from `index` up or down to its place in the heap. */
  private settle(lane: Lane, index: number): void {
    const heap = this.heap
    while (index > 0) {
      const parent = heap[(index - 1) >> 1] as Lane
      if (!lane.precedes(parent)) break
      index = this.place(parent, index)
    }
    for (let left = 2 * index + 1; left < heap.length; left = 2 * index + 1) {
      let child = heap[left] as Lane
      if (left + 1 < heap.length && (heap[left + 1] as Lane).precedes(child)) child = heap[left + 1] as Lane
      if (!child.precedes(lane)) break
      index = this.place(child, index)
    }
    this.place(lane, index)
  }

  /** Puts `lane` at `index` and returns the index it had. */
  private place(lane: Lane, index: number): number {
    const vacated = lane.heapIndex
    this.heap[index] = lane
    lane.heapIndex = index
    return vacated
  }
}
