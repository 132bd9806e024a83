// Coroutines switch only where they suspend, and ready ones run first come, first served.
// Kotlin's `yield()`, which goes to the back of the queue, is `yieldNow()`.
import { launch, runBlocking, type Suspend, yieldNow } from "korou"

function* sing(voice: string, bars: number): Suspend<void> {
  for (let bar = 1; bar <= bars; bar++) {
    console.log(`${voice} sings bar ${bar}`)
    yield* yieldNow()
  }
}

await runBlocking(function* () {
  launch(() => sing("alto", 3))
  launch(() => sing("tenor", 1))
  yield* sing("bass", 2)
})
