import { AsyncLocalStorage } from "node:async_hooks"
import type { Workloads } from "../../harness/model.ts"
import { liveHeap } from "../probes.ts"
import { COROUTINES, countIfTraced, FAILURE_DEPTH, load, LONG, refusedQuery, share, sum } from "../shared.ts"

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

function runEach<T>(n: number, task: (index: number) => Promise<T>): Promise<T[]> {
  const promises: Promise<T>[] = []
  for (let i = 0; i < n; i++) promises.push(task(i))
  return Promise.all(promises)
}

/** Cancels through a plain list of callbacks, which is far cheaper than an `AbortSignal`. */
async function cancelSleepers(n: number, whileAsleep: () => void): Promise<number> {
  let cleaned = 0
  const cancellers: ((reason: Error) => void)[] = []
  const sleeper = async () => {
    try {
      await new Promise((resolve, reject) => {
        const timer = setTimeout(resolve, LONG)
        cancellers.push((reason) => {
          clearTimeout(timer)
          reject(reason)
        })
      })
    } finally {
      cleaned++
    }
  }
  const settled = Promise.allSettled(Array.from({ length: n }, sleeper))
  whileAsleep()
  const reason = new Error("cancelled")
  for (const cancel of cancellers) cancel(reason)
  await settled
  return cleaned
}

async function startSleepers(n: number): Promise<number> {
  let done = 0
  await runEach(n, () =>
    (async () => {
      await sleep(10)
      done++
    })(),
  )
  return done
}

async function descend(depth: number): Promise<void> {
  await (depth === 1 ? refusedQuery() : descend(depth - 1))
}

const storage = new AsyncLocalStorage<number>()

export const workloads: Workloads = {
  launch: startSleepers,
  "run-main": startSleepers,
  "cold-launch": startSleepers,
  million: startSleepers,

  async "shared-block"(n) {
    let done = 0
    await runEach(n, async () => {
      await sleep(10)
      done++
    })
    return done
  },

  async: async (n) => sum(await runEach(n, async (i) => i)),

  cancel: (n, meter) => cancelSleepers(n, meter.start),

  heap(n, meter) {
    const before = liveHeap()
    return cancelSleepers(n, () => meter.report((liveHeap() - before) / n))
  },

  async yield(n) {
    let done = 0
    await runEach(COROUTINES, async (c) => {
      for (let i = share(n, c); i > 0; i--) {
        // oxlint-disable-next-line unicorn/no-unnecessary-await -- the cheapest way to let other tasks run
        await undefined
        done++
      }
    })
    return done
  },

  async "async-context"(n) {
    let done = 0
    await runEach(COROUTINES, (c) =>
      storage.run(c, async () => {
        for (let i = share(n, c); i > 0; i--) {
          // oxlint-disable-next-line unicorn/no-unnecessary-await -- the cheapest way to let other tasks run
          await undefined
          if (storage.getStore() === c) done++
        }
      }),
    )
    return done
  },

  async failure(n) {
    let traced = 0
    for (let i = 0; i < n; i++) {
      try {
        await descend(FAILURE_DEPTH)
      } catch (error) {
        traced += countIfTraced(error)
      }
    }
    return traced
  },

  async "await-promise"(n) {
    let total = 0
    for (let i = 0; i < n; i++) total += await load(i)
    return total
  },
}
