import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Semaphore from "effect/Semaphore"
import type { Workloads } from "../../harness/model.ts"
import { BUFFER, COROUTINES, share, WORKERS } from "../shared.ts"

const fork = (body: () => Generator<Effect.Effect<unknown>, void, never>) =>
  Effect.forkChild(Effect.gen(body))

const run = (body: () => Generator<Effect.Effect<unknown>, number, never>) =>
  Effect.runPromise(Effect.gen(body))

export const workloads: Workloads = {
  "ping-pong": (n) =>
    run(function* () {
      const ping = yield* Queue.bounded<number>(1)
      const pong = yield* Queue.bounded<number>(1)
      yield* fork(function* () {
        for (let i = 0; i < n; i++) yield* Queue.offer(pong, (yield* Queue.take(ping)) + 1)
      })
      let ball = 0
      for (let i = 0; i < n; i++) {
        yield* Queue.offer(ping, ball)
        ball = yield* Queue.take(pong)
      }
      return ball
    }),

  pipeline: (n) =>
    run(function* () {
      const numbers = yield* Queue.bounded<number>(BUFFER)
      const incremented = yield* Queue.bounded<number>(BUFFER)
      const doubled = yield* Queue.bounded<number>(BUFFER)
      yield* fork(function* () {
        for (let i = 0; i < n; i++) yield* Queue.offer(numbers, i)
      })
      yield* fork(function* () {
        for (let i = 0; i < n; i++) yield* Queue.offer(incremented, (yield* Queue.take(numbers)) + 1)
      })
      yield* fork(function* () {
        for (let i = 0; i < n; i++) yield* Queue.offer(doubled, (yield* Queue.take(incremented)) * 2)
      })
      let total = 0
      for (let i = 0; i < n; i++) total += yield* Queue.take(doubled)
      return total
    }),

  fan: (n) =>
    run(function* () {
      const tasks = yield* Queue.bounded<number>(BUFFER)
      const results = yield* Queue.bounded<number>(BUFFER)
      yield* fork(function* () {
        for (let i = 0; i < n; i++) yield* Queue.offer(tasks, i)
      })
      for (let w = 0; w < WORKERS; w++) {
        yield* fork(function* () {
          while (true) yield* Queue.offer(results, (yield* Queue.take(tasks)) * 2)
        })
      }
      let total = 0
      for (let i = 0; i < n; i++) total += yield* Queue.take(results)
      return total
    }),

  select: (n) =>
    run(function* () {
      const evens = yield* Queue.bounded<number>(BUFFER)
      const odds = yield* Queue.bounded<number>(BUFFER)
      yield* fork(function* () {
        for (let i = 0; i < n; i += 2) yield* Queue.offer(evens, i)
      })
      yield* fork(function* () {
        for (let i = 1; i < n; i += 2) yield* Queue.offer(odds, i)
      })
      const either = Effect.raceFirst(Queue.take(evens), Queue.take(odds))
      let total = 0
      for (let i = 0; i < n; i++) total += yield* either
      return total
    }),

  async mutex(n) {
    let counter = 0
    const increment = Semaphore.makeUnsafe(1).withPermit(
      Effect.suspend(() => {
        const seen = counter
        return Effect.map(Effect.yieldNow, () => void (counter = seen + 1))
      }),
    )
    const workers = Array.from({ length: COROUTINES }, (_, c) =>
      Effect.gen(function* () {
        for (let i = share(n, c); i > 0; i--) yield* increment
      }),
    )
    await Effect.runPromise(Effect.all(workers, { concurrency: "unbounded", discard: true }))
    return counter
  },
}
