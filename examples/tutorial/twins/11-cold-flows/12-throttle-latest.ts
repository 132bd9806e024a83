// `throttleLatest` shows the first value at once, then the latest of each window, and never loses the last.
// Kotlin has no such operator, so its twin builds one.
import { delay, flow } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const words = flow(function* ({ emit }) {
    for (let count = 1; count <= 200; count++) yield* emit(count)
    for (let count = 201; count <= 205; count++) {
      yield* delay(70)
      yield* emit(count)
    }
    yield* delay(500)
    yield* emit(206)
    yield* emit(207)
  })
  yield* words.throttleLatest(100).collect((count) => console.log(`${test.currentTime} ms: ${count} words`))
  console.log(`${test.currentTime} ms: done`)
  yield* words
    .onCompletion(() => {
      throw new Error("connection lost")
    })
    .throttleLatest(300)
    .catch((error) => console.log(`${test.currentTime} ms: ${(error as Error).message}`))
    .collect((count) => console.log(`${test.currentTime} ms: ${count} words`))
})
