// `withTimeout` cancels its block when time runs out, waits for its cleanup, then throws.
// The coroutine that catches the exception is still active.
import { delay, isActive, runBlocking, TimeoutCancellationException, withTimeout } from "korou"

await runBlocking(function* () {
  try {
    yield* withTimeout(50, function* () {
      try {
        console.log("your call is important to us")
        yield* delay("1 hour")
        console.log("how can I help?")
      } finally {
        console.log("hanging up")
      }
    })
  } catch (e) {
    if (!(e instanceof TimeoutCancellationException)) throw e
    console.log(`writing a letter instead, still active: ${isActive()}`)
  }
})
