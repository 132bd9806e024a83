// `coroutineScope` returns only when everything launched in it has ended.
// This is structured concurrency: the caller sees one suspending call, and nothing outlives it.
import { coroutineScope, delay, launch, runBlocking, type Suspend } from "korou"

function prepareFerry(): Suspend<void> {
  return coroutineScope(function* () {
    launch(function* () {
      yield* delay(20)
      console.log("passengers aboard")
    })
    launch(function* () {
      yield* delay(60)
      console.log("lorries chained down")
    })
    console.log("ramp lowered")
  })
}

await runBlocking(function* () {
  yield* prepareFerry()
  console.log("casting off")
})
