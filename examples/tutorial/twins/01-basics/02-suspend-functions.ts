// A `suspend fun` is a `function*`, and each call to one takes `yield*`.
// Suspending calls run one after another and return values, like any other call.
import { delay, runBlocking, type Suspend } from "korou"

function* weigh(parcel: string): Suspend<number> {
  console.log(`weighing the ${parcel}`)
  yield* delay(20)
  return 1200
}

function* postage(grams: number): Suspend<number> {
  console.log(`looking up the rate for ${grams} g`)
  yield* delay(20)
  return grams > 1000 ? 9 : 4
}

await runBlocking(function* () {
  const grams = yield* weigh("teapot")
  console.log(`that will be ${yield* postage(grams)} euros`)
})
