// Restarting a failed child, with a growing pause, is a loop in a supervisor.
import {
  CoroutineExceptionHandler,
  delay,
  IllegalStateException,
  launch,
  supervisorScope,
  type Suspend,
} from "korou"
import { runTest } from "korou/test"

function* runGenerator(attempt: number): Suspend<void> {
  yield* delay(50)
  if (attempt < 3) throw new IllegalStateException(`stalled on pull ${attempt}`)
  console.log("the generator ran until the mains came back")
}

await runTest(function* (test) {
  const log = CoroutineExceptionHandler((_, e) =>
    console.log(`${test.currentTime} ms: ${(e as Error).message}`),
  )
  yield* supervisorScope(function* () {
    for (let attempt = 1; attempt <= 5; attempt++) {
      const generator = launch(log, () => runGenerator(attempt))
      yield* generator.join()
      if (!generator.isCancelled) break
      yield* delay(attempt * 1000)
    }
  })
  console.log(`${test.currentTime} ms: done`)
})
