// Cleanup that suspends needs `NonCancellable`.
// In a cancelled coroutine any other suspension throws again, so the second drone never lands.
import {
  awaitCancellation,
  delay,
  launch,
  NonCancellable,
  runBlocking,
  type Suspend,
  withContext,
} from "korou"

function* land(drone: string): Suspend<void> {
  console.log(`${drone} drone descending`)
  yield* delay(30)
  console.log(`${drone} drone landed`)
}

await runBlocking(function* () {
  const careful = launch(function* () {
    try {
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => land("careful"))
    }
  })
  const careless = launch(function* () {
    try {
      yield* awaitCancellation()
    } finally {
      yield* land("careless")
    }
  })
  yield* delay(10)
  yield* careful.cancelAndJoin()
  yield* careless.cancelAndJoin()
  console.log("survey called off")
})
