// `launch` starts a coroutine and returns at once.
// The new coroutine runs when the current one suspends or ends, and `runBlocking` waits for both.
import { delay, launch, runBlocking } from "korou"

await runBlocking(function* () {
  launch(function* () {
    console.log("kettle on")
    yield* delay(50)
    console.log("kettle boils")
  })
  console.log("cups on the tray")
})
