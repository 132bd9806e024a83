import { writeFileSync } from "node:fs"
import { async, awaitAll, CoroutineName, delay, runBlocking, Semaphore } from "korou"
import { formatTrace, recordTrace } from "korou/debug"

const connections = Semaphore(2)
const SHOPS = { north: 90, south: 120, east: 400, west: 150 }

const recording = recordTrace()
await runBlocking(CoroutineName("quotes"), () =>
  awaitAll(
    Object.entries(SHOPS).map(([shop, millis]) =>
      async(CoroutineName(shop), () => connections.withPermit(() => delay(millis))),
    ),
  ),
)
writeFileSync("trace.json", formatTrace(recording.stop()))
