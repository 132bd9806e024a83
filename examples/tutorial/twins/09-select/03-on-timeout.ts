// `onTimeout` is the clause for when nothing happens, and `whileSelect` repeats until a clause gives `false`.
import { delay, onTimeout, produce, whileSelect } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const pops = produce<string>(function* ({ send }) {
    for (const gap of [300, 150, 900, 2600]) {
      yield* delay(gap)
      yield* send("pop")
    }
  })
  yield* whileSelect(
    pops.onReceive((sound) => {
      console.log(`${test.currentTime} ms: ${sound}`)
      return true
    }),
    onTimeout(2000, () => false),
  )
  console.log(`${test.currentTime} ms: two quiet seconds, the popcorn is done`)
  pops.cancel()
})
