// Several coroutines can share a channel at either end. Each value goes to exactly one receiver.
import { delay, launch, produce } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const fares = produce<number>(function* ({ send }) {
    for (const miles of [9, 2, 3, 6, 1]) yield* send(miles)
  })
  const receipts = produce<string>(function* ({ send }) {
    for (const cab of ["black cab", "yellow cab"]) {
      launch(function* () {
        yield* fares.forEach(function* (miles) {
          yield* delay(miles * 100)
          yield* send(`${cab} drove ${miles} mi`)
        })
      })
    }
  })
  yield* receipts.forEach((receipt) => console.log(`${test.currentTime} ms: ${receipt}`))
})
