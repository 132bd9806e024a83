// A test can move the clock itself and look at the state in between.
// `advanceTimeBy` stops just short of tasks due at its very end, and `runCurrent` runs those.
import { delay, launch } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  let light = "off"
  launch(function* () {
    for (const colour of ["red", "amber", "green"]) {
      light = colour
      yield* delay(30_000)
    }
  })
  console.log(`launched: ${light}`)
  test.runCurrent()
  console.log(`${test.currentTime} ms: ${light}`)
  test.advanceTimeBy(30_000)
  console.log(`${test.currentTime} ms: ${light}`)
  test.runCurrent()
  console.log(`${test.currentTime} ms: ${light}`)
  test.advanceUntilIdle()
  console.log(`${test.currentTime} ms: ${light}`)
})
