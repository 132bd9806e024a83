// Cancellation travels down the tree of jobs, never up or sideways.
// A parent completes only after its children have.
import { awaitCancellation, delay, launch, type Suspend } from "korou"
import { runTest } from "korou/test"

function* runStall(stall: string): Suspend<void> {
  try {
    yield* awaitCancellation()
  } finally {
    console.log(`${stall} packs up`)
  }
}

await runTest(function* () {
  const market = launch(function* () {
    const florist = launch(() => runStall("the florist"))
    launch(() => runStall("the baker"))
    launch(function* () {
      launch(() => runStall("the fishmonger's apprentice"))
      yield* runStall("the fishmonger")
    })
    yield* delay(100)
    florist.cancel()
  })
  market.invokeOnCompletion(() => console.log("the square is empty"))
  yield* delay(200)
  console.log(`market open: ${market.isActive}, stalls: ${market.children.length}`)
  yield* market.cancelAndJoin()
})
