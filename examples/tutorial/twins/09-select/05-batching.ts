// A clause can be conditional, and `onReceiveCatching` sees a channel close.
// Together they make batches: the lift leaves when it is full, or when nobody has come for a while.
import { delay, onTimeout, produce, whileSelect } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  const lobby = produce<number>(function* ({ send }) {
    for (const [index, gap] of [10, 10, 10, 10, 900, 10].entries()) {
      yield* delay(gap)
      yield* send(index + 1)
    }
  })
  while (!lobby.isClosedForReceive) {
    const riders: number[] = []
    yield* whileSelect(() => [
      lobby.onReceiveCatching((next) => {
        next.onSuccess((rider) => riders.push(rider))
        return next.isSuccess && riders.length < 3
      }),
      riders.length > 0 && onTimeout(200, () => false),
    ])
    console.log(`${test.currentTime} ms: going up with ${riders.join(", ")}`)
  }
})
