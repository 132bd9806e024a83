// The free `cancel()` cancels the scope around it, and the code runs on until it next suspends.
// A continuation can be cancelled alone, and its handler is then given no cause.
import {
  asFlow,
  cancel,
  CancellationException,
  isActive,
  launch,
  range,
  runBlocking,
  suspendCancellableCoroutine,
  yieldNow,
} from "korou"

await runBlocking(function* () {
  const tasting = launch(() =>
    asFlow(range(1, 9))
      .buffer()
      .collect(function* (spoon) {
        if (spoon === 2) cancel()
        console.log(`spoon ${spoon}, active: ${isActive()}`)
        yield* yieldNow()
      }),
  )
  yield* tasting.join()
  console.log(`tasting cancelled: ${tasting.isCancelled}`)
  try {
    yield* suspendCancellableCoroutine((timer) => {
      timer.invokeOnCancellation((cause) => console.log(`timer off, cause: ${cause}`))
      timer.cancel()
    })
  } catch (e) {
    if (!(e instanceof CancellationException)) throw e
    console.log(`still active: ${isActive()}`)
  }
})
