// Marks of virtual time subtract and compare, and an infinite advance runs even background work.
import { delay } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const sown = test.testTimeSource.markNow()
  yield* delay(250)
  const sprouted = test.testTimeSource.markNow()
  console.log(
    `${sprouted.minus(sown)} ms, in order: ${sown < sprouted}, now: ${sprouted === test.testTimeSource.markNow()}`,
  )
  test.backgroundScope.launch(function* () {
    yield* delay(90_000)
    console.log(`harvest at ${test.currentTime}`)
  })
  test.advanceUntilIdle()
  console.log(`idle at ${test.currentTime}`)
  test.advanceTimeBy(Infinity)
  console.log(`for ever since: ${sown.elapsedNow() === Infinity}`)
})
