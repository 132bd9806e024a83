// `withTimeoutOrNull` gives `null` in place of the exception, which suits a fallback.
import { delay, type Suspend, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"

function* forecast(town: string, latency: number): Suspend<string> {
  yield* delay(latency)
  return `drizzle in ${town}`
}

await runTest(function* (test) {
  console.log((yield* withTimeoutOrNull(500, () => forecast("Bergen", 120))) ?? "no word from Bergen")
  console.log((yield* withTimeoutOrNull(500, () => forecast("Nuuk", 9000))) ?? "no word from Nuuk")
  console.log(`asked both in ${test.currentTime} ms`)
})
