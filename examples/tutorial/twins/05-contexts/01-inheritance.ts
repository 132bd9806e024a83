// A coroutine inherits its parent's context, and its builder's argument overrides parts of it.
// `withContext` does the same for one block. `context[Key]` is `context.get(Key)`.
import { CoroutineName, currentCoroutineContext, launch, runBlocking, withContext } from "korou"

function report(news: string): void {
  console.log(`[${currentCoroutineContext().get(CoroutineName)?.name}] ${news}`)
}

await runBlocking(CoroutineName("newsroom"), function* () {
  yield* launch(() => report("inherited")).join()
  yield* launch(CoroutineName("sports desk"), function* () {
    report("overridden")
    yield* withContext(CoroutineName("touchline"), () => report("for one block"))
    report("and back")
  }).join()
  report("unchanged")
})
