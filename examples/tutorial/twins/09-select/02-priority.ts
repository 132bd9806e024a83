// When several clauses are ready the first one wins, which makes a priority queue of two channels.
import { Channel, runBlocking, select } from "korou"

await runBlocking(function* () {
  const urgent = Channel<string>(5)
  const routine = Channel<string>(5)
  yield* routine.send("a hamster's check-up")
  yield* routine.send("a parrot's claws")
  yield* urgent.send("a dog that ate a sock")
  for (let slot = 1; slot <= 4; slot++) {
    yield* select(
      urgent.onReceive((patient) => console.log(`slot ${slot}, urgent: ${patient}`)),
      routine.onReceive((patient) => console.log(`slot ${slot}, routine: ${patient}`)),
    )
    if (slot === 2) yield* urgent.send("a limping goat")
  }
})
