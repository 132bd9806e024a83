import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Workloads } from "../../harness/model.ts"
import { liveHeap, timeImport, watchEventLoop } from "../probes.ts"
import { COROUTINES, load, LONG, share, sum, YIELDS_EACH } from "../shared.ts"
import { updateRef } from "./updateRef.ts"

const forkEach = Effect.fnUntraced(function* <A, E>(n: number, task: (index: number) => Effect.Effect<A, E>) {
  const fibers: Fiber.Fiber<A, E>[] = []
  // Starting at once saves a trip through the scheduler for each fiber.
  for (let i = 0; i < n; i++) fibers.push(yield* Effect.forkChild(task(i), { startImmediately: true }))
  return fibers
})

function runEach<A, E>(n: number, task: (index: number) => Effect.Effect<A, E>): Promise<readonly A[]> {
  return Effect.runPromise(Effect.flatMap(forkEach(n, task), Fiber.joinAll))
}

function interruptSleepers(n: number, sleeper: () => Effect.Effect<void>, whileAsleep: () => void) {
  return Effect.runPromise(
    Effect.gen(function* () {
      const fibers = yield* forkEach(n, sleeper)
      whileAsleep()
      yield* Fiber.interruptAll(fibers)
    }),
  )
}

const step = Effect.as(Effect.yieldNow, 1)

async function forkSleepers(n: number): Promise<number> {
  let done = 0
  await runEach(n, () =>
    Effect.gen(function* () {
      yield* Effect.sleep(10)
      done++
    }),
  )
  return done
}

export const workloads: Workloads = {
  launch: forkSleepers,
  million: forkSleepers,
  "cold-launch": forkSleepers,
  "effect-sleep": forkSleepers,

  async "shared-block"(n) {
    let done = 0
    const task = Effect.map(Effect.sleep(10), () => void done++)
    await runEach(n, () => task)
    return done
  },

  async: async (n) => sum(await runEach(n, (i) => Effect.sync(() => i))),

  async cancel(n, meter) {
    let cleaned = 0
    // Effect.gen does not run `finally` on interruption; `ensuring` is its counterpart.
    const sleeper = Effect.ensuring(
      Effect.sleep(LONG),
      Effect.sync(() => cleaned++),
    )
    await interruptSleepers(n, () => sleeper, meter.start)
    return cleaned
  },

  async heap(n, meter) {
    let asleep = 0
    const sleeper = () =>
      Effect.gen(function* () {
        asleep++
        yield* Effect.sleep(LONG)
      })
    const before = liveHeap()
    await interruptSleepers(n, sleeper, () => meter.report((liveHeap() - before) / n))
    return asleep
  },

  async timeout(n) {
    let done = 0
    await runEach(COROUTINES, (c) =>
      Effect.gen(function* () {
        for (let i = share(n, c); i > 0; i--) {
          const result = yield* Effect.timeout(step, LONG)
          done += result
        }
      }),
    )
    return done
  },

  async yield(n) {
    let done = 0
    await runEach(COROUTINES, (c) =>
      Effect.gen(function* () {
        for (let i = share(n, c); i > 0; i--) {
          yield* Effect.yieldNow
          done++
        }
      }),
    )
    return done
  },

  "await-promise": (n) =>
    Effect.gen(function* () {
      let total = 0
      for (let i = 0; i < n; i++) total += yield* Effect.promise(() => load(i))
      return total
    }).pipe(Effect.runPromise),

  "effect-ref": (n) => Effect.runPromise(Effect.gen(() => updateRef(n))),

  "loop-delay"(n, meter) {
    let done = 0
    const task = Effect.gen(function* () {
      for (let i = 0; i < YIELDS_EACH; i++) {
        yield* Effect.yieldNow
        done++
      }
    })
    return Effect.runPromise(
      Effect.gen(function* () {
        const fibers = yield* forkEach(n, () => task)
        const stopWatching = watchEventLoop()
        yield* Fiber.joinAll(fibers)
        meter.report(stopWatching())
        return done
      }),
    )
  },

  import: (_, meter) => timeImport("effect/Effect", "runFork", meter),
}
