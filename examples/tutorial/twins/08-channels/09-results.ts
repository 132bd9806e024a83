// `tryReceive` gives a result, which holds an element, the lack of one, or the end of the channel.
import { Channel, runBlocking } from "korou"

await runBlocking(function* () {
  const hatch = Channel<string>(1)
  console.log(`empty: ${hatch.tryReceive()}`)
  yield* hatch.send("pie")
  console.log(`full: ${hatch.trySend("tart")}`)
  hatch.close()
  console.log(`closed, not drained: ${hatch.tryReceive()}`)
  console.log(`drained: ${hatch.tryReceive()}`)
})
