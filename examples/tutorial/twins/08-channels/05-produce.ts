// `produce` is a coroutine with a channel. Stages chain, and cancelling the last one stops those before it.
// `consumeEach` passes the cancellation on, because it cancels its channel however it ends.
import { produce, type ReceiveChannel, runBlocking } from "korou"

function fell(): ReceiveChannel<number> {
  return produce<number>(function* ({ send }) {
    try {
      for (let log = 1; log <= 1000; log++) yield* send(log)
    } finally {
      console.log("the rest of the forest is spared")
    }
  })
}

function saw(logs: ReceiveChannel<number>): ReceiveChannel<string> {
  return produce<string>(function* ({ send }) {
    yield* logs.consumeEach(function* (log) {
      yield* send(`left half of log ${log}`)
      yield* send(`right half of log ${log}`)
    })
  })
}

await runBlocking(function* () {
  const planks = saw(fell())
  for (let shelf = 1; shelf <= 3; shelf++) console.log(`shelf ${shelf}: ${yield* planks.receive()}`)
  planks.cancel()
})
