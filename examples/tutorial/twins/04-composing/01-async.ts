// `async` starts a coroutine that has a result, and `await` fetches it.
// Start everything first and await afterwards, and the waits overlap.
import { async, delay, type Suspend } from "korou"
import { runTest } from "korou/test"

function* quote(item: string, euros: number): Suspend<number> {
  console.log(`pricing the ${item}`)
  yield* delay(euros * 2)
  return euros
}

await runTest(function* (test) {
  const train = async(() => quote("train", 80))
  const hotel = async(() => quote("hotel", 210))
  console.log("both requests are queued")
  console.log(`the weekend costs ${(yield* train.await()) + (yield* hotel.await())} euros`)
  console.log(`found out in ${test.currentTime} ms, the time of the slower one`)
})
