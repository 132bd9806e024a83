// A timeout is a cancellation: uncaught in a `launch`, it ends that coroutine and fails nothing.
import { delay, isActive, launch, runBlocking, TimeoutCancellationException, withTimeout } from "korou"

await runBlocking(function* () {
  const backup = launch(function* () {
    yield* withTimeout(30, () => delay("1 hour"))
    console.log("backup written")
  })
  backup.invokeOnCompletion((cause) =>
    console.log(`timed out: ${cause instanceof TimeoutCancellationException}`),
  )
  yield* backup.join()
  console.log(`the parent noticed nothing, active: ${isActive()}`)
})
