// A buffer lets the sender run ahead. Once it is full, the sender slows to the receiver's pace.
import { Channel, delay, launch } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const shelf = Channel<number>(2)
  launch(function* () {
    for (let pot = 1; pot <= 5; pot++) {
      yield* delay(10)
      yield* shelf.send(pot)
      console.log(`${test.currentTime} ms: pot ${pot} leaves the wheel`)
    }
    shelf.close()
  })
  yield* shelf.forEach(function* (pot) {
    yield* delay(100)
    console.log(`${test.currentTime} ms: pot ${pot} is glazed`)
  })
})
