// A lazy coroutine runs when it is first needed, and only once.
// One that is never needed must be cancelled, or its parent waits for ever.
import { async, CoroutineStart, delay, runBlocking, type Suspend } from "korou"

function* loadDictionary(language: string): Suspend<string> {
  console.log(`loading ${language}`)
  yield* delay(20)
  return `the ${language} dictionary`
}

await runBlocking(function* () {
  const welsh = async(CoroutineStart.LAZY, () => loadDictionary("Welsh"))
  const basque = async(CoroutineStart.LAZY, () => loadDictionary("Basque"))
  yield* delay(20)
  console.log("the editor is open, nothing is loaded")
  console.log(`page 1 checked with ${yield* welsh.await()}`)
  console.log(`page 2 checked with ${yield* welsh.await()}`)
  basque.cancel()
})
