// Work that never ends goes in `backgroundScope`, which is cancelled when the test is over.
import { delay } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  let saves = 0
  test.backgroundScope.launch(function* () {
    try {
      while (true) {
        yield* delay(60_000)
        saves += 1
      }
    } finally {
      console.log("autosave stopped with the test")
    }
  })
  test.advanceUntilIdle()
  console.log(`background work alone does not move the clock: ${test.currentTime} ms`)
  yield* delay(330_000)
  console.log(`saves in five and a half minutes: ${saves}`)
})
