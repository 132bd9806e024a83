// `onSend` offers a value to several channels. Exactly one of them gets it, or none.
import { Channel, delay, launch, onTimeout, select } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const quay = Channel<string>(1)
  const anchorage = Channel<string>(1)
  launch(function* () {
    yield* delay(700)
    console.log(`${test.currentTime} ms: the ${yield* quay.receive()} sails`)
  })
  for (const ship of ["trawler", "tanker", "yacht", "dredger"]) {
    const outcome = yield* select(
      quay.onSend(ship, () => "ties up at the quay"),
      anchorage.onSend(ship, () => "drops anchor"),
      onTimeout(500, () => "tries another port"),
    )
    console.log(`${test.currentTime} ms: the ${ship} ${outcome}`)
  }
})
