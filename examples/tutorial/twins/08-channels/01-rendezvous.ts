// A channel hands values from one coroutine to another. With no buffer, each side waits for the other.
// Kotlin's `for (x in channel)` is `channel.forEach`, which ends when the channel is closed.
import { Channel, delay, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const hands = Channel<string>()
  launch(function* () {
    for (const dish of ["plate", "bowl", "ladle"]) {
      console.log(`washed the ${dish}`)
      yield* hands.send(dish)
    }
    hands.close()
  })
  yield* hands.forEach(function* (dish) {
    yield* delay(20)
    console.log(`dried the ${dish}`)
  })
  console.log("the sink is empty")
})
