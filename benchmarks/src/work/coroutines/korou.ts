import { AsyncLocalStorage } from "node:async_hooks"
import * as Effect from "effect/Effect"
import {
  async,
  awaitAll,
  awaitPromise,
  coroutineScope,
  delay,
  ensureActive,
  launch,
  runBlocking,
  type Suspend,
  withTimeout,
  yieldNow,
} from "korou"
import type { Meter, Workloads } from "../../harness/model.ts"
import { liveHeap, timeImport, watchEventLoop } from "../probes.ts"
import {
  COROUTINES,
  countIfTraced,
  FAILURE_DEPTH,
  load,
  LONG,
  refusedQuery,
  share,
  STEADY_YIELDS_EACH,
  sum,
  YIELDS_EACH,
} from "../shared.ts"
import { updateRef } from "./updateRef.ts"

async function launchInline(
  n: number,
  runRoot: (block: () => Suspend<void>) => Promise<void>,
): Promise<number> {
  let done = 0
  await runRoot(function* () {
    for (let i = 0; i < n; i++) {
      launch(function* () {
        yield* delay(10)
        done++
      })
    }
  })
  return done
}

/** Puts `n` coroutines to sleep, calls `whileAsleep`, cancels them, and counts their `finally` blocks. */
function cancelSleepers(n: number, whileAsleep: () => void): Promise<number> {
  return runBlocking(function* () {
    let asleep = 0
    let cleaned = 0
    const parent = launch(function* () {
      for (let i = 0; i < n; i++) {
        launch(function* () {
          try {
            asleep++
            yield* delay(LONG)
          } finally {
            cleaned++
          }
        })
      }
    })
    while (asleep < n) yield* yieldNow()
    whileAsleep()
    yield* parent.cancelAndJoin()
    return cleaned
  })
}

function* step(): Suspend<number> {
  yield* yieldNow()
  return 1
}

function* descend(depth: number): Suspend<void> {
  yield* depth === 1 ? awaitPromise(refusedQuery()) : descend(depth - 1)
}

function* sleep(): Suspend<void> {
  yield* delay(LONG)
}

const launchBlocking = (n: number): Promise<number> => launchInline(n, runBlocking)

const storage = new AsyncLocalStorage<number>()

export const workloads: Workloads = {
  launch: launchBlocking,
  "cold-launch": launchBlocking,
  million: launchBlocking,
  debug: launchBlocking,

  async "run-main"(n, meter) {
    // Loaded here, so that it does not count towards the other cases' memory.
    const { runMain } = await import("korou/node")
    meter.start()
    return launchInline(n, runMain)
  },

  async "shared-block"(n) {
    let done = 0
    function* task() {
      yield* delay(10)
      done++
    }
    await runBlocking(function* () {
      for (let i = 0; i < n; i++) launch(task)
    })
    return done
  },

  async: (n) =>
    runBlocking(function* () {
      const deferreds = Array.from({ length: n }, (_, i) => async(() => i))
      return sum(yield* awaitAll(deferreds))
    }),

  cancel: (n, meter) => cancelSleepers(n, meter.start),

  heap(n, meter) {
    const before = liveHeap()
    return cancelSleepers(n, () => meter.report((liveHeap() - before) / n))
  },

  async timeout(n) {
    let done = 0
    await runBlocking(function* () {
      for (let c = 0; c < COROUTINES; c++) {
        launch(function* () {
          for (let i = share(n, c); i > 0; i--) {
            const result = yield* withTimeout(LONG, () => step())
            done += result
          }
        })
      }
    })
    return done
  },

  async yield(n) {
    let done = 0
    await runBlocking(function* () {
      for (let c = 0; c < COROUTINES; c++) {
        launch(function* () {
          for (let i = share(n, c); i > 0; i--) {
            yield* yieldNow()
            done++
          }
        })
      }
    })
    return done
  },

  async "async-context"(n) {
    let done = 0
    await runBlocking(function* () {
      for (let c = 0; c < COROUTINES; c++) {
        storage.run(c, () =>
          launch(function* () {
            for (let i = share(n, c); i > 0; i--) {
              yield* yieldNow()
              if (storage.getStore() === c) done++
            }
          }),
        )
      }
    })
    return done
  },

  "await-promise": (n) =>
    runBlocking(function* () {
      let total = 0
      for (let i = 0; i < n; i++) total += yield* awaitPromise(load(i))
      return total
    }),

  async "effect-sleep"(n) {
    let done = 0
    await runBlocking(function* () {
      for (let i = 0; i < n; i++) {
        launch(function* () {
          yield* Effect.sleep(10)
          done++
        })
      }
    })
    return done
  },

  "effect-ref": (n) => runBlocking(() => updateRef(n)),

  "loop-delay": (n, meter) => yieldUnderWatch(n, YIELDS_EACH, meter),

  "steady-delay": (n, meter) => yieldUnderWatch(n, STEADY_YIELDS_EACH, meter),

  failure: (n) =>
    runBlocking(function* () {
      let traced = 0
      for (let i = 0; i < n; i++) {
        try {
          yield* descend(FAILURE_DEPTH)
        } catch (error) {
          ensureActive()
          traced += countIfTraced(error)
        }
      }
      return traced
    }),

  async dump(n, meter) {
    const { formatDump } = await import("korou/debug")
    return runBlocking(function* ({ coroutineContext }) {
      for (let i = 0; i < n; i++) {
        launch(function* () {
          yield* sleep()
        })
      }
      yield* yieldNow()
      meter.start()
      const dump = formatDump()
      meter.stop()
      coroutineContext.cancelChildren()
      return Number(
        /(\d+) × waits in delay.*, at sleep /.exec(dump)?.[1] ?? dump.split("[at sleep ").length - 1,
      )
    })
  },

  import: (_, meter) => timeImport("korou", "launch", meter),
}

function yieldUnderWatch(n: number, yieldsEach: number, meter: Meter): Promise<number> {
  return runBlocking(function* () {
    let done = 0
    const stopWatching = yield* coroutineScope(function* () {
      for (let c = 0; c < n; c++) {
        launch(function* () {
          for (let i = 0; i < yieldsEach; i++) {
            yield* yieldNow()
            done++
          }
        })
      }
      // Starting them is left out, as it is for Effect.
      yield* yieldNow()
      return watchEventLoop()
    })
    meter.report(stopWatching())
    return done
  })
}
