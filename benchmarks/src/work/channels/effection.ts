import { action, all, createQueue, type Operation, run, spawn, until } from "effection"
import type { Workloads } from "../../harness/model.ts"
import { BUFFER, COROUTINES, share, WORKERS } from "../shared.ts"

/** Effection's queues are unbounded and it has no lock, so both are built on this fair semaphore. */
class Permits {
  private free: number
  private readonly waiters: (() => void)[] = []

  constructor(free: number) {
    this.free = free
  }

  *acquire(): Operation<void> {
    if (this.free > 0) return void this.free--
    yield* action<void>((resolve) => {
      this.waiters.push(resolve)
      return () => {
        const index = this.waiters.indexOf(resolve)
        if (index >= 0) this.waiters.splice(index, 1)
      }
    })
  }

  release(): void {
    const waiter = this.waiters.shift()
    if (waiter) waiter()
    else this.free++
  }
}

class BoundedQueue {
  private readonly items: number[] = []
  private readonly room = new Permits(BUFFER)
  private readonly filled = new Permits(0);

  *send(value: number): Operation<void> {
    yield* this.room.acquire()
    this.items.push(value)
    this.filled.release()
  }

  *receive(): Operation<number> {
    yield* this.filled.acquire()
    this.room.release()
    return this.items.shift()!
  }
}

export const workloads: Workloads = {
  "ping-pong": (n) =>
    run(function* () {
      const ping = createQueue<number, never>()
      const pong = createQueue<number, never>()
      yield* spawn(function* () {
        for (let i = 0; i < n; i++) pong.add((yield* ping.next()).value + 1)
      })
      let ball = 0
      for (let i = 0; i < n; i++) {
        ping.add(ball)
        ball = (yield* pong.next()).value
      }
      return ball
    }),

  pipeline: (n) =>
    run(function* () {
      const numbers = new BoundedQueue()
      const incremented = new BoundedQueue()
      const doubled = new BoundedQueue()
      yield* spawn(function* () {
        for (let i = 0; i < n; i++) yield* numbers.send(i)
      })
      yield* spawn(function* () {
        for (let i = 0; i < n; i++) yield* incremented.send((yield* numbers.receive()) + 1)
      })
      yield* spawn(function* () {
        for (let i = 0; i < n; i++) yield* doubled.send((yield* incremented.receive()) * 2)
      })
      let total = 0
      for (let i = 0; i < n; i++) total += yield* doubled.receive()
      return total
    }),

  fan: (n) =>
    run(function* () {
      const tasks = new BoundedQueue()
      const results = new BoundedQueue()
      yield* spawn(function* () {
        for (let i = 0; i < n; i++) yield* tasks.send(i)
      })
      for (let w = 0; w < WORKERS; w++) {
        yield* spawn(function* () {
          while (true) yield* results.send((yield* tasks.receive()) * 2)
        })
      }
      let total = 0
      for (let i = 0; i < n; i++) total += yield* results.receive()
      return total
    }),

  mutex: (n) =>
    run(function* () {
      const lock = new Permits(1)
      let counter = 0
      function* worker(times: number): Operation<void> {
        for (let i = 0; i < times; i++) {
          yield* lock.acquire()
          try {
            const seen = counter
            // Effection has no yield, and `sleep(0)` would wait for a timer.
            yield* until(Promise.resolve())
            counter = seen + 1
          } finally {
            lock.release()
          }
        }
      }
      yield* all(Array.from({ length: COROUTINES }, (_, c) => worker(share(n, c))))
      return counter
    }),
}
