// A supervisor separates only its direct children. Below each of them, failure spreads as usual.
import {
  CoroutineExceptionHandler,
  delay,
  IllegalStateException,
  launch,
  supervisorScope,
  type Suspend,
} from "korou"
import { runTest } from "korou/test"

function* climb(climber: string, millis: number): Suspend<void> {
  yield* delay(millis)
  console.log(`${climber} reaches the hut`)
}

await runTest(function* (test) {
  const radio = CoroutineExceptionHandler((_, e) =>
    console.log(`a rope team turns back: ${(e as Error).message}`),
  )
  yield* supervisorScope(function* () {
    launch(radio, function* () {
      launch(() => climb("the north leader", 300))
      launch(function* () {
        yield* delay(100)
        throw new IllegalStateException("broken crampon")
      })
    })
    launch(radio, function* () {
      launch(() => climb("the south leader", 400))
      launch(() => climb("the south second", 450))
    })
  })
  console.log(`everyone is accounted for at ${test.currentTime} ms`)
})
