// An `Unconfined` coroutine skips the queue: it runs inside the call that starts or resumes it.
import { CompletableDeferred, Dispatchers, launch, runBlocking, yieldNow } from "korou"

await runBlocking(function* () {
  const pistol = CompletableDeferred<void>()
  launch(function* () {
    console.log("the queued runner is set")
    yield* pistol.await()
    console.log("the queued runner is off")
  })
  launch(Dispatchers.Unconfined, function* () {
    console.log("the unconfined runner is set")
    yield* pistol.await()
    console.log("the unconfined runner is off")
  })
  console.log("on your marks")
  yield* yieldNow()
  pistol.complete()
  console.log("the starter lowers the pistol")
})
