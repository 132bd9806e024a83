// A block with no result gives `undefined`, so compare with `null`: `??` would take success for a timeout.
import { delay, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  for (const steeping of [100, 900]) {
    const done = yield* withTimeoutOrNull(500, () => delay(steeping))
    console.log(done === null ? `gave up at ${test.currentTime}` : `tea at ${test.currentTime}`)
  }
})
