// The start mode decides when a coroutine first runs, and whether an early cancel can prevent that.
import { CoroutineStart, currentCoroutineContext, isActive, launch, runBlocking, yieldNow } from "korou"

await runBlocking(function* () {
  launch(() => console.log("DEFAULT: cancelled in the queue, so this never prints"))
  launch(CoroutineStart.ATOMIC, () => console.log(`ATOMIC: runs although active is ${isActive()}`))
  launch(CoroutineStart.UNDISPATCHED, function* () {
    console.log("UNDISPATCHED: runs before launch returns")
    yield* yieldNow()
    console.log("UNDISPATCHED: cancelled while suspended, so this never prints")
  })
  console.log("cancelling all three")
  currentCoroutineContext().cancelChildren()
})
