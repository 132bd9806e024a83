// A child's failure cancels its siblings, and the scope throws it once they have cleaned up.
import { coroutineScope, delay, IllegalStateException, launch, runBlocking } from "korou"

await runBlocking(function* () {
  try {
    yield* coroutineScope(function* () {
      launch(function* () {
        try {
          yield* delay("1 hour")
          console.log("lift-off")
        } finally {
          console.log("countdown stopped")
        }
      })
      launch(function* () {
        yield* delay(30)
        throw new IllegalStateException("fuel pressure low")
      })
    })
  } catch (e) {
    if (!(e instanceof IllegalStateException)) throw e
    console.log(`scrubbed: ${e.message}`)
  }
})
