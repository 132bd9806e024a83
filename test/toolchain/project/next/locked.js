import { Mutex, runBlocking } from "korou"

export function locked() {
  globalThis.mutex ??= Mutex()
  return runBlocking(() => globalThis.mutex.withLock(() => "had the lock")).catch(
    (failure) => failure.message,
  )
}
