// `replay` keeps the last values for collectors that come late.
import { launch, MutableSharedFlow, runBlocking, yieldNow } from "korou"

await runBlocking(function* () {
  const chat = MutableSharedFlow<string>({ replay: 2 })
  for (const message of ["anyone here?", "lunch at noon", "bring a fork"]) yield* chat.emit(message)
  const newcomer = launch(() =>
    chat.take(3).collect((message) => console.log(`the newcomer reads: ${message}`)),
  )
  yield* yieldNow()
  yield* chat.emit("welcome!")
  yield* newcomer.join()
  console.log(`history: ${chat.replayCache.join(", ")}`)
  chat.resetReplayCache()
  console.log(`messages after clearing: ${chat.replayCache.length}`)
})
