// Timeouts nest: each attempt has a limit, and so has the whole.
// The inner `withTimeoutOrNull` does not swallow the outer one's cancellation.
import { awaitCancellation, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const contact = yield* withTimeoutOrNull(2500, function* () {
    for (const frequency of [16, 12, 9, 6]) {
      console.log(`${test.currentTime} ms: hailing on channel ${frequency}`)
      const reply = yield* withTimeoutOrNull(1000, () => awaitCancellation())
      console.log(`${test.currentTime} ms: reply: ${reply}`)
    }
    return "every channel tried"
  })
  console.log(`${test.currentTime} ms: outcome: ${contact}`)
})
