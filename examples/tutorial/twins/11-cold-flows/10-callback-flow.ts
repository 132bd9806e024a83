// `callbackFlow` wraps a listener, and `awaitClose` removes it when the collector leaves.
import { callbackFlow, delay, launch } from "korou"
import { runTest } from "korou/test"

const listeners = new Set<(level: number) => void>()

const riverLevels = callbackFlow<number>(function* ({ trySend, awaitClose }) {
  const listener = (level: number) => trySend(level)
  listeners.add(listener)
  yield* awaitClose(() => listeners.delete(listener))
})

await runTest(function* () {
  launch(function* () {
    console.log(`flood warning at ${yield* riverLevels.first((level) => level > 300)} cm`)
  })
  for (const level of [180, 260, 340, 390]) {
    yield* delay(100)
    console.log(`gauge reads ${level} cm, listeners: ${listeners.size}`)
    for (const listener of listeners) listener(level)
  }
})
