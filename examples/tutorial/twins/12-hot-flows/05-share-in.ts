// `shareIn` runs one cold flow for many collectors. `WhileSubscribed` stops it a while after the last leaves.
import { delay, flow, launch, SharingStarted } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const position = flow(function* ({ emit }) {
    for (let mile = 1; mile <= 100; mile++) {
      yield* delay(100)
      yield* emit(mile)
    }
  })
    .onStart(() => console.log(`${test.currentTime} ms: GPS on`))
    .onCompletion(() => console.log(`${test.currentTime} ms: GPS off`))
    .shareIn(test.backgroundScope, SharingStarted.WhileSubscribed(250))
  yield* delay(1000)
  launch(() => position.take(2).collect((mile) => console.log(`the map shows mile ${mile}`)))
  yield* position.take(3).collect((mile) => console.log(`the log notes mile ${mile}`))
  yield* delay(1000)
  console.log(`a new trip starts at mile ${yield* position.first()}`)
})
