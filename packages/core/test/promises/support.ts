import { setImmediate as turn } from "node:timers/promises"
import { awaitPromise, delay, yieldNow } from "korou"

/** A promise with its two functions. */
export function gate() {
  const made = {}
  made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject }))
  return made
}

/** Suspends until every microtask, and every coroutine that they resume, has run. */
export function* settle() {
  yield* awaitPromise(turn())
  yield* awaitPromise(turn())
}

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

/** Resolves after `count` microtasks. */
export async function ticks(count) {
  for (let n = 0; n < count; n++) await undefined
}

/** Suspends a few times, in the ways that `random` picks. */
export function* dawdle(random) {
  for (let n = random(3); n > 0; n--)
    yield* [yieldNow, () => awaitPromise(ticks(random(4))), () => delay(0)][random(3)]()
}

/** The live heap, once weak references and finalizers have had their turns. */
export async function settledHeap() {
  for (let n = 0; n < 3; n++) {
    await turn()
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}
