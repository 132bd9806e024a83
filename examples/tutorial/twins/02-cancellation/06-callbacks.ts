// `suspendCancellableCoroutine` turns a callback into a suspending call that unregisters when cancelled.
import { launch, runBlocking, type Suspend, suspendCancellableCoroutine, yieldNow } from "korou"

let onScan: ((badge: string) => void) | null = null

function nextBadge(): Suspend<string> {
  return suspendCancellableCoroutine<string>((continuation) => {
    onScan = (badge) => continuation.resume(badge)
    continuation.invokeOnCancellation(() => (onScan = null))
  })
}

function scan(badge: string): void {
  if (onScan === null) console.log(`nobody is listening for ${badge}`)
  onScan?.(badge)
}

await runBlocking(function* () {
  const door = launch(function* () {
    while (true) console.log(`door opens for ${yield* nextBadge()}`)
  })
  yield* yieldNow()
  scan("badge 17")
  yield* yieldNow()
  yield* door.cancelAndJoin()
  scan("badge 52")
})
