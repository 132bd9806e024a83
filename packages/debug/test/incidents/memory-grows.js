import { Channel, CoroutineName, CoroutineScope, runBlocking, SupervisorJob } from "korou"
import { formatDump } from "korou/debug"

const shop = CoroutineScope([SupervisorJob(), CoroutineName("watcher")])
const prices = Channel()
const audit = Channel(Channel.UNLIMITED)

function* watchPrice() {
  yield* prices.receive()
}

await runBlocking(CoroutineName("checkout"), function* () {
  for (let visitor = 0; visitor < 500; visitor++) shop.launch(watchPrice)
  for (let entry = 0; entry < 52_000; entry++) yield* audit.send(entry)
  yield* shop.launch(() => {}).join()
})
console.log(formatDump())
audit.cancel()
