// A test that has failed still runs what is queued, and reports the later failures as suppressed.
import { check, CoroutineScope, delay, getSuppressed, IllegalStateException } from "korou"
import { runTest, StandardTestDispatcher } from "korou/test"

try {
  await runTest((test) => {
    CoroutineScope(StandardTestDispatcher(test.testScheduler)).launch(function* () {
      yield* delay(1000)
      console.log(`the night shift starts at ${test.currentTime}`)
      throw new IllegalStateException("no flour")
    })
    check(test.currentTime > 0, "too early")
  })
} catch (e) {
  if (!(e instanceof IllegalStateException)) throw e
  console.log(`${e.message}, then ${getSuppressed(e).join(", ")}`)
}
