// A `Semaphore` limits how many coroutines are in a section. A cancelled one gives its permit back.
import { delay, launch, Semaphore } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const machines = Semaphore(2)
  const loads = ["towels", "woollens", "sheets", "jeans"].map((load) =>
    launch(function* () {
      yield* machines.withPermit(function* () {
        console.log(`${test.currentTime} ms: ${load} in, machines free: ${machines.availablePermits}`)
        yield* delay(600)
        console.log(`${test.currentTime} ms: ${load} clean`)
      })
    }),
  )
  yield* delay(100)
  console.log(`${test.currentTime} ms: too hot for wool`)
  loads[1]?.cancel()
})
