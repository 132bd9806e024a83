import { CoroutineName, delay, launch, runBlocking, withTimeout } from "korou"

await runBlocking(function* () {
  launch(CoroutineName("upload"), function* () {
    yield* withTimeout(10, () => delay(1000))
    console.log("uploaded")
  })
})
