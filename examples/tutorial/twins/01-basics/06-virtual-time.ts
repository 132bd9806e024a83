// Under `runTest`, delays take no real time and the clock is exact.
// Later twins use it wherever timing is the point. Kotlin's receiver, `this`, is the block's parameter.
import { delay, launch } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  launch(function* () {
    yield* delay("12 hours")
    console.log(`hour ${test.currentTime / 3_600_000}: the dough has risen`)
  })
  launch(function* () {
    yield* delay("2 hours")
    console.log(`hour ${test.currentTime / 3_600_000}: the butter is soft`)
  })
  yield* delay("13 hours")
  console.log(`hour ${test.currentTime / 3_600_000}: breakfast`)
})
