import type { Runnable } from "./CoroutineDispatcher.ts"

const CHUNK_SIZE = 512

class Chunk {
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower at this
  readonly tasks = new Array<Runnable | undefined>(CHUNK_SIZE).fill(undefined)
  next: Chunk | undefined = undefined
}

/** The event loop's FIFO queue. It is a chain of small arrays, so a burst of tasks is never copied. */
export class TaskQueue {
  size = 0
  private oldest = new Chunk()
  private newest = this.oldest
  private taken = 0
  private filled = 0

  push(task: Runnable): void {
    if (this.filled === CHUNK_SIZE) {
      this.newest = this.newest.next = new Chunk()
      this.filled = 0
    }
    this.newest.tasks[this.filled++] = task
    this.size++
  }

  /** Takes the oldest task. The queue must not be empty. */
  shift(): Runnable {
    if (this.taken === CHUNK_SIZE) this.dropOldest()
    const { tasks } = this.oldest
    const task = tasks[this.taken] as Runnable
    tasks[this.taken++] = undefined
    if (--this.size === 0) this.taken = this.filled = 0
    return task
  }

  private dropOldest(): void {
    const spent = this.oldest
    this.oldest = spent.next as Chunk
    // An old chunk that still pointed on would keep every later one alive until a full collection.
    spent.next = undefined
    this.taken = 0
  }
}
