// Cancellation is an exception, so `catch` and `finally` run. `cancel` asks; `join` waits.
// JavaScript's `catch` takes no type: a first line that rethrows everything else stands in for it.
import { CancellationException, delay, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const watering = launch(function* () {
    try {
      console.log("valve open")
      yield* delay("1 hour")
    } catch (e) {
      if (!(e instanceof CancellationException)) throw e
      console.log(`interrupted: ${e.message}`)
      throw e
    } finally {
      console.log("valve shut")
    }
  })
  yield* delay(20)
  watering.cancel("frost warning")
  console.log(`asked to stop, completed: ${watering.isCompleted}`)
  yield* watering.join()
  console.log(`joined, completed: ${watering.isCompleted}`)
})
