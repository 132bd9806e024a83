import { all, type Operation, run, sleep, spawn, suspend, type Task, withResolvers } from "effection"
import type { Workloads } from "../../harness/model.ts"
import { LONG, sum } from "../shared.ts"

function* valueOf(value: number): Operation<number> {
  return value
}

export const workloads: Workloads = {
  launch: (n) =>
    run(function* () {
      let done = 0
      const tasks: Task<void>[] = []
      for (let i = 0; i < n; i++) {
        tasks.push(
          yield* spawn(function* () {
            yield* sleep(10)
            done++
          }),
        )
      }
      for (const task of tasks) yield* task
      return done
    }),

  async: (n) =>
    run(function* () {
      return sum(yield* all(Array.from({ length: n }, (_, i) => valueOf(i))))
    }),

  cancel: (n, meter) =>
    run(function* () {
      let asleep = 0
      let cleaned = 0
      const allAsleep = withResolvers<void>()
      const parent = yield* spawn(function* () {
        for (let i = 0; i < n; i++) {
          yield* spawn(function* () {
            try {
              if (++asleep === n) allAsleep.resolve()
              yield* sleep(LONG)
            } finally {
              cleaned++
            }
          })
        }
        yield* suspend()
      })
      yield* allAsleep.operation
      meter.start()
      yield* parent.halt()
      return cleaned
    }),
}
