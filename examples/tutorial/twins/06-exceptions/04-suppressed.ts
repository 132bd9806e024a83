// The first failure is thrown, and failures during the cleanup are kept in its `suppressed`.
import {
  awaitCancellation,
  coroutineScope,
  delay,
  IllegalArgumentException,
  IllegalStateException,
  launch,
  runBlocking,
  type Suspend,
} from "korou"

function* holdUntilRollback(booking: string): Suspend<void> {
  try {
    yield* awaitCancellation()
  } finally {
    throw new IllegalStateException(`could not release the ${booking}`)
  }
}

await runBlocking(function* () {
  try {
    yield* coroutineScope(function* () {
      launch(() => holdUntilRollback("marquee"))
      launch(() => holdUntilRollback("band"))
      yield* delay(20)
      throw new IllegalArgumentException("card declined")
    })
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e
    console.log(`booking failed: ${e.message}`)
    for (const later of e.suppressed) console.log(`  and then: ${(later as Error).message}`)
  }
})
