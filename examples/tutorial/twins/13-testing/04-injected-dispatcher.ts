// Code that takes its dispatcher as a parameter can be put on the test's clock.
import { type CoroutineDispatcher, delay, Dispatchers, type Suspend, withContext } from "korou"
import { runTest, StandardTestDispatcher } from "korou/test"

function developFilm(darkroom: CoroutineDispatcher = Dispatchers.IO): Suspend<string> {
  return withContext(darkroom, function* () {
    yield* delay("45 minutes")
    return "24 prints"
  })
}

await runTest(function* (test) {
  const prints = yield* developFilm(StandardTestDispatcher(test.testScheduler))
  console.log(`${prints} after ${test.currentTime / 60_000} virtual minutes`)
})
