import { async, awaitCancellation, CoroutineName, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const prices = async(CoroutineName("prices"), awaitCancellation)
  launch(CoroutineName("evictor"), () => prices.cancel())
  try {
    yield* prices.await()
  } catch (error) {
    console.log(error.stack)
  }
})
