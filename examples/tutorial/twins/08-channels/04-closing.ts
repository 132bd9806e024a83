// Closing stops new sends, but what is in the buffer still arrives. A cause reaches the receiver after that.
import { Channel, IllegalStateException, runBlocking } from "korou"

await runBlocking(function* () {
  const postbox = Channel<string>(5)
  yield* postbox.send("a postcard")
  postbox.close(new IllegalStateException("the road is flooded"))
  console.log(`closed for send: ${postbox.isClosedForSend}, for receive: ${postbox.isClosedForReceive}`)
  console.log(`a late letter is turned away: ${postbox.trySend("a letter").isClosed}`)
  console.log(`collected ${yield* postbox.receive()}`)
  const next = yield* postbox.receiveCatching()
  console.log(`then ${next.getOrNull()}, because ${(next.exceptionOrNull() as Error | null)?.message}`)
})
