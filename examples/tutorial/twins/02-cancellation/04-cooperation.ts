// Code that does not suspend runs on after a cancel, until it checks `isActive` or calls `ensureActive`.
import { ensureActive, isActive, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const scan = launch(function* ({ cancel }) {
    for (const bag of ["rucksack", "cello case", "hatbox", "trunk"]) {
      ensureActive()
      if (bag === "cello case") cancel()
      console.log(`scanned the ${bag}, belt running: ${isActive()}`)
    }
  })
  yield* scan.join()
  console.log(`belt stopped early: ${scan.isCancelled}`)
})
