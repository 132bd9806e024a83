import { Channel, launch, Mutex, runBlocking, select, yieldNow } from "korou"
import type { Workloads } from "../../harness/model.ts"
import { BUFFER, COROUTINES, share, WORKERS } from "../shared.ts"

export const workloads: Workloads = {
  "ping-pong": (n) =>
    runBlocking(function* () {
      const ping = Channel<number>()
      const pong = Channel<number>()
      launch(function* () {
        for (let i = 0; i < n; i++) yield* pong.send((yield* ping.receive()) + 1)
      })
      let ball = 0
      for (let i = 0; i < n; i++) {
        yield* ping.send(ball)
        ball = yield* pong.receive()
      }
      return ball
    }),

  pipeline: (n) =>
    runBlocking(function* () {
      const numbers = Channel<number>(BUFFER)
      const incremented = Channel<number>(BUFFER)
      const doubled = Channel<number>(BUFFER)
      launch(function* () {
        for (let i = 0; i < n; i++) yield* numbers.send(i)
      })
      launch(function* () {
        for (let i = 0; i < n; i++) yield* incremented.send((yield* numbers.receive()) + 1)
      })
      launch(function* () {
        for (let i = 0; i < n; i++) yield* doubled.send((yield* incremented.receive()) * 2)
      })
      let total = 0
      for (let i = 0; i < n; i++) total += yield* doubled.receive()
      return total
    }),

  fan: (n) =>
    runBlocking(function* () {
      const tasks = Channel<number>(BUFFER)
      const results = Channel<number>(BUFFER)
      launch(function* () {
        for (let i = 0; i < n; i++) yield* tasks.send(i)
        tasks.close()
      })
      for (let w = 0; w < WORKERS; w++) launch(() => tasks.forEach((task) => results.send(task * 2)))
      let total = 0
      for (let i = 0; i < n; i++) total += yield* results.receive()
      return total
    }),

  select: (n) =>
    runBlocking(function* () {
      const evens = Channel<number>(BUFFER)
      const odds = Channel<number>(BUFFER)
      launch(function* () {
        for (let i = 0; i < n; i += 2) yield* evens.send(i)
      })
      launch(function* () {
        for (let i = 1; i < n; i += 2) yield* odds.send(i)
      })
      let total = 0
      for (let i = 0; i < n; i++) {
        total += yield* select(
          evens.onReceive((value) => value),
          odds.onReceive((value) => value),
        )
      }
      return total
    }),

  async mutex(n) {
    const mutex = Mutex()
    let counter = 0
    // Without the lock, this would lose updates.
    function* increment() {
      const seen = counter
      yield* yieldNow()
      counter = seen + 1
    }
    await runBlocking(function* () {
      for (let c = 0; c < COROUTINES; c++) {
        launch(function* () {
          for (let i = share(n, c); i > 0; i--) yield* mutex.withLock(increment)
        })
      }
    })
    return counter
  },
}
