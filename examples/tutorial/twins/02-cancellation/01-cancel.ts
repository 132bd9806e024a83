// Cancelling a job stops it at the point where it is suspended.
import { delay, launch } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const wipers = launch(function* () {
    while (true) {
      console.log(`${test.currentTime} ms: swish`)
      yield* delay(400)
    }
  })
  yield* delay(1000)
  console.log(`${test.currentTime} ms: the rain stops`)
  yield* wipers.cancelAndJoin()
  console.log(`cancelled: ${wipers.isCancelled}`)
})
