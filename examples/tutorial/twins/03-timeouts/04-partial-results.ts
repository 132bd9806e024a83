// A timeout covers the children of its block too, so you can keep whatever finished in time.
import { delay, launch, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const bids: string[] = []
  yield* withTimeoutOrNull(300, function* () {
    for (const [bidder, thinking] of Object.entries({ museum: 250, dealer: 90, collector: 700 })) {
      launch(function* () {
        yield* delay(thinking)
        bids.push(bidder)
      })
    }
  })
  console.log(`the hammer falls at ${test.currentTime} ms`)
  yield* delay(1000)
  console.log(`bids from: ${bids.join(", ")}`)
})
