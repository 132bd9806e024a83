// `withContext` switches dispatcher for a block and hands back its result.
// In Korou, `Default`, `IO` and `Main` share the event loop: CPU work belongs in `korou/node`'s worker pool.
import { CoroutineDispatcher, delay, Dispatchers, runBlocking, type Suspend, withContext } from "korou"

function readLedger(): Suspend<number[]> {
  return withContext(Dispatchers.IO, function* ({ coroutineContext }) {
    console.log(`reading on IO: ${coroutineContext.get(CoroutineDispatcher) === Dispatchers.IO}`)
    yield* delay(20)
    return [40, -15, 8]
  })
}

await runBlocking(function* ({ coroutineContext }) {
  const entries = yield* readLedger()
  const balance = yield* withContext(Dispatchers.Default, () => entries.reduce((sum, entry) => sum + entry))
  console.log(
    `balance ${balance}, still on IO: ${coroutineContext.get(CoroutineDispatcher) === Dispatchers.IO}`,
  )
})
