import * as Effect from "effect/Effect"
import { awaitPromise, delay, fetchHandler, Mutex, yieldNow } from "korou"
import { headers } from "next/headers"

const mutex = Mutex()

/** Answers with the header that Next's own `AsyncLocalStorage` gives after other requests have resumed the coroutine. */
export const GET = fetchHandler(function* () {
  yield* mutex.withLock(() => delay(5))
  let hasFired = false
  setTimeout(() => (hasFired = true), 5)
  while (!hasFired) yield* yieldNow()
  yield* Effect.sleep(1)
  const user = (yield* awaitPromise(headers())).get("user")
  return new Response(user)
})
