// A catch-all also catches cancellation. Call `ensureActive` in it, or a retry loop outlives its job.
import {
  CancellationException,
  delay,
  ensureActive,
  IllegalStateException,
  launch,
  type Suspend,
} from "korou"
import { runTest } from "korou/test"

function* dial(): Suspend<void> {
  yield* delay(100)
  throw new IllegalStateException("engaged")
}

await runTest(function* (test) {
  const redial = launch(function* () {
    for (let attempt = 1; attempt <= 5; attempt++) {
      try {
        yield* dial()
      } catch (e) {
        console.log(`attempt ${attempt} ended by cancellation: ${e instanceof CancellationException}`)
        ensureActive()
      }
    }
  })
  yield* delay(250)
  yield* redial.cancelAndJoin()
  console.log(`gave up at ${test.currentTime} ms`)
})
