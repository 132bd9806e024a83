// A `CoroutineScope` of your own ties coroutines to an object's life and not to the caller's.
// Cancelling it stops them all, and nothing starts in it afterwards.
import { type CoroutineContext, CoroutineScope, delay, Job } from "korou"
import { runTest } from "korou/test"

class Aquarium {
  readonly scope: CoroutineScope
  constructor(context: CoroutineContext) {
    this.scope = CoroutineScope(context.plus(Job()))
  }

  every(millis: number, chore: string): Job {
    return this.scope.launch(function* () {
      while (true) {
        yield* delay(millis)
        console.log(chore)
      }
    })
  }
}

await runTest(function* ({ coroutineContext }) {
  const tank = new Aquarium(coroutineContext)
  tank.every(300, "bubbles")
  tank.every(500, "fish fed")
  yield* delay(700)
  tank.scope.cancel()
  console.log(`unplugged; a new chore is cancelled: ${tank.every(1, "lights on").isCancelled}`)
  yield* delay(5000)
})
