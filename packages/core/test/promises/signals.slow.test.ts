import { awaitPromise, runBlocking, withTimeout } from "korou"
import { expect, onTestFinished, test } from "vitest"
import { settledHeap } from "./support.ts"

const leaveListener = () => awaitPromise(async (signal) => signal.addEventListener("abort", () => signal))
const makeRequest = () => awaitPromise(async (signal) => new Request("http://127.0.0.1/", { signal }))

test.each([
  ["that leave a listener", 1_000_000, leaveListener],
  ["each in a scope", 200_000, () => withTimeout(60_000, leaveListener)],
  ["that make a Request", 100_000, makeRequest],
])("calls %s keep a flat heap and bring no warning", { timeout: 240_000 }, async (_name, count, call) => {
  const warnings = []
  const onWarning = (warning) => warnings.push(warning)
  process.on("warning", onWarning)
  onTestFinished(() => void process.off("warning", onWarning))
  const heaps = await runBlocking(function* () {
    const seen = []
    for (let n = 1; n <= count; n++) {
      yield* call()
      // In equal stretches, since Node's weak tables keep the size of the most Requests that they held at once.
      if (n % (count / 10) === 0) seen.push(yield* awaitPromise(settledHeap()))
    }
    return seen
  })
  expect(heaps.at(-1) - heaps[0]).toBeLessThan(2_000_000)
  expect(warnings).toEqual([])
})
