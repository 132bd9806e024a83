// `awaitAll` gives results in the order you asked, whatever order they finish in.
import { async, awaitAll, delay, type Suspend } from "korou"
import { runTest } from "korou/test"

function* engrave(word: string): Suspend<string> {
  yield* delay(word.length * 100)
  console.log(`finished "${word}"`)
  return word.toUpperCase()
}

await runTest(function* () {
  const plates = ["fortune", "favours", "the", "bold"].map((word) => async(() => engrave(word)))
  console.log((yield* awaitAll(plates)).join(" "))
})
